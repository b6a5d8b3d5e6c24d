package io.locksim.engine.access;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.catalog.TableIdentity;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.txn.Transaction;

/** InnoDB's locks on whole tables. */
public final class TableLocks {
  private TableLocks() {}

  public static void take(AccessContext context, Table table, LockMode mode) {
    if (!table.takesRowLocks()) return;
    Transaction transaction = context.transaction();
    transaction.identify();
    TableIdentity identity = table.identity();
    context
        .lockManager()
        .lockTable(transaction, identity, identity.lockable(), mode, context.rowLockTimeoutNanos());
  }
}
