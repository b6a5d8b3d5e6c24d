package io.locksim.engine.mdl;

import io.locksim.engine.lock.Origin;
import io.locksim.engine.wait.Actor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One session's metadata locks. Only the thread that runs its statement calls this; the manager's
 * mutex guards {@link #awaited} and {@link #deadlock}, and the manager may read the list of locks.
 */
public final class SessionLocks {
  final Actor actor;
  final Supplier<Origin> statement;
  @Nullable MetadataLock awaited;
  String deadlock = "";

  /** The head of the list of the locks that it holds. */
  volatile @Nullable MetadataLock newest;

  private final MetadataLockManager manager;
  private long lastNumber;

  public SessionLocks(MetadataLockManager manager, Actor actor, Supplier<Origin> statement) {
    this.manager = manager;
    this.actor = actor;
    this.statement = statement;
    manager.setRegistered(this, true);
  }

  /**
   * Takes a lock, unless one that covers it is held for the same duration, which is then returned.
   *
   * @throws SqlError for a deadlock, a timeout or an interruption
   */
  public MetadataLock acquire(
      MetadataKey key, MetadataLockType type, LockDuration duration, long timeoutNanos) {
    boolean ordinary = type.isOrdinary() && key.namespace() != MetadataKey.Namespace.TABLE_ROWS;
    actor.scheduler().metadataLockRequested(actor, ordinary);
    boolean covered = false;
    for (MetadataLock held = newest; held != null; held = held.older) {
      if (held.type.covers(type) && held.key.equals(key)) {
        if (held.duration == duration) return held;
        covered = true;
      }
    }
    MetadataLock lock = new MetadataLock(this, key, type, duration, ++lastNumber, newest);
    if (ordinary && takeUnlisted(lock)) return lock;
    if (covered) {
      manager.grantCovered(lock);
    } else {
      manager.acquire(lock, timeoutNanos);
    }
    newest = lock;
    return lock;
  }

  /** Strengthens a lock of DDL's. While it waits, the request shows as a second, pending lock. */
  public void upgrade(MetadataLock lock, MetadataLockType type, long timeoutNanos) {
    if (lock.type.covers(type)) return;
    MetadataLock request =
        new MetadataLock(this, lock.key, type, lock.duration, ++lastNumber, null);
    manager.acquire(request, timeoutNanos);
    manager.retype(lock, type);
    manager.release(request);
  }

  /** Weakens a lock of DDL's, and lets those that it held up run at once. */
  public void downgrade(MetadataLock lock, MetadataLockType type) {
    assert lock.type.covers(type);
    manager.retype(lock, type);
    actor.scheduler().endTurn(actor);
  }

  public boolean holds(MetadataKey key, MetadataLockType type) {
    for (MetadataLock lock = newest; lock != null; lock = lock.older) {
      if (lock.type.covers(type) && lock.key.equals(key)) return true;
    }
    return false;
  }

  public boolean isEmpty() {
    return newest == null;
  }

  /** A point to which {@link #releaseSince} can go back. */
  public long mark() {
    return lastNumber;
  }

  /** Releases the locks taken after a mark, but for explicit ones. */
  public void releaseSince(long mark) {
    for (MetadataLock lock = newest; lock != null && lock.number > mark; lock = lock.older) {
      if (lock.duration != LockDuration.EXPLICIT) release(lock);
    }
  }

  /** Releases the locks of one duration, newest first. */
  public void releaseAll(LockDuration duration) {
    MetadataLock newer = null;
    for (MetadataLock lock = newest; lock != null; lock = lock.older) {
      if (lock.duration == duration) {
        release(lock, newer);
      } else {
        newer = lock;
      }
    }
  }

  /** Releases a lock, if it is still held. */
  public void release(MetadataLock lock) {
    MetadataLock newer = null;
    for (MetadataLock held = newest; held != lock; held = held.older) {
      if (held == null) return;
      newer = held;
    }
    release(lock, newer);
  }

  /** Releases everything, for good. */
  public void close() {
    for (LockDuration duration : LockDuration.values()) releaseAll(duration);
    manager.setRegistered(this, false);
  }

  /**
   * Rule 4. The lock is published first, so a DDL that arrives meanwhile either sees it or is seen.
   */
  private boolean takeUnlisted(MetadataLock lock) {
    if (!manager.isQuiet()) return false;
    lock.markUnlisted();
    newest = lock;
    if (manager.isQuiet() || !lock.claimUnlisted()) return true;
    newest = lock.older;
    return false;
  }

  private void release(MetadataLock lock, @Nullable MetadataLock newer) {
    if (newer == null) {
      newest = lock.older;
    } else {
      newer.older = lock.older;
    }
    if (!lock.claimUnlisted()) manager.release(lock);
  }
}
