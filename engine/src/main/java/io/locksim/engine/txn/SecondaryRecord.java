package io.locksim.engine.txn;

import org.jspecify.annotations.Nullable;

/**
 * An entry of a secondary index. It points at its row's record, which saves each read a descent.
 */
final class SecondaryRecord extends IndexRecord {
  /** Changes only when the entry is revived, under its leaf's X latch. */
  volatile IndexRecord clustered;

  SecondaryRecord(@Nullable Object[] row, IndexRecord clustered) {
    super(row);
    this.clustered = clustered;
  }

  @Override
  public IndexRecord clustered() {
    return clustered;
  }
}
