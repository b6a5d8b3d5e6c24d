package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;

/** What it takes InnoDB to give a column another type. */
enum TypeChange {
  NONE,
  /** The labels of an ENUM or SET keep their numbers. */
  INSTANT,
  /** Each stored value stays valid as it is. */
  IN_PLACE,
  /** Each value must be converted. */
  COPY;

  static TypeChange between(SqlType from, SqlType to, boolean indexed) {
    if (from.equals(to)) return NONE;
    if (from.kind().isInteger() || from.carrier() == Carrier.DOUBLE)
      return from.kind() == to.kind() && from.unsigned() == to.unsigned() ? NONE : COPY;
    if (!from.labels().isEmpty())
      return from.kind() == to.kind()
              && extendsLabels(from, to)
              && Sizes.bytes(from) == Sizes.bytes(to)
          ? INSTANT
          : COPY;
    boolean sameOrder = from.collation() == to.collation();
    if (!sameOrder && (indexed || !keepsBytes(from.collation(), to.collation()))) return COPY;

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

  /** The bytes of each old label must equal the new one's under the new collation. */
  private static boolean extendsLabels(SqlType from, SqlType to) {
    if (to.labels().size() < from.labels().size()) return false;
    for (int i = 0; i < from.labels().size(); i++) {
      String reread = to.collation().decode(from.collation().encode(from.labels().get(i)));
      if (to.collation().compare(reread, to.labels().get(i)) != 0) return false;
    }
    return true;
  }

  private static boolean keepsBytes(Collation from, Collation to) {
    return to == Collation.BINARY
        || from.charset() == to.charset()
        || (from.charset() == CharacterSet.UTF8MB3 && to.charset() == CharacterSet.UTF8MB4);
  }
}
