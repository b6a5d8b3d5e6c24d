package io.locksim.engine.plan;

import io.locksim.engine.lock.LockMode;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TransactionControl;
import io.locksim.engine.txn.Isolation;
import org.jspecify.annotations.Nullable;

/** How a statement locks a table that it reads. Some of it depends on the isolation level. */
public enum ReadLock {
  /** A plain read, which locks only at SERIALIZABLE inside a transaction. */
  PLAIN,
  /** The source of INSERT ... SELECT, or a subquery of a single-table UPDATE. */
  SHARED_WITH_GAPS_ONLY,
  SHARED,
  EXCLUSIVE;

  /** Null for a snapshot read. */
  @Nullable LockMode modeIn(Session session) {
    TransactionControl transactions = session.transactions();
    return switch (this) {
      case PLAIN ->
          transactions.isolation() == Isolation.SERIALIZABLE && transactions.isMultiStatement()
              ? LockMode.S
              : null;
      case SHARED_WITH_GAPS_ONLY -> transactions.isolation().locksGaps() ? LockMode.S : null;
      case SHARED -> LockMode.S;
      case EXCLUSIVE -> LockMode.X;
    };
  }
}
