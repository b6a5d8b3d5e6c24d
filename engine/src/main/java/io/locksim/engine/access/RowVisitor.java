package io.locksim.engine.access;

import io.locksim.engine.txn.IndexRecord;
import org.jspecify.annotations.Nullable;

/** What a scan asks of the statement. No latch is held during these calls. */
public interface RowVisitor {
  /** Tests the conditions that were pushed down, on the columns of a secondary entry. */
  default boolean matchesEntry(@Nullable Object[] entry) {
    return true;
  }

  /** Tests all conditions on a row. */
  default boolean matches(@Nullable Object[] row) {
    return true;
  }

  /** Takes the row that has just matched, with its clustered record. False ends the scan. */
  boolean accept(@Nullable Object[] row, IndexRecord record);

  /**
   * Whether the row that was just accepted has turned out not to be wanted. Only locking scans ask.
   */
  default boolean wasDiscarded() {
    return false;
  }

  /**
   * Hears of a rejected row that stays locked at READ COMMITTED, and of the way to give it back.
   */
  default void kept(Runnable release) {}
}
