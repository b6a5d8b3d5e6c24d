package io.locksim.engine.txn;

import org.jspecify.annotations.Nullable;

/**
 * One change to one record: at once a row version and an undo record. Only purge changes it, and
 * only to cut off what no reader can reach any more.
 */
public final class Version {
  final RecordStore store;
  final IndexRecord record;
  final Transaction writer;
  final @Nullable Object[] row;
  final boolean marked;
  @Nullable Version older;

  /** The record's live row before this change; null if it was absent or marked. */
  @Nullable Object @Nullable [] priorRow;

  volatile boolean purged;

  Version(
      RecordStore store,
      IndexRecord record,
      Transaction writer,
      @Nullable Object[] row,
      boolean marked) {
    this.store = store;
    this.record = record;
    this.writer = writer;
    this.row = row;
    this.marked = marked;
  }

  public RecordStore store() {
    return store;
  }

  public Transaction writer() {
    return writer;
  }

  /** The row as this change left it. Nobody may write to it. */
  public @Nullable Object[] row() {
    return row;
  }

  public boolean isMarked() {
    return marked;
  }

  /** The change before this one, unless purge has dropped it. */
  public @Nullable Version older() {
    return older;
  }

  /** The live row that this change replaced, until purge drops it. */
  public @Nullable Object @Nullable [] priorRow() {
    return priorRow;
  }
}
