package io.locksim.engine.lock;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Mutex;
import io.locksim.engine.wait.Wait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes and releases table and record locks. Thread-safe: {@link #mutex} guards every queue,
 * structure and owner. A request never blocks; one that has to wait is queued, and its owner calls
 * {@link #await} once it has let go of its latches.
 */
public final class LockManager {
  /** In place of a timeout: report {@link LockResult#BUSY} rather than wait. */
  public static final long NO_WAIT = -1;

  private final Mutex mutex = new Mutex();
  private final Compat compat;
  private final Waiters waiters;
  private final Consumer<Deadlock> deadlockListener;
  private volatile AccessObserver observer = AccessObserver.NONE;

  public LockManager(Compat compat, DeadlockPolicy policy, Consumer<Deadlock> deadlockListener) {
    this.compat = compat;
    this.deadlockListener = deadlockListener;
    waiters = new Waiters(compat, policy);
  }

  public Compat compat() {
    return compat;
  }

  public AccessObserver observer() {
    return observer;
  }

  public void observe(AccessObserver replacement) {
    observer = replacement;
  }

  /** {@code innodb_deadlock_detect}. */
  public void setDetecting(boolean on, Actor actor) {
    mutex.lock();
    try {
      waiters.setDetecting(on, actor);
    } finally {
      mutex.unlock();
    }
  }

  /** Takes a table lock, waiting if need be. No latch may be held. */
  public void lockTable(
      LockOwner owner, LockSpace space, Lockable table, LockMode mode, long timeoutNanos) {
    for (Lock held : owner.tableLocks) {
      if (held.space == space && held.mode.covers(mode)) return;
    }
    Lock lock;
    LockOwner blocker;
    mutex.lock();
    try {
      // Intention locks never clash with each other.
      blocker =
          mode == LockMode.S || mode == LockMode.X || space.wholeLocks > 0
              ? firstBlocker(owner, table, mode, LockKind.TABLE, false)
              : null;
      lock = newStructure(owner, space, mode, LockKind.TABLE);
      lock.waiting = blocker != null;
      lock.add(table, owner.statement());
      if (blocker != null) waiters.begin(lock, blocker, timeoutNanos);
    } finally {
      mutex.unlock();
    }
    try {
      if (blocker != null) await(owner);
    } finally {
      if (!lock.waiting) {
        owner.tableLocks = Arrays.copyOf(owner.tableLocks, owner.tableLocks.length + 1);
        owner.tableLocks[owner.tableLocks.length - 1] = lock;
      }
    }
  }

  /** Requests a record, gap or next-key lock. The record must be kept from removal meanwhile. */
  public LockResult lockRecord(
      LockOwner owner,
      LockSpace space,
      Lockable record,
      LockMode mode,
      LockKind kind,
      long timeoutNanos) {
    assert owner.tableLocks.length > 0 : "an intention lock precedes a record lock";
    observer.reached(space, record);
    mutex.lock();
    try {
      listImplicitLock(space, record);
      LockKind needed = kind;
      if (record.isSupremum()) {
        needed = kindOnSupremum(owner, space, mode, kind);
      } else if (kind == LockKind.NEXT_KEY
          && compat != Compat.MYSQL_5_7
          && LockQueues.isCovered(owner, record, mode, LockKind.RECORD)) {
        needed = LockKind.GAP;
      }
      if (LockQueues.isCovered(owner, record, mode, needed)) return LockResult.HELD;
      LockOwner blocker =
          firstBlocker(owner, record, mode, needed, mayBypass(owner, record, mode, needed));
      if (blocker != null)
        return enqueue(owner, space, record, mode, needed, blocker, timeoutNanos);
      addGranted(owner, space, record, mode, needed, owner.statement());
      return LockResult.ADDED;
    } finally {
      mutex.unlock();
    }
  }

  /**
   * Asks for the X lock that marking or reviving a record needs, under the X latch of its leaf. The
   * lock stays implicit unless it has to wait or to pass a waiter.
   */
  public LockResult lockToChange(
      LockOwner owner, LockSpace space, Lockable record, long timeoutNanos) {
    observer.reached(space, record);
    if (!record.hasLocks()) return LockResult.HELD;
    mutex.lock();
    try {
      if (LockQueues.isCovered(owner, record, LockMode.X, LockKind.RECORD)
          || firstBlocker(owner, record, LockMode.X, LockKind.RECORD, false) == null) {
        return LockResult.HELD;
      }
      return lockRecord(owner, space, record, LockMode.X, LockKind.RECORD, timeoutNanos);
    } finally {
      mutex.unlock();
    }
  }

  /**
   * Whether an insert need not look at the record after it, since nothing in the index is locked.
   * Gaps are locked under their leaf's latch, so the answer holds under the X latch.
   */
  public boolean mayIgnoreGaps(LockSpace space) {
    return space.structures == 0 && observer == AccessObserver.NONE;
  }

  /** Asks to insert before a record, under the X latch of its leaf. */
  public LockResult lockToInsert(
      LockOwner owner, LockSpace space, Lockable next, long timeoutNanos) {
    observer.reached(space, next);
    if (!next.hasLocks()) return LockResult.HELD;
    mutex.lock();
    try {
      LockOwner blocker = firstBlocker(owner, next, LockMode.X, LockKind.INSERT_INTENTION, false);
      return blocker == null
          ? LockResult.HELD
          : enqueue(
              owner, space, next, LockMode.X, LockKind.INSERT_INTENTION, blocker, timeoutNanos);
    } finally {
      mutex.unlock();
    }
  }

  /**
   * Blocks until the queued request is granted or its record is gone.
   *
   * @throws SqlError for a deadlock, a timeout or an interruption
   */
  public void await(LockOwner owner) {
    Wait wait = requireNonNull(owner.wait);
    Actor actor = owner.actor();
    actor.await(wait);
    if (wait.isPending() && giveUp(owner, wait)) {
      actor.throwIfInterrupted();
      throw LockErrors.WAIT_TIMEOUT.error();
    }
    throwIfVictim(owner);
  }

  /**
   * Takes back the queued request without waiting. Returns false if it has been granted already.
   */
  public boolean withdraw(LockOwner owner) {
    boolean withdrawn = giveUp(owner, requireNonNull(owner.wait));
    throwIfVictim(owner);
    return withdrawn;
  }

  /** Throws error 1213 if the owner has been chosen to roll back. */
  public void throwIfVictim(LockOwner owner) {
    Verdict verdict = owner.verdict;
    if (verdict == null) return;
    Deadlock deadlock = verdict.describe();
    deadlockListener.accept(deadlock);
    throw new DeadlockExplanation(deadlock).toError(LockErrors.DEADLOCK);
  }

  /** Lists the implicit lock on a record, if it has one. */
  public void makeExplicit(LockSpace space, Lockable record) {
    mutex.lock();
    try {
      listImplicitLock(space, record);
    } finally {
      mutex.unlock();
    }
  }

  /** Gives back a record lock that the running statement has just added. */
  public void unlockRecord(LockOwner owner, Lockable record, LockMode mode) {
    mutex.lock();
    try {
      for (Lock lock : LockQueues.of(record)) {
        if (lock.owner == owner && lock.mode == mode && lock.kind == LockKind.RECORD) {
          observer.reached(lock.space, record);
          lock.remove(record);
          waiters.grantAfterRelease(record, owner, owner.actor());
          waiters.breakDeadlocks(owner.actor());
          return;
        }
      }
    } finally {
      mutex.unlock();
    }
  }

  /** Rule 7, for a record that has just been inserted before {@code next}, under the same latch. */
  public void splitGap(LockSpace space, Lockable inserted, Lockable next) {
    if (!next.hasLocks()) return;
    mutex.lock();
    try {
      for (Lock lock : LockQueues.of(next)) {
        if (lock.kind.coversGap())
          addGranted(
              lock.owner, space, inserted, lock.mode, LockKind.GAP, Origin.Indirect.GAP_SPLIT);
      }
    } finally {
      mutex.unlock();
    }
  }

  /** Rule 7, for a record that is about to be removed, under X latches on it and on the next. */
  public void joinGaps(LockSpace space, Lockable removed, Lockable next, Actor actor) {
    observer.reached(space, next);
    if (!removed.hasLocks()) return;
    mutex.lock();
    try {
      LockKind inherited = next.isSupremum() ? LockKind.NEXT_KEY : LockKind.GAP;
      for (Lock lock : LockQueues.of(removed)) {
        lock.remove(removed);
        if (lock.kind != LockKind.INSERT_INTENTION && lock.owner.inheritsFromRemovedRecords()) {
          addGranted(lock.owner, space, next, lock.mode, inherited, Origin.Indirect.RECORD_REMOVED);
        }
        if (lock.waiting) waiters.dismiss(lock, actor);
      }
    } finally {
      mutex.unlock();
    }
  }

  /** Releases all that the owner holds, its newest structures first. */
  public void releaseAll(LockOwner owner) {
    observer.ending(owner);
    if (owner.tableLocks.length == 0) return;
    mutex.lock();
    try {
      assert owner.awaited == null;
      owner.ended = true;
      for (int i = owner.structures.size() - 1; i >= 0; i--) {
        Lock lock = owner.structures.get(i);
        lock.space.count(lock, -1);
        for (int slot = 0; slot < lock.count; slot++) {
          Lockable record = lock.record(slot);
          if (LockQueues.leave(record, lock))
            waiters.grantAfterRelease(record, owner, owner.actor());
        }
      }
      // Row versions refer to their writer until they are purged, so it must not keep its locks
      // alive.
      owner.structures.clear();
      owner.tableLocks = new Lock[0];
      owner.wait = null;
      owner.verdict = null;
      waiters.breakDeadlocks(owner.actor());
    } finally {
      mutex.unlock();
    }
  }

  /** The locks of the given owners, all at one moment. */
  public List<OwnerLocks> snapshot(Supplier<? extends Collection<? extends LockOwner>> owners) {
    mutex.lock();
    try {
      waiters.refreshPriorities();
      List<OwnerLocks> all = new ArrayList<>();
      for (LockOwner owner : owners.get()) all.add(locksOf(owner));
      return all;
    } finally {
      mutex.unlock();
    }
  }

  private static OwnerLocks locksOf(LockOwner owner) {
    List<LockEntry> locks = new ArrayList<>();
    for (Lock lock : owner.structures) {
      Set<Lockable> listed = new HashSet<>();
      for (int slot = 0; slot < lock.count; slot++) {
        if (lock.includes(slot) && listed.add(lock.record(slot))) locks.add(lock.entry(slot));
      }
    }
    Lock awaited = owner.awaited;
    List<LockEntry> blockers = new ArrayList<>();
    if (awaited != null) {
      for (Lock lock : VictimSearch.blockersOf(awaited))
        blockers.add(lock.entry(awaited.record(0)));
    }
    return new OwnerLocks(
        owner,
        owner.weight(),
        owner.structures.size(),
        locks,
        awaited == null ? null : awaited.entry(0),
        blockers,
        owner.blocker(),
        owner.waitStartMicros,
        owner.priority);
  }

  private boolean giveUp(LockOwner owner, Wait wait) {
    mutex.lock();
    try {
      if (!wait.isPending()) return false;
      waiters.withdraw(owner, owner.actor());
      waiters.breakDeadlocks(owner.actor());
      return true;
    } finally {
      mutex.unlock();
    }
  }

  private void listImplicitLock(LockSpace space, Lockable record) {
    LockOwner writer = record.writer();
    if (writer != null
        && !writer.ended
        && !LockQueues.isCovered(writer, record, LockMode.X, LockKind.RECORD)) {
      addGranted(writer, space, record, LockMode.X, LockKind.RECORD, Origin.Indirect.WRITTEN);
    }
  }

  /**
   * Locks on the supremum count as next-key. MySQL skips that step when the index has just one
   * structure and the request fits it, which shows in LOCK_MODE and in the transaction's weight.
   */
  private static LockKind kindOnSupremum(
      LockOwner owner, LockSpace space, LockMode mode, LockKind kind) {
    boolean fitsOnlyStructure =
        kind == LockKind.GAP
            && space.structures == 1
            && owner.newestGranted(space, mode, kind) != null;
    return fitsOnlyStructure ? kind : LockKind.NEXT_KEY;
  }

  /** Rule 2. If A holds S and B waits for X, A's upgrade to X goes ahead of B. */
  private boolean mayBypass(LockOwner owner, Lockable record, LockMode mode, LockKind kind) {
    return mode == LockMode.X
        && kind.coversRecord()
        && compat != Compat.MYSQL_5_7
        && LockQueues.hasWaiters(record)
        && LockQueues.isCovered(owner, record, LockMode.S, LockKind.RECORD);
  }

  private static @Nullable LockOwner firstBlocker(
      LockOwner owner, Lockable record, LockMode mode, LockKind kind, boolean bypass) {
    for (Lock lock : LockQueues.of(record)) {
      if (lock.blocks(owner, mode, kind, record)
          && !(bypass && lock.waiting && lock.mode == LockMode.X)) return lock.owner;
    }
    return null;
  }

  private LockResult enqueue(
      LockOwner owner,
      LockSpace space,
      Lockable record,
      LockMode mode,
      LockKind kind,
      LockOwner blocker,
      long timeoutNanos) {
    if (timeoutNanos == NO_WAIT) return LockResult.BUSY;
    observer.queued(owner, space, record);
    Lock request = newStructure(owner, space, mode, kind);
    request.waiting = true;
    request.add(record, owner.statement());
    waiters.begin(request, blocker, timeoutNanos);
    return LockResult.QUEUED;
  }

  private void addGranted(
      LockOwner owner,
      LockSpace space,
      Lockable record,
      LockMode mode,
      LockKind kind,
      Origin origin) {
    // MySQL 5.7 keeps a queue in order of arrival, so nothing joins an old structure past a waiter.
    boolean mayJoin = compat != Compat.MYSQL_5_7 || !LockQueues.hasWaiters(record);
    Lock lock = mayJoin ? owner.newestGranted(space, mode, kind) : null;
    (lock != null ? lock : newStructure(owner, space, mode, kind)).add(record, origin);
    observer.granted(owner, space, record);
  }

  private Lock newStructure(LockOwner owner, LockSpace space, LockMode mode, LockKind kind) {
    Lock lock = new Lock(owner, space, mode, kind, waiters.nextOrder());
    owner.structures.add(lock);
    space.count(lock, 1);
    observer.structureAdded(space, mode, kind);
    return lock;
  }
}
