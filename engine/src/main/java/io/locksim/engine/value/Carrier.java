package io.locksim.engine.value;

/** The Java class that holds the values of a type. */
public enum Carrier {
  /** No value but null. */
  NONE,
  /** Long. A BIGINT UNSIGNED uses all 64 bits. */
  LONG,
  /** BigDecimal. */
  DECIMAL,
  /** Double. A FLOAT is a Double that a float can hold. */
  DOUBLE,
  /** String. */
  TEXT,
  /** A byte array that nobody writes to. */
  BYTES,
  /**
   * {@link DateTime}. A TIMESTAMP is in UTC in a stored row, and in the session's zone elsewhere.
   */
  DATE_TIME,
  /** {@link Time}. */
  TIME,
  /** A JSON document, whose {@code toString} is its text as MySQL prints it. */
  JSON
}
