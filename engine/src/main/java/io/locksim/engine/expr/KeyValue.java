package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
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

  /** Whether the value is NULL, for {@code <=>}. */
  boolean isNull(Frame frame);

  /**
   * Null if the comparison is not made in the index's order, as with a text column and a number.
   */
  static @Nullable KeyValue of(ColumnValue column, Operator operator, Evaluator value) {
    SqlType type = column.type();
    Carrier given = value.type().carrier();
    if (given != type.carrier() && given != Carrier.NONE) return null;
    boolean bounded = type.kind().isInteger() && type.kind() != TypeKind.BIGINT;
    return new KeyValue() {
      @Override
      public @Nullable Nearest eval(Frame frame) {
        Object original = value.eval(frame);
        if (original == null) return null;
        if (bounded && (Long) original < type.minimum()) return new Nearest(type.minimum(), 1);
        if (bounded && (Long) original > type.maximum()) return new Nearest(type.maximum(), -1);
        return new Nearest(original, 0);
      }

      @Override
      public boolean isNull(Frame frame) {
        return value.eval(frame) == null;
      }
    };
  }
}
