package io.locksim.engine.ddl;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.txn.ReadView;

/**
 * Fills the new stores of an altered table in two steps, so that others can write in between: first
 * from a snapshot, and then, once they are locked out, with what they have changed since.
 */
interface Refill {
  void fill(ReadView snapshot);

  /** Returns the finished table. No other transaction may be using the old one. */
  Table catchUp(ReadView snapshot);
}
