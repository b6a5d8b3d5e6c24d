package io.locksim.engine.txn;

import org.jspecify.annotations.Nullable;

/** A snapshot: the commits up to a number, and the changes of one transaction. Immutable. */
public final class ReadView {
  /** Sees every change, committed or not. */
  public static final ReadView NEWEST = new ReadView(null, Transaction.UNCOMMITTED);

  /** Sees whatever has been committed by the time it looks. */
  public static final ReadView LAST_COMMITTED = new ReadView(null, Transaction.UNCOMMITTED - 1);

  private final @Nullable Transaction own;
  private final long commitNumber;

  ReadView(@Nullable Transaction own, long commitNumber) {
    this.own = own;
    this.commitNumber = commitNumber;
  }

  public long commitNumber() {
    return commitNumber;
  }

  public boolean sees(Transaction writer) {
    return writer == own || writer.commitNumber <= commitNumber;
  }
}
