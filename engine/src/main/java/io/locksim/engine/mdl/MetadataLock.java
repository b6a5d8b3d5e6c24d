package io.locksim.engine.mdl;

import io.locksim.engine.wait.Wait;
import org.jspecify.annotations.Nullable;

/** One session's lock on one name, granted or pending. Guarded by the manager's mutex. */
public final class MetadataLock {
  final SessionLocks owner;
  final MetadataKey key;
  final LockDuration duration;
  final long number;
  MetadataLockType type;

  /** The queue that it is in, and its neighbours among the granted locks there. */
  @Nullable NameQueue queue;

  @Nullable MetadataLock previous;
  @Nullable MetadataLock next;

  /** Set while it is pending. */
  @Nullable Wait wait;

  MetadataLock(
      SessionLocks owner,
      MetadataKey key,
      MetadataLockType type,
      LockDuration duration,
      long number) {
    this.owner = owner;
    this.key = key;
    this.type = type;
    this.duration = duration;
    this.number = number;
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
