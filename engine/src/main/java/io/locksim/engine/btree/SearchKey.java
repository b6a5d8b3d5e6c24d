package io.locksim.engine.btree;

import org.jspecify.annotations.Nullable;

/** A place in a tree: just before, or just after, all records that start with some key parts. */
public final class SearchKey {
  private static final Object[] NO_VALUES = {};
  public static final SearchKey START = new SearchKey(NO_VALUES, 0, false, Long.MIN_VALUE);
  public static final SearchKey END = new SearchKey(NO_VALUES, 0, true, Long.MAX_VALUE);

  private @Nullable Object[] row;
  private int parts;
  private final boolean after;

  long prefix;

  private SearchKey(@Nullable Object[] row, int parts, boolean after, long prefix) {
    this.row = row;
    this.parts = parts;
    this.after = after;
    this.prefix = prefix;
  }

  public static SearchKey of(KeyOrder order, @Nullable Object[] row, int parts, boolean after) {
    if (parts == 0) return after ? END : START;
    return new SearchKey(row, parts, after, order.prefix(row, parts, after));
  }

  /** The place just before the record with this whole key, which is also where it belongs. */
  public static SearchKey before(KeyOrder order, @Nullable Object[] row) {
    return of(order, row, order.parts(), false);
  }

  public static SearchKey after(KeyOrder order, @Nullable Object[] row) {
    return of(order, row, order.parts(), true);
  }

  /**
   * As {@link #before}, but in the object of an earlier search, if there was one. That is the one
   * way in which a key changes, so it is only for a key that its thread has shared with nobody.
   */
  public static SearchKey before(
      KeyOrder order, @Nullable Object[] row, @Nullable SearchKey spent) {
    if (spent == null) return before(order, row);
    spent.row = row;
    spent.parts = order.parts();
    spent.prefix = order.prefix(row, spent.parts, false);
    return spent;
  }

  public @Nullable Object[] row() {
    return row;
  }

  public int parts() {
    return parts;
  }

  public boolean isAfter() {
    return after;
  }

  /** Whether this place comes before the record with the given key. */
  public boolean precedes(KeyOrder order, @Nullable Object[] other) {
    int comparison = order.compare(row, other, parts);
    return comparison == 0 ? !after : comparison < 0;
  }

  /** Orders two places. */
  public int compareTo(KeyOrder order, SearchKey other) {
    int comparison = order.compare(row, other.row, Math.min(parts, other.parts));
    if (comparison != 0) return comparison;
    if (parts == other.parts) return Boolean.compare(after, other.after);
    if (parts < other.parts) return after ? 1 : -1;
    return other.after ? -1 : 1;
  }
}
