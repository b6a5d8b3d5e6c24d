package io.locksim.engine.txn;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.btree.Keyed;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.Lockable;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * A record of an index. Only the transaction that has it locked adds or removes versions; readers
 * need neither lock nor latch. A row is never written to once a record holds it.
 */
public class IndexRecord extends Lockable implements Keyed {
  private static final AtomicReferenceFieldUpdater<IndexRecord, Version> NEWEST =
      AtomicReferenceFieldUpdater.newUpdater(IndexRecord.class, Version.class, "newest");

  private static final AtomicReferenceFieldUpdater<IndexRecord, Object[]> ROW =
      AtomicReferenceFieldUpdater.newUpdater(IndexRecord.class, Object[].class, "row");

  private volatile @Nullable Object[] row;

  /** Null once the record is live and every view sees {@link #row}. */
  private volatile @Nullable Version newest;

  @SuppressWarnings("NullAway") // it does not see that the updater sets the field
  IndexRecord(@Nullable Object[] row) {
    ROW.lazySet(this, row);
  }

  /** The newest row, whoever wrote it. In a secondary index, only the key's columns are current. */
  @Override
  public final @Nullable Object[] row() {
    return row;
  }

  /** The record of the same row in the clustered index. */
  public IndexRecord clustered() {
    return this;
  }

  public final boolean isMarked() {
    Version version = newest;
    return version != null && version.marked;
  }

  public final @Nullable Version newest() {
    return newest;
  }

  /** The row that a view sees; null if it sees the record absent or marked. */
  public final @Nullable Object @Nullable [] rowIn(ReadView view) {
    @Nullable Object[] current = row;
    Version version = newest;
    // A rollback may come between the two reads, and then the first has given its row.
    if (version == null) return current == row ? current : rowIn(view);
    while (!view.sees(version.writer)) {
      Version older = version.older;
      if (older == null) {
        @Nullable Object[] prior = version.priorRow;
        // A view that pins nothing may find that the writer has committed, and purge been, since it
        // looked.
        VarHandle.acquireFence();
        if (!view.sees(version.writer)) return prior;
        break;
      }
      version = older;
    }
    return version.marked ? null : version.row;
  }

  @Override
  protected final @Nullable LockOwner writer() {
    Version version = newest;
    return version == null ? null : version.writer;
  }

  /** Makes a version the newest. {@code fresh} says that the record is not in its tree yet. */
  final void push(Version version, boolean fresh) {
    Version older = newest;
    version.older = older;
    version.priorRow = fresh || (older != null && older.marked) ? null : row;
    // Readers rely on the order of these two, and on nothing that a full fence would add.
    NEWEST.lazySet(this, version);
    ROW.lazySet(this, version.row);
  }

  /** Takes back the newest version, which is not the record's first. */
  final void pop(Version version) {
    assert newest == version : "a writer owns its row";
    Version older = version.older;
    row = older != null ? older.row : requireNonNull(version.priorRow);
    newest = older;
  }

  /** Forgets a live version that every view sees, unless a newer one has come. */
  final void settle(Version version) {
    NEWEST.compareAndSet(this, version, null);
  }
}
