package io.locksim.engine.lock;

import org.jspecify.annotations.Nullable;

/** A record or a table. The lock manager's mutex guards changes to its queue. */
public abstract class Lockable {
  /** In the order of rule 5, never empty, and replaced rather than changed. */
  volatile Lock @Nullable [] queue;

  /** The unfinished transaction that wrote this record, which holds an unlisted X lock on it. */
  protected abstract @Nullable LockOwner writer();

  /** Whether this is the pseudo-record after an index's last record. */
  public boolean isSupremum() {
    return false;
  }

  /** Whether any lock is listed here. The answer stays true to fact under the leaf's X latch. */
  public final boolean hasLocks() {
    return queue != null;
  }
}
