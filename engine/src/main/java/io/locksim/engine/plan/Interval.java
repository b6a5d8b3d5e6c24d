package io.locksim.engine.plan;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The values of one key part between two bounds, in ascending order with NULL least. Immutable.
 *
 * @param high {@link #TOP} if there is no upper bound
 */
record Interval(@Nullable Object low, boolean lowOpen, @Nullable Object high, boolean highOpen) {
  static final Object TOP = new Object();
  static final Interval ALL = new Interval(null, false, TOP, false);
  static final Interval NOT_NULL = new Interval(null, true, TOP, false);

  static Interval point(@Nullable Object value) {
    return new Interval(value, false, value, false);
  }

  /** What both hold, or null if that is nothing. */
  @Nullable Interval intersect(Interval other, Comparator<Object> order) {
    int lows = compare(low, other.low, order);
    int highs = compare(high, other.high, order);
    Interval from = lows > 0 || (lows == 0 && lowOpen) ? this : other;
    Interval to = highs < 0 || (highs == 0 && highOpen) ? this : other;
    int span = compare(from.low, to.high, order);
    if (span > 0 || (span == 0 && (from.lowOpen || to.highOpen))) return null;
    return new Interval(from.low, from.lowOpen, to.high, to.highOpen);
  }

  private static int compare(@Nullable Object a, @Nullable Object b, Comparator<Object> order) {
    if (a == b) return 0;
    if (a == null || b == TOP) return -1;
    return b == null || a == TOP ? 1 : order.compare(a, b);
  }
}
