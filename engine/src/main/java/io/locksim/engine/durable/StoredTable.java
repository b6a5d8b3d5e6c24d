package io.locksim.engine.durable;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.txn.RecordStore;
import io.locksim.engine.value.Carrier;

/**
 * A version of a table, with the number that the files know its rows by. The number stays through
 * any change that keeps the rows, such as a rename. Only the log's leader uses {@link
 * #loggedCounter}; the rest is immutable.
 */
final class StoredTable {
  final long number;
  final Table table;
  final Carrier[] carriers;

  /** The AUTO_INCREMENT counter as the log last had it. */
  long loggedCounter;

  StoredTable(long number, Table table) {
    this.number = number;
    this.table = table;
    carriers = ValueFormat.carriersOf(table);
    loggedCounter = counter();
  }

  RecordStore store() {
    return table.clustered().store();
  }

  long counter() {
    return table.identity().autoIncrement().peek();
  }
}
