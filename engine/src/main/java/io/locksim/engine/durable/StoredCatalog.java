package io.locksim.engine.durable;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.txn.RecordStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A catalog whose tables have their numbers. Immutable. */
final class StoredCatalog {
  static final StoredCatalog EMPTY = new StoredCatalog(Catalog.EMPTY, List.of());

  private final Catalog catalog;
  private final List<StoredTable> tables;
  private final IdentityHashMap<RecordStore, StoredTable> byStore = new IdentityHashMap<>();

  StoredCatalog(Catalog catalog, List<StoredTable> tables) {
    this.catalog = catalog;
    this.tables = tables;
    for (StoredTable table : tables) byStore.put(table.store(), table);
  }

  Catalog catalog() {
    return catalog;
  }

  List<StoredTable> tables() {
    return tables;
  }

  /** Null for a secondary index and for a temporary table, neither of which is stored. */
  @Nullable StoredTable find(RecordStore store) {
    return byStore.get(store);
  }

  /** The next catalog. A table whose rows are new gets a number above all that are in use. */
  StoredCatalog changedTo(Catalog after) {
    long last = 0;
    for (StoredTable table : tables) last = Math.max(last, table.number);
    List<Table> byName = new ArrayList<>(after.tables());
    byName.sort(Comparator.comparing(Table::metadataKey));
    List<StoredTable> numbered = new ArrayList<>();
    for (Table table : byName) {
      StoredTable known = find(table.clustered().store());
      numbered.add(
          known == null
              ? new StoredTable(++last, table)
              : known.table == table ? known : new StoredTable(known.number, table));
    }
    return new StoredCatalog(after, numbered);
  }

  /** A record of the counters that have moved since the last call; no pieces if none has. */
  List<byte[]> movedCounters() {
    List<byte[]> pieces = new ArrayList<>(1);
    RecordWriter record = null;
    for (StoredTable table : tables) {
      long next = table.counter();
      if (next == table.loggedCounter) continue;
      if (record == null) record = new RecordWriter(pieces::add);
      record.counter(table, next);
      table.loggedCounter = next;
    }
    if (record != null) record.finish();
    return pieces;
  }
}
