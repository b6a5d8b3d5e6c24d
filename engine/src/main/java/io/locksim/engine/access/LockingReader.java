package io.locksim.engine.access;

import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockResult;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.model.Query;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.RecordStore;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.wait.Actor;
import org.jspecify.annotations.Nullable;

/**
 * Reads the newest rows and locks them, as {@code docs/locking.md} tabulates. A record is locked
 * first and tested afterwards. For one thread.
 */
final class LockingReader extends RangeReader {
  /** What the scan does after a record. */
  private enum Next {
    CONTINUE,
    /** It has waited, and must look at the same key again. */
    REPEAT,
    END_RANGE,
    END_SCAN
  }

  private final LockManager locks;
  private final Transaction transaction;
  private final LockMode mode;
  private final Query.Contention contention;
  private final long timeoutNanos;
  private final RowVisitor visitor;
  private final Position<IndexRecord> position;
  private final boolean locksGaps;

  /** Whether the rules are those of MySQL 5.7. */
  private final boolean older;

  /** Whether an ascending clustered range stops at a gap lock; 5.7 locks one record too many. */
  private final boolean endsAtGap;

  /** Whether the range being read has given a row yet. */
  private boolean fetched;

  /** The entry whose lock was just added when the scan had to wait for its row. */
  private @Nullable IndexRecord addedBeforeWait;

  /** The last record that SKIP LOCKED passed. */
  private @Nullable IndexRecord skipped;

  /** The record that a semi-consistent read has found worth waiting for. */
  private @Nullable IndexRecord worthWaitingFor;

  LockingReader(
      Scan scan,
      AccessContext context,
      LockMode mode,
      Query.Contention contention,
      RowVisitor visitor) {
    super(scan);
    this.mode = mode;
    this.contention = contention;
    this.visitor = visitor;

    locks = context.lockManager();
    transaction = context.transaction();
    timeoutNanos =
        contention == Query.Contention.WAIT ? context.rowLockTimeoutNanos() : LockManager.NO_WAIT;
    position = new Position<>(index.tree());
    locksGaps = transaction.locksGaps();
    older = locks.compat() == Compat.MYSQL_5_7;
    endsAtGap = locksGaps && index.isClustered() && !older;
  }

  @Override
  boolean readUpward(KeyRange range) {
    SearchKey from = range.low();
    IndexRecord passed = null;

    try {
      while (true) {
        beforeRequest();
        if (passed == null) {
          position.seekShared(from);
        } else {
          position.resumeAfter(passed);
        }
        locks.observer().reached(index.store(), index.store().lockableAt(position));
        IndexRecord record = position.record();
        if (record == null) {
          lockGap(index.store().supremum(), LockKind.NEXT_KEY);
          return true;
        }
        boolean beyond = range.high().precedes(index.key(), record.row());
        if (beyond && (range.isEquality() || endsAtGap)) {
          // After the record that is the range's <= bound, no gap of the range is left to guard.
          boolean endedExactly =
              !range.isEquality()
                  && passed != null
                  && passed != skipped
                  && range.high().isAfter()
                  && isWholeKeyOf(range.high(), passed);
          if (!endedExactly) lockGap(record, LockKind.GAP);
          return true;
        }
        Next next = lockAndVisit(record, kindUpward(range, record), range, beyond, true);
        switch (next) {
          case CONTINUE -> passed = record;
          case REPEAT -> {
            passed = null;
            from = SearchKey.before(index.key(), record.row());
          }
          case END_RANGE, END_SCAN -> {
            return next == Next.END_RANGE;
          }
        }
      }
    } finally {
      position.release();
    }
  }

  @Override
  boolean readDownward(KeyRange range) {
    fetched = false;
    try {
      beforeStepDown();
      position.seekShared(range.high());
      lockGap(index.store().lockableAt(position), LockKind.GAP);
      position.release();
      SearchKey from = range.high();
      for (IndexRecord record = latchLastBefore(from);
          record != null;
          record = latchLastBefore(from)) {
        boolean beyond = !range.low().precedes(index.key(), record.row());
        if (beyond && !fetched && scan.has(Scan.Trait.LOOKUP)) {
          lockGap(record, LockKind.GAP);
          return true;
        }
        Next next =
            lockAndVisit(
                record, locksGaps ? LockKind.NEXT_KEY : LockKind.RECORD, range, beyond, false);
        if (next == Next.END_RANGE || next == Next.END_SCAN) return next == Next.END_RANGE;
        from = SearchKey.of(index.key(), record.row(), index.key().parts(), next == Next.REPEAT);
      }
      return true;
    } finally {
      position.release();
    }
  }

  /** Requests the lock of the latched record, and lets go of the latch. */
  private Next lockAndVisit(
      IndexRecord record, LockKind kind, KeyRange range, boolean beyond, boolean upward) {
    boolean probing = record != worthWaitingFor && mayPassLockedRows(range);
    // MySQL 5.7 queues even a probe, so it can close a cycle before it is taken back.
    LockResult result =
        request(
            index.store(), record, kind, probing && !older ? LockManager.NO_WAIT : timeoutNanos);
    position.release();
    if (probing && result == LockResult.QUEUED)
      result = locks.withdraw(transaction) ? LockResult.BUSY : LockResult.QUEUED;
    if (probing && result == LockResult.BUSY) return judgeByLastCommit(record, beyond);
    if (result == LockResult.BUSY) skipped = record;
    if (!isGranted(result)) return afterRefusal(result);
    if (record == addedBeforeWait) result = LockResult.ADDED;
    addedBeforeWait = null;
    worthWaitingFor = null;
    return visit(record, result, range, beyond, upward);
  }

  /** Goes on from a locked record to its row, and to the visitor. */
  private Next visit(
      IndexRecord record, LockResult result, KeyRange range, boolean beyond, boolean upward) {
    if (record.isMarked()) {
      release(record, result);
      return range.isUnique() && index.isClustered() ? Next.END_RANGE : Next.CONTINUE;
    }
    if (scan.has(Scan.Trait.PUSH_DOWN) && (beyond || !visitor.matchesEntry(record.row()))) {
      if (!older) release(record, result);
      return beyond ? Next.END_RANGE : Next.CONTINUE;
    }
    IndexRecord holder = record;
    LockResult rowResult = LockResult.HELD;
    if (!index.isClustered() && (mode == LockMode.X || !scan.has(Scan.Trait.COVERING))) {
      holder = record.clustered();
      beforeRequest();
      rowResult = request(scan.table().clustered().store(), holder, LockKind.RECORD, timeoutNanos);
      if (rowResult == LockResult.QUEUED && result == LockResult.ADDED) addedBeforeWait = record;
      if (!isGranted(rowResult)) return afterRefusal(rowResult);
    }
    fetched = true;
    @Nullable Object[] row = holder.row();
    boolean wanted = !beyond && visitor.matches(row);
    if (wanted && !accept(row, record)) return Next.END_SCAN;
    if (!locksGaps && (wanted ? visitor.wasDiscarded() : upward || !beyond))
      reject(record, result, holder, rowResult);
    return beyond || range.isUnique() ? Next.END_RANGE : Next.CONTINUE;
  }

  private boolean accept(@Nullable Object[] row, IndexRecord record) {
    if (!locksGaps) visitor.wasDiscarded(); // forgets what was said of earlier rows
    return visitor.accept(row, record.clustered());
  }

  private void reject(
      IndexRecord record, LockResult result, IndexRecord holder, LockResult rowResult) {
    Runnable release =
        () -> {
          release(record, result);
          release(holder, rowResult);
        };
    if (!scan.has(Scan.Trait.KEEPS_REJECTED)) {
      release.run();
    } else if (result == LockResult.ADDED || rowResult == LockResult.ADDED) {
      visitor.kept(release);
    }
  }

  private LockKind kindUpward(KeyRange range, IndexRecord record) {
    if (!locksGaps) return LockKind.RECORD;
    // Nothing can be inserted before a record that is the range's own first key.
    if (index.isClustered())
      return isWholeKeyOf(range.low(), record) ? LockKind.RECORD : LockKind.NEXT_KEY;
    return range.isUnique() && !record.isMarked() ? LockKind.RECORD : LockKind.NEXT_KEY;
  }

  private boolean isWholeKeyOf(SearchKey bound, IndexRecord record) {
    return bound.parts() == index.key().parts()
        && index.key().compare(bound.row(), record.row(), bound.parts()) == 0;
  }

  private boolean mayPassLockedRows(KeyRange range) {
    return !locksGaps
        && index.isClustered()
        && !range.isUnique()
        && scan.has(Scan.Trait.SEMI_CONSISTENT);
  }

  /**
   * The semi-consistent read: a locked row is waited for only if its last committed version
   * matches.
   */
  private Next judgeByLastCommit(IndexRecord record, boolean beyond) {
    @Nullable Object[] committed = record.rowIn(ReadView.LAST_COMMITTED);
    if (committed == null) return Next.CONTINUE;
    if (beyond) return Next.END_RANGE;
    if (!visitor.matches(committed)) return Next.CONTINUE;
    worthWaitingFor = record;
    return Next.REPEAT;
  }

  private Next afterRefusal(LockResult result) {
    if (result == LockResult.QUEUED) {
      locks.await(transaction);
      return Next.REPEAT;
    }
    if (contention == Query.Contention.NOWAIT) throw LockErrors.NOWAIT.error();
    return Next.CONTINUE;
  }

  /** Latches the record before a place. It is found without a latch, so it is then checked. */
  private @Nullable IndexRecord latchLastBefore(SearchKey place) {
    beforeStepDown();
    while (true) {
      IndexRecord record = index.tree().lastBefore(place);
      if (record == null) return null;
      position.seekShared(SearchKey.before(index.key(), record.row()));
      if (position.record() == record) return record;
      position.release();
    }
  }

  /**
   * What is locked on the way down depends on records above, and at the top on who has locks
   * anywhere in the index.
   */
  private void beforeStepDown() {
    beforeRequest();
    locks.observer().readingAnything();
  }

  private void beforeRequest() {
    Actor actor = transaction.actor();
    actor.step();
    actor.scheduler().beforeLockRequest(actor);
  }

  private LockResult request(RecordStore store, Lockable record, LockKind kind, long timeout) {
    return locks.lockRecord(transaction, store, record, mode, kind, timeout);
  }

  private void lockGap(Lockable next, LockKind kind) {
    if (locksGaps) request(index.store(), next, kind, timeoutNanos);
  }

  /** READ COMMITTED gives back a lock that this visit added without waiting, and no other. */
  private void release(IndexRecord record, LockResult result) {
    if (!locksGaps && result == LockResult.ADDED) locks.unlockRecord(transaction, record, mode);
  }

  private static boolean isGranted(LockResult result) {
    return result == LockResult.HELD || result == LockResult.ADDED;
  }
}
