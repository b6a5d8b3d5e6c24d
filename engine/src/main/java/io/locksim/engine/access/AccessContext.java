package io.locksim.engine.access;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.lock.LockManager;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.wait.Actor;

/** What row access needs of the session. */
public interface AccessContext {
  Actor actor();

  LockManager lockManager();

  Catalog catalog();

  /** The session's transaction, which this starts if need be. */
  Transaction transaction();

  /**
   * The transaction for changes to non-transactional tables. It commits when the statement ends.
   */
  Transaction asideTransaction();

  long rowLockTimeoutNanos();

  boolean checksForeignKeys();
}
