package io.locksim.engine.mdl;

import io.locksim.engine.lock.Origin;
import io.locksim.engine.wait.Actor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One session's metadata locks. Only the thread that runs its statement calls this; the manager's
 * mutex guards {@link #awaited} and {@link #deadlock}.
 */
public final class SessionLocks {
  final Actor actor;
  final Supplier<Origin> statement;
  @Nullable MetadataLock awaited;
  String deadlock = "";

  private final MetadataLockManager manager;
  private final List<MetadataLock> held = new ArrayList<>();
  private long lastNumber;

  public SessionLocks(MetadataLockManager manager, Actor actor, Supplier<Origin> statement) {
    this.manager = manager;
    this.actor = actor;
    this.statement = statement;
  }

  /**
   * Takes a lock, unless one that covers it is held for the same duration, which is then returned.
   *
   * @throws SqlError for a deadlock, a timeout or an interruption
   */
  public MetadataLock acquire(
      MetadataKey key, MetadataLockType type, LockDuration duration, long timeoutNanos) {
    actor
        .scheduler()
        .metadataLockRequested(
            actor, key.namespace() != MetadataKey.Namespace.TABLE_ROWS && type.isOrdinary());
    boolean covered = false;
    for (int i = 0; i < held.size(); i++) {
      MetadataLock lock = held.get(i);
      if (lock.type.covers(type) && lock.key.equals(key)) {
        if (lock.duration == duration) return lock;
        covered = true;
      }
    }
    MetadataLock lock = new MetadataLock(this, key, type, duration, ++lastNumber);
    if (covered) {
      manager.grantCovered(lock);
    } else {
      manager.acquire(lock, timeoutNanos);
    }
    held.add(lock);
    return lock;
  }

  /** Strengthens a lock. While it waits, the request shows as a second, pending lock. */
  public void upgrade(MetadataLock lock, MetadataLockType type, long timeoutNanos) {
    if (lock.type.covers(type)) return;
    MetadataLock request = new MetadataLock(this, lock.key, type, lock.duration, ++lastNumber);
    manager.acquire(request, timeoutNanos);
    manager.retype(lock, type);
    manager.release(request);
  }

  /** Weakens a lock, and lets those that it held up run at once. */
  public void downgrade(MetadataLock lock, MetadataLockType type) {
    assert lock.type.covers(type);
    manager.retype(lock, type);
    actor.scheduler().endTurn(actor);
  }

  public boolean holds(MetadataKey key, MetadataLockType type) {
    for (MetadataLock lock : held) {
      if (lock.type.covers(type) && lock.key.equals(key)) return true;
    }
    return false;
  }

  public boolean isEmpty() {
    return held.isEmpty();
  }

  /** A point to which {@link #releaseSince} can go back. */
  public long mark() {
    return lastNumber;
  }

  /** Releases the locks taken after a mark, but for explicit ones. */
  public void releaseSince(long mark) {
    for (int i = held.size() - 1; i >= 0 && held.get(i).number > mark; i--) {
      if (held.get(i).duration != LockDuration.EXPLICIT) manager.release(held.remove(i));
    }
  }

  public void release(MetadataLock lock) {
    if (held.remove(lock)) manager.release(lock);
  }

  /** Releases the locks of one duration, newest first. */
  public void releaseAll(LockDuration duration) {
    for (int i = held.size() - 1; i >= 0; i--) {
      if (held.get(i).duration == duration) manager.release(held.remove(i));
    }
  }
}
