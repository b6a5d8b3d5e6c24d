package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;

/** What it takes InnoDB to give a column another type. */
enum TypeChange {
  NONE,
  /** Labels are added at the end of an ENUM or SET. */
  INSTANT,
  /** Each stored value stays valid as it is. */
  IN_PLACE,
  /** Each value must be converted. */
  COPY;

  static TypeChange between(SqlType from, SqlType to, boolean indexed) {
    if (from.equals(to)) return NONE;
    if (from.kind().isInteger())
      return from.kind() == to.kind() && from.unsigned() == to.unsigned() ? NONE : COPY;
    boolean sameOrder = from.collation() == to.collation();
    if (!sameOrder && (indexed || !keepsBytes(from.collation(), to.collation()))) return COPY;
    if (!from.labels().isEmpty()) {
      if (from.kind() != to.kind()
          || !extendsLabels(from, to)
          || Sizes.bytes(from) != Sizes.bytes(to)) return COPY;
      return sameOrder ? INSTANT : IN_PLACE;
    }
    if (!ColumnTypes.isString(from)
        || ColumnTypes.string(from.kind(), 0, to.collation()).kind() != to.kind()) return COPY;
    long before = Sizes.bytes(from);
    long after = Sizes.bytes(to);
    // A VARCHAR's length takes one byte up to 255, and then two.
    boolean fits =
        ColumnTypes.isVarying(from)
            ? after >= before && to.length() >= from.length() && (before > 255) == (after > 255)
            : after == before;
    return fits ? IN_PLACE : COPY;
  }

  /** Whether a row can hold the same object under the new type. */
  static boolean keepsValues(SqlType from, SqlType to) {
    return from.carrier() == to.carrier() && between(from, to, false) != COPY;
  }

  private static boolean extendsLabels(SqlType from, SqlType to) {
    return to.labels().size() >= from.labels().size()
        && to.labels().subList(0, from.labels().size()).equals(from.labels());
  }

  private static boolean keepsBytes(Collation from, Collation to) {
    return to == Collation.BINARY
        || from.charset() == to.charset()
        || (from.charset() == CharacterSet.UTF8MB3 && to.charset() == CharacterSet.UTF8MB4);
  }
}
