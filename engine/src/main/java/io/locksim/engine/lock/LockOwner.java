package io.locksim.engine.lock;

import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Wait;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the lock manager sees it. The manager's mutex guards the fields, except where
 * one says otherwise.
 */
public abstract class LockOwner {
  private static final Lock[] NO_LOCKS = {};

  private final Actor actor;

  /** All its structures, table locks among them, the most recently created or granted last. */
  final ArrayList<Lock> structures = new ArrayList<>(0);

  /** Its granted table locks again. Only its own thread uses this, so it needs no mutex. */
  Lock[] tableLocks = NO_LOCKS;

  /** The request that waits, and the convoy in which it does. */
  @Nullable Lock awaited;

  @Nullable Convoy convoy;
  @Nullable Wait wait;
  long waitNumber;
  long waitStartMicros;
  long priority;

  /** How many waiters point at it. */
  int followers;

  /** Scratch for working out priorities. */
  int followersUncounted;

  /** Set once its locks are gone for good, implicit ones included. */
  boolean ended;

  /** Why it has to roll back, once it has been chosen to. Read without the mutex. */
  volatile @Nullable Verdict verdict;

  /** Written by its own thread. */
  private volatile boolean checkedConstraint;

  protected LockOwner(Actor actor) {
    this.actor = actor;
  }

  public final Actor actor() {
    return actor;
  }

  public abstract long id();

  /** Lower is older. A transaction that is retried after a deadlock keeps its age. */
  public abstract long age();

  /** The statement that is running, or that ran last. */
  public abstract Origin statement();

  /** The number of row changes that a rollback would undo. */
  public abstract int undoCount();

  /** Whether it has changed a table that cannot be rolled back. */
  public abstract boolean changedNonTransactionalTable();

  /** False at READ COMMITTED and below. */
  public abstract boolean locksGaps();

  /**
   * Says whether the running statement has locked something to check a unique or foreign key. Such
   * a check must hold until the statement ends, so its locks are inherited at any isolation level.
   */
  public final void setCheckedConstraint(boolean checked) {
    if (checkedConstraint != checked) checkedConstraint = checked;
  }

  /** For its own thread. */
  public final boolean holdsLocks() {
    return tableLocks.length > 0;
  }

  final boolean inheritsFromRemovedRecords() {
    return locksGaps() || checkedConstraint;
  }

  /** The one transaction that it is said to wait for; null unless it waits. */
  final @Nullable LockOwner blocker() {
    return convoy == null ? null : convoy.blocker();
  }

  final int weight() {
    return undoCount() + structures.size();
  }

  /** Rule 4: the structure that a lock granted at once would join. */
  final @Nullable Lock newestGranted(LockSpace space, LockMode mode, LockKind kind) {
    for (int i = structures.size() - 1; i >= 0; i--) {
      Lock lock = structures.get(i);
      if (lock.space == space && lock.mode == mode && lock.kind == kind && !lock.waiting)
        return lock;
    }
    return null;
  }

  final void forget(Lock lock) {
    structures.remove(structures.lastIndexOf(lock));
  }
}
