package io.locksim.engine.txn;

/** The isolation levels. */
public enum Isolation {
  READ_UNCOMMITTED,
  READ_COMMITTED,
  REPEATABLE_READ,
  SERIALIZABLE;

  /** Whether scans lock gaps and keep the locks of rows that they reject. */
  public boolean locksGaps() {
    return this == REPEATABLE_READ || this == SERIALIZABLE;
  }
}
