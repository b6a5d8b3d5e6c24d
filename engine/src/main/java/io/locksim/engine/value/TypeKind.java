package io.locksim.engine.value;

/** A type without its length, scale and collation. TEXT and BLOB stand for all four sizes. */
public enum TypeKind {
  NULL(Carrier.NONE, 0),
  TINYINT(Carrier.LONG, 8),
  SMALLINT(Carrier.LONG, 16),
  MEDIUMINT(Carrier.LONG, 24),
  INT(Carrier.LONG, 32),
  BIGINT(Carrier.LONG, 64),
  /** The year itself, or 0. */
  YEAR(Carrier.LONG, 0),
  BIT(Carrier.LONG, 0),
  /** The label's position from 1; 0 is the empty string. */
  ENUM(Carrier.LONG, 0),
  /** One bit for each label. */
  SET(Carrier.LONG, 0),
  DECIMAL(Carrier.DECIMAL, 0),
  FLOAT(Carrier.DOUBLE, 0),
  DOUBLE(Carrier.DOUBLE, 0),
  CHAR(Carrier.TEXT, 0),
  VARCHAR(Carrier.TEXT, 0),
  TEXT(Carrier.TEXT, 0),
  BINARY(Carrier.BYTES, 0),
  VARBINARY(Carrier.BYTES, 0),
  BLOB(Carrier.BYTES, 0),
  DATE(Carrier.DATE_TIME, 0),
  DATETIME(Carrier.DATE_TIME, 0),
  TIMESTAMP(Carrier.DATE_TIME, 0),
  TIME(Carrier.TIME, 0),
  JSON(Carrier.JSON, 0);

  private final Carrier carrier;
  private final int integerBits;

  TypeKind(Carrier carrier, int integerBits) {
    this.carrier = carrier;
    this.integerBits = integerBits;
  }

  public Carrier carrier() {
    return carrier;
  }

  /** The width of TINYINT to BIGINT; 0 for any other kind. */
  public int integerBits() {
    return integerBits;
  }

  public boolean isInteger() {
    return integerBits > 0;
  }
}
