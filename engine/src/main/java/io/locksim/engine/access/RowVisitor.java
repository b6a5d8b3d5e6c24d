package io.locksim.engine.access;

import io.locksim.engine.txn.IndexRecord;
import org.jspecify.annotations.Nullable;

/** What a scan asks of the statement. No latch is held during these calls. */
public interface RowVisitor {
  /** Tests the conditions that were pushed down, on the columns of a secondary entry. */
  boolean matchesEntry(@Nullable Object[] entry);

  /** Tests all conditions on a row. */
  boolean matches(@Nullable Object[] row);

  /** Takes the row that has just matched, with its clustered record. False ends the scan. */
  boolean accept(@Nullable Object[] row, IndexRecord record);
}
