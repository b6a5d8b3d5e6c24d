package io.locksim.engine.lock;

import org.jspecify.annotations.Nullable;

/**
 * A lock in words, with no tie to the running instance.
 *
 * @param previousKey where the gap starts; null at the start of the index or if no gap is covered
 * @param key null for a table lock and for the supremum
 * @param origin the statement that asked for the lock or, unless {@code requested}, a phrase
 */
public record LockDescription(
    String schema,
    String table,
    @Nullable String index,
    LockMode mode,
    LockKind kind,
    boolean waiting,
    String modeText,
    @Nullable String lockData,
    @Nullable String previousKey,
    @Nullable String key,
    String origin,
    boolean requested) {

  /** The keys covered, such as {@code (5, 10]}; empty for a table lock. */
  public String range() {
    String from = "(" + (previousKey == null ? "-inf" : previousKey) + ", ";
    return switch (kind) {
      case TABLE -> "";
      case RECORD -> "[" + key + "]";
      case NEXT_KEY -> from + (key == null ? "+inf)" : key + "]");
      case GAP, INSERT_INTENTION -> from + (key == null ? "+inf" : key) + ")";
    };
  }

  /** Such as {@code X next-key (5, 10] on t.idx_c}. */
  @Override
  public String toString() {
    String what =
        switch (kind) {
          case TABLE -> "table lock";
          case RECORD -> "record " + range();
          case GAP -> "gap " + range();
          case NEXT_KEY -> (key == null ? "gap " : "next-key ") + range();
          case INSERT_INTENTION -> "insert intention " + range();
        };
    return mode + " " + what + " on " + table + (index == null ? "" : "." + index);
  }
}
