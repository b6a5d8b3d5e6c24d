package io.locksim.engine.durable;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import io.locksim.engine.value.Carrier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows during recovery. They are gathered first and indexed once, at the end, so that a
 * row that was written a thousand times costs its indexes no more than any other. For one thread.
 */
final class ReplayedTable {

  private static final Object[] DELETED = {};

  private final Comparator<@Nullable Object[]> order;

  /** The rows that came in the order of their keys, as all of a checkpoint's do. */
  private final List<@Nullable Object[]> ascending = new ArrayList<>();

  /** What came out of order, by key. It wins over {@link #ascending}. */
  private final TreeMap<@Nullable Object[], @Nullable Object[]> overrides;

  private final IndexKey key;
  private final Carrier[] carriers;
  private Table table;

  /** The table is empty, and stays so until {@link #fill}. */
  ReplayedTable(Table table) {
    this.table = table;
    key = table.clustered().key();
    carriers = ValueFormat.carriersOf(table);
    order = (left, right) -> key.compare(left, right, key.parts());
    overrides = new TreeMap<>(order);
  }

  /** Takes a definition that has the same rows under the same key. */
  void redefine(Table other) {
    if (!Arrays.equals(carriers, ValueFormat.carriersOf(other)))
      throw Decoder.nonsense("a table's rows do not fit its new definition");
    table = other;
  }

  void setCounter(long next) {
    table.identity().autoIncrement().reset(next);
  }

  /** Adds a row whose key is new. */
  void load(Decoder in) {
    @Nullable Object[] row = readRow(in);
    if (appended(row)) return;
    if (Collections.binarySearch(ascending, row, order) >= 0 || overrides.put(row, row) != null)
      throw Decoder.nonsense(
          "two rows of " + table.name() + " have the key " + table.clustered().keyText(row));
  }

  void put(Decoder in) {
    @Nullable Object[] row = readRow(in);
    if (!appended(row)) overrides.put(row, row);
  }

  /** The row need not be there: a checkpoint's scan may have come after its deletion. */
  void delete(Decoder in) {
    @Nullable Object[] row = new Object[carriers.length];
    for (int i = 0; i < key.parts(); i++)
      row[key.part(i).column()] = ValueFormat.read(in, key.type(i).carrier());
    if (!isPastTheEnd(row)) overrides.put(row, DELETED);
  }

  /** Puts the rows into the table, and returns it. */
  Table fill() {
    List<@Nullable Object[]> rows = mergedRows();
    if (rows.isEmpty()) return table;
    IndexRecord[] records = new IndexRecord[rows.size() - 1];
    for (int i = 0; i < records.length; i++) records[i] = RecordStore.newRecord(rows.get(i), null);
    for (Index index : table.indexes())
      index.tree().fill(index.isClustered() ? records : IndexEntries.of(index.key(), records));
    // The last row goes in the usual way, which also tells the table its greatest row id.
    table.load(rows.get(records.length));
    return table;
  }

  private List<@Nullable Object[]> mergedRows() {
    List<@Nullable Object[]> rows = new ArrayList<>(ascending.size());
    Iterator<Map.Entry<@Nullable Object[], @Nullable Object[]>> entries =
        overrides.entrySet().iterator();
    Map.Entry<@Nullable Object[], @Nullable Object[]> override =
        entries.hasNext() ? entries.next() : null;
    for (@Nullable Object[] row : ascending) {
      boolean replaced = false;
      while (override != null && !replaced) {
        int comparison = order.compare(override.getKey(), row);
        if (comparison > 0) break;
        if (override.getValue() != DELETED) rows.add(override.getValue());
        replaced = comparison == 0;
        override = entries.hasNext() ? entries.next() : null;
      }
      if (!replaced) rows.add(row);
    }
    return rows;
  }

  private boolean appended(@Nullable Object[] row) {
    return isPastTheEnd(row) && ascending.add(row);
  }

  private boolean isPastTheEnd(@Nullable Object[] row) {
    return ascending.isEmpty() || order.compare(ascending.get(ascending.size() - 1), row) < 0;
  }

  private @Nullable Object[] readRow(Decoder in) {
    @Nullable Object[] row = new Object[carriers.length];
    for (int i = 0; i < row.length; i++) row[i] = ValueFormat.read(in, carriers[i]);
    return row;
  }
}
