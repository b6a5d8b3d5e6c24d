package io.locksim.engine.lock;

import org.jspecify.annotations.Nullable;

/** An index or a table: what the records of one lock structure have in common. */
public abstract class LockSpace {
  /** The number of lock structures here, empty ones included. Written under the manager's mutex. */
  int structures;

  /** How many of them are S or X locks on a whole table. */
  int wholeLocks;

  final void count(Lock lock, int change) {
    structures += change;
    if (lock.kind == LockKind.TABLE && (lock.mode == LockMode.S || lock.mode == LockMode.X))
      wholeLocks += change;
  }

  public abstract String schemaName();

  public abstract String tableName();

  /** Null for a table. */
  public abstract @Nullable String indexName();

  /** The record as LOCK_DATA shows it; null for a table. */
  public abstract @Nullable String lockData(Lockable record);

  /** The record's key as people write it; null for a table or the supremum. */
  public abstract @Nullable String keyText(Lockable record);

  /** The record before this one, if any. Takes latches, so the manager's mutex must not be held. */
  public abstract @Nullable Lockable predecessor(Lockable record);
}
