package io.locksim.engine.access;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.LockResult;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import io.locksim.engine.txn.Transaction;
import org.jspecify.annotations.Nullable;

/** Inserts and marks records for one transaction, in one index at a time. For one thread. */
final class IndexWriter {
  /** Where an attempt to insert stands. */
  private enum Attempt {
    WRITTEN,
    DUPLICATE,
    QUEUED,
    SPLIT
  }

  private Index index;
  private IndexKey key;
  private RecordStore store;
  private final LockManager locks;
  private final Transaction transaction;
  private final AccessContext context;
  private final Position<IndexRecord> position;
  private @Nullable SearchKey lastPlace;

  /** The record that the last insert wrote, or the one that was in its way. */
  private @Nullable IndexRecord result;

  IndexWriter(AccessContext context, Transaction transaction, Index index) {
    this.index = index;
    this.transaction = transaction;
    key = index.key();
    store = index.store();
    locks = context.lockManager();
    this.context = context;
    position = new Position<>(index.tree());
  }

  /** Turns to another index of the table. */
  IndexWriter on(Index other) {
    if (other != index) {
      index = other;
      key = other.key();
      store = other.store();
      position.turnTo(other.tree());
    }
    return this;
  }

  IndexRecord result() {
    return requireNonNull(result);
  }

  /**
   * Inserts a row's record, or returns false for a duplicate. After any wait it starts again.
   *
   * @param parent the row's clustered record, if this is a secondary index
   * @param checkMode the mode in which records with the same unique key are locked
   */
  boolean insert(@Nullable Object[] row, @Nullable IndexRecord parent, LockMode checkMode) {
    beforeRequest();
    while (true) {
      Attempt attempt;
      try {
        attempt = tryInsert(row, parent, checkMode);
      } finally {
        position.release();
      }
      if (attempt == Attempt.QUEUED) {
        locks.await(transaction);
      } else if (attempt != Attempt.SPLIT) {
        return attempt == Attempt.WRITTEN;
      }
    }
  }

  /** Marks the secondary entry of a row whose clustered record the transaction has locked. */
  void markEntry(@Nullable Object[] row) {
    while (true) {
      beforeRequest();
      try {
        position.seekExclusive(SearchKey.before(key, row));
        IndexRecord entry = requireNonNull(position.record());
        assert key.compare(row, entry.row(), key.parts()) == 0 && !entry.isMarked()
            : "indexes agree with rows";
        if (locks.lockToChange(transaction, store, entry, context.rowLockTimeoutNanos())
            != LockResult.QUEUED) {
          store.mark(transaction, entry);
          return;
        }
      } finally {
        position.release();
      }
      locks.await(transaction);
    }
  }

  private Attempt tryInsert(
      @Nullable Object[] row, @Nullable IndexRecord parent, LockMode checkMode) {
    SearchKey place = SearchKey.before(key, row, lastPlace);
    lastPlace = place;
    int uniqueParts = index.declaredParts();
    if (index.isClustered() || !index.isUnique() || key.hasNull(row, uniqueParts)) {
      position.seekExclusive(place);
    } else {
      position.seekExclusive(SearchKey.of(key, row, uniqueParts, false));
      if (recordEqualTo(row, uniqueParts) == null) {
        position.narrowTo(place);
      } else {
        Attempt ended = checkEqualEntries(row, checkMode);
        if (ended != null) return ended;
        // The check's locks now keep this key free, so the latches can go.
        position.release();
        position.seekExclusive(place);
      }
    }
    IndexRecord same = position.match();
    if (same != null) return reuse(same, row, parent, checkMode);
    if (!position.ensureRoom()) return Attempt.SPLIT;
    Lockable next = locks.mayIgnoreGaps(store) ? null : store.lockableAt(position);
    if (next != null
        && locks.lockToInsert(transaction, store, next, context.rowLockTimeoutNanos())
            == LockResult.QUEUED) return Attempt.QUEUED;
    result = store.insert(transaction, position, row, parent);
    if (next != null) locks.splitGap(store, result, next);
    return Attempt.WRITTEN;
  }

  /** A marked record with the whole key is revived. That needs no gap, but it needs the record. */
  private Attempt reuse(
      IndexRecord same, @Nullable Object[] row, @Nullable IndexRecord parent, LockMode checkMode) {
    result = same;
    if (index.isClustered()) {
      boolean withGap = locks.compat() == Compat.MYSQL_5_7 && transaction.locksGaps();
      if (!lockForCheck(same, checkMode, withGap ? LockKind.NEXT_KEY : LockKind.RECORD))
        return Attempt.QUEUED;
      if (!same.isMarked()) return Attempt.DUPLICATE;
    }
    if (locks.lockToChange(transaction, store, same, context.rowLockTimeoutNanos())
        == LockResult.QUEUED) return Attempt.QUEUED;
    store.revive(transaction, same, row, parent);
    return Attempt.WRITTEN;
  }

  /**
   * Locks the entries with the row's unique key, and the gap after them. Null if all are marked.
   */
  private @Nullable Attempt checkEqualEntries(@Nullable Object[] row, LockMode checkMode) {
    for (IndexRecord entry = recordEqualTo(row, index.declaredParts());
        entry != null;
        entry = recordEqualTo(row, index.declaredParts())) {
      if (!lockForCheck(entry, checkMode, LockKind.NEXT_KEY)) return Attempt.QUEUED;
      if (!entry.isMarked()) {
        result = entry;
        return Attempt.DUPLICATE;
      }
      position.advance();
    }
    Lockable next = store.lockableAt(position);
    boolean gapAlone =
        checkMode == LockMode.S && !next.isSupremum() && locks.compat() != Compat.MYSQL_5_7;
    return lockForCheck(next, checkMode, gapAlone ? LockKind.GAP : LockKind.NEXT_KEY)
        ? null
        : Attempt.QUEUED;
  }

  private boolean lockForCheck(Lockable record, LockMode mode, LockKind kind) {
    if (!index.takesRowLocks()) return true;
    transaction.setCheckedConstraint(true);
    return locks.lockRecord(transaction, store, record, mode, kind, context.rowLockTimeoutNanos())
        != LockResult.QUEUED;
  }

  private @Nullable IndexRecord recordEqualTo(@Nullable Object[] row, int parts) {
    IndexRecord record = position.record();
    return record != null && key.compare(row, record.row(), parts) == 0 ? record : null;
  }

  private void beforeRequest() {
    transaction.actor().scheduler().beforeLockRequest(transaction.actor());
  }
}
