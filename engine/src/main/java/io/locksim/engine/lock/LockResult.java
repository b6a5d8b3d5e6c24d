package io.locksim.engine.lock;

/** What came of a lock request. */
public enum LockResult {
  /** The requester has what it needs, and no lock was added. */
  HELD,
  /** A lock was added and granted. */
  ADDED,
  /** The request is queued: release all latches, then call {@link LockManager#await}. */
  QUEUED,
  /** The request would have to wait and was told not to. Nothing was queued. */
  BUSY
}
