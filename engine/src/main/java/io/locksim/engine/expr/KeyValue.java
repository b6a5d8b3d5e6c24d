package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A value that a column is compared with, turned into one that the column's index can be searched
 * for.
 */
public interface KeyValue {
  /**
   * A value that the column can hold, as it stores it, with none that it can hold between this and
   * the original. For an INT column, 2.5 may be 2 with side -1, and 1e20 is the greatest INT.
   *
   * @param side the sign of this value minus the original
   */
  record Nearest(Object value, int side) {}

  /** Null if the comparison is true for no row, as when the value is NULL. */
  @Nullable Nearest eval(Frame frame);

  /** The value as the column stores it; null if no row can equal it. */
  @Nullable Object exactly(Frame frame);

  /** Whether the value is NULL, for {@code <=>}. */
  boolean isNull(Frame frame);

  /**
   * Null if the comparison is not made in the index's order, as with a text column and a number.
   */
  static @Nullable KeyValue of(ColumnValue column, Operator operator, Evaluator value) {
    return ColumnKey.of(column, operator, value);
  }
}
