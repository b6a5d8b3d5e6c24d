package io.locksim.engine.expr;

import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;

/** How firmly a string holds on to its collation when it meets another. The firmest comes first. */
public enum Coercibility {
  /** By COLLATE. */
  EXPLICIT,
  /** Made of two strings of which neither gave way. */
  NONE,
  /** A column, a variable or a cast. */
  IMPLICIT,
  /** USER() and the like. */
  SYSCONST,
  /** A literal. */
  COERCIBLE,
  /** A number, a date or a time. */
  NUMERIC,
  /** NULL. */
  IGNORABLE;

  /** As COERCIBILITY() numbers it. */
  @SuppressWarnings("EnumOrdinal") // declared in MySQL's order
  public int level() {
    return ordinal();
  }

  boolean isFirmerThan(Coercibility other) {
    return compareTo(other) < 0;
  }

  /** That of a value of this type, given the one that it has if it is a string. */
  static Coercibility of(SqlType type, Coercibility ofString) {
    if (type.kind() == TypeKind.NULL) return IGNORABLE;
    return type.isString() || type.kind() == TypeKind.JSON || type.kind() == TypeKind.BIT
        ? ofString
        : NUMERIC;
  }
}
