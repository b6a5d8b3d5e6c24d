package io.locksim.engine.plan;

import io.locksim.engine.model.Operator;

/**
 * How narrowly a filter confines one column, as far as its form tells.
 *
 * @param points the number of values, if the column is confined to single values; else 0
 * @param mayBeNull whether NULL is one of those values
 */
record Restriction(int points, boolean mayBeNull, boolean below, boolean above, boolean weak) {
  static final Restriction NONE = new Restriction(0, false, false, false, false);

  /** What a subquery is taken to give. */
  private static final int VALUES_OF_A_QUERY = 5;

  static Restriction on(int column, KeyFilter filter) {
    if (filter instanceof KeyFilter.All all) {
      Restriction result = NONE;
      for (KeyFilter operand : all.operands()) result = result.and(on(column, operand));
      return result;
    }
    if (filter instanceof KeyFilter.Any any) {
      Restriction result = null;
      for (KeyFilter operand : any.operands())
        result = result == null ? on(column, operand) : result.or(on(column, operand));
      return result == null ? NONE : result;
    }
    if (((KeyFilter.OnColumn) filter).column() != column) return NONE;
    if (filter instanceof KeyFilter.Compare compare) {
      return switch (compare.operator()) {
        case EQUAL, NULL_SAFE_EQUAL -> points(1, compare.operator() == Operator.NULL_SAFE_EQUAL);
        case LESS, LESS_OR_EQUAL -> range(false, true);
        case GREATER, GREATER_OR_EQUAL -> range(true, false);
        default -> range(false, false);
      };
    }
    if (filter instanceof KeyFilter.Null test)
      return test.isNull() ? points(1, true) : range(false, false);
    return filter instanceof KeyFilter.Prefix
        ? range(true, true)
        : points(VALUES_OF_A_QUERY, false);
  }

  boolean isNone() {
    return points == 0 && !below && !above && !weak;
  }

  private static Restriction points(int count, boolean mayBeNull) {
    return new Restriction(count, mayBeNull, true, true, false);
  }

  /** With neither bound it is weak: it rules out little, as {@code <>} and IS NOT NULL do. */
  private static Restriction range(boolean below, boolean above) {
    return new Restriction(0, false, below, above, !below && !above);
  }

  private Restriction and(Restriction other) {
    if (isNone() || other.isNone()) return isNone() ? other : this;
    if (points > 0 || other.points > 0)
      return points > 0 && (other.points == 0 || points <= other.points) ? this : other;
    return range(below || other.below, above || other.above);
  }

  private Restriction or(Restriction other) {
    if (isNone() || other.isNone()) return NONE;
    if (points > 0 && other.points > 0)
      return points(points + other.points, mayBeNull || other.mayBeNull);
    if (weak || other.weak) return range(false, false);
    return range(true, below && above && other.below && other.above);
  }
}
