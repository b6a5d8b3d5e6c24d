package io.locksim.engine.mdl;

import io.locksim.engine.wait.Wait;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/** One session's lock on one name, granted or pending. Guarded by the manager's mutex. */
public final class MetadataLock {
  private static final AtomicIntegerFieldUpdater<MetadataLock> UNLISTED =
      AtomicIntegerFieldUpdater.newUpdater(MetadataLock.class, "unlisted");

  final SessionLocks owner;
  final MetadataKey key;
  final LockDuration duration;
  final long number;
  MetadataLockType type;

  /** MySQL goes on showing this type through every upgrade. */
  final MetadataLockType firstType;

  /** The queue that it is in, and its neighbours among the granted locks there. */
  @Nullable NameQueue queue;

  @Nullable MetadataLock previous;
  @Nullable MetadataLock next;

  /** The owner's next older lock. Only the owner writes this. */
  volatile @Nullable MetadataLock older;

  /** 1 while it is granted but in no queue. */
  private volatile int unlisted;

  /** Set while it is pending. */
  @Nullable Wait wait;

  MetadataLock(
      SessionLocks owner,
      MetadataKey key,
      MetadataLockType type,
      LockDuration duration,
      long number,
      @Nullable MetadataLock older) {
    this.older = older;
    this.owner = owner;
    this.key = key;
    this.type = type;
    firstType = type;
    this.duration = duration;
    this.number = number;
  }

  /** Whether ordinary locks may conflict with it. */
  boolean isObtrusive() {
    return !type.isOrdinary()
        && key.namespace() != MetadataKey.Namespace.TABLE_ROWS
        && key.namespace() != MetadataKey.Namespace.USER_LOCK;
  }

  void markUnlisted() {
    UNLISTED.lazySet(this, 1);
  }

  boolean isUnlisted() {
    return unlisted == 1;
  }

  /**
   * Settles the race between the owner, who would release it, and the manager, who would list it.
   */
  boolean claimUnlisted() {
    return unlisted == 1 && UNLISTED.compareAndSet(this, 1, 0);
  }

  public MetadataKey key() {
    return key;
  }

  public MetadataLockType type() {
    return type;
  }

  /** Rule 3: DML is given up first, then GET_LOCK, then DDL. */
  int rank() {
    return switch (key.namespace()) {
      case USER_LOCK -> 1;
      case GLOBAL -> 2;
      case TABLE_ROWS -> 0;
      case SCHEMA, TABLE, COMMIT -> type.isForDefinitions() ? 2 : 0;
    };
  }
}
