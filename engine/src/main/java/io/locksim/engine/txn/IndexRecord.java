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
  private static final AtomicReferenceFieldUpdater<IndexRecord, Object> STATE =
      AtomicReferenceFieldUpdater.newUpdater(IndexRecord.class, Object.class, "state");

  /**
   * The newest {@link Version}; or just its row, once the record is live and every view sees that.
   * One field keeps the record small, and lets a reader see both at one moment.
   */
  private volatile Object state;

  @SuppressWarnings("NullAway") // it does not see that the updater sets the field
  IndexRecord(@Nullable Object[] row) {
    STATE.lazySet(this, row);
  }

  /** The newest row, whoever wrote it. In a secondary index, only the key's columns are current. */
  @Override
  public final @Nullable Object[] row() {
    Object current = state;
    return current instanceof Version version ? version.row : (Object[]) current;
  }

  /** The record of the same row in the clustered index. */
  public IndexRecord clustered() {
    return this;
  }

  public final boolean isMarked() {
    return state instanceof Version version && version.marked;
  }

  /** Null once the record is live and every view sees its row. */
  public final @Nullable Version newest() {
    return state instanceof Version version ? version : null;
  }

  /** The row that a view sees; null if it sees the record absent or marked. */
  public final @Nullable Object @Nullable [] rowIn(ReadView view) {
    Object current = state;
    if (!(current instanceof Version version)) return (Object[]) current;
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
    return state instanceof Version version ? version.writer : null;
  }

  /** Makes a version the newest. {@code fresh} says that the record is not in its tree yet. */
  final void push(Version version, boolean fresh) {
    Version older = newest();
    version.older = older;
    version.priorRow = fresh || (older != null && older.marked) ? null : row();
    STATE.lazySet(this, version);
  }

  /** Takes back the newest version, which is not the record's first. */
  final void pop(Version version) {
    assert newest() == version : "a writer owns its row";
    Version older = version.older;
    state = older != null ? older : requireNonNull(version.priorRow);
  }

  /** Forgets a live version that every view sees, unless a newer one has come. */
  final void settle(Version version) {
    STATE.compareAndSet(this, version, version.row);
  }
}
