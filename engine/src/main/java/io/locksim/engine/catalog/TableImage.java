package io.locksim.engine.catalog;

import io.locksim.engine.btree.Position;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.txn.RecordStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows and counters of a table at one moment. Immutable: it shares the rows, which nobody
 * writes to, with the table and with every copy.
 */
public final class TableImage {
  /** An index's records in order: the place of each in {@link #rows}, and its key's prefix. */
  private static final class Entries {
    final int[] places;
    final long[] prefixes;

    Entries(IndexKey key, List<@Nullable Object[]> rows) {
      places =
          IntStream.range(0, rows.size())
              .boxed()
              .sorted((a, b) -> key.compare(rows.get(a), rows.get(b), key.parts()))
              .mapToInt(Integer::intValue)
              .toArray();
      prefixes =
          IntStream.of(places)
              .mapToLong(place -> key.prefix(rows.get(place), key.parts(), false))
              .toArray();
    }
  }

  private final TableDef definition;
  private final IndexKey clusteredKey;
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** For each index, the clustered one first. */
  private final List<Entries> entries = new ArrayList<>();

  private final long nextAutoIncrement;
  private final long lastRowId;

  /** Takes what is committed. No transaction may commit meanwhile. */
  public TableImage(Table table) {
    definition = table.definition();
    clusteredKey = table.clustered().key();
    nextAutoIncrement = table.identity().autoIncrement().peek();
    lastRowId = table.identity().lastRowId();
    Position<IndexRecord> position = new Position<>(table.clustered().tree());
    position.seekShared(SearchKey.START);
    for (IndexRecord record = position.record(); record != null; record = position.record()) {
      @Nullable Object[] row = record.rowIn(ReadView.LAST_COMMITTED);
      if (row != null) rows.add(row);
      position.advance();
    }
    position.release();
    for (Index index : table.indexes()) entries.add(new Entries(index.key(), rows));
  }

  public TableDef definition() {
    return definition;
  }

  /** In the order of the clustered index. */
  public List<@Nullable Object[]> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The row that has the same clustered key as the given one, if there is one. */
  public @Nullable Object @Nullable [] rowLike(@Nullable Object[] key) {
    int place =
        Collections.binarySearch(
            rows, key, (a, b) -> clusteredKey.compare(a, b, clusteredKey.parts()));
    return place < 0 ? null : rows.get(place);
  }

  /** A new table with these rows and counters. */
  public Table copy(Storage storage) {
    Table table = new Table(definition, storage);
    IndexRecord[] records = new IndexRecord[rows.size()];
    for (int i = 0; i < records.length; i++) records[i] = RecordStore.newRecord(rows.get(i), null);
    table.clustered().tree().fill(records, entries.get(0).prefixes);
    for (int index = 1; index < entries.size(); index++) {
      Entries order = entries.get(index);
      IndexRecord[] secondary = new IndexRecord[records.length];
      for (int i = 0; i < secondary.length; i++) {
        IndexRecord parent = records[order.places[i]];
        secondary[i] = RecordStore.newRecord(parent.row(), parent);
      }
      table.indexes().get(index).tree().fill(secondary, order.prefixes);
    }
    restoreCounters(table);
    return table;
  }

  /**
   * Puts back the row with this clustered key. No transaction may be using the table, and purge
   * must have caught up.
   */
  public void restoreRow(Table table, @Nullable Object[] key) {
    IndexRecord present = table.clustered().tree().firstAfter(SearchKey.before(clusteredKey, key));
    @Nullable Object[] wanted = rowLike(key);
    if (present != null && clusteredKey.compare(present.row(), key, clusteredKey.parts()) == 0) {
      assert present.newest() == null && !present.hasLocks() : "the table is at rest";
      if (present.row() == wanted) return;
      for (Index index : table.indexes()) index.store().unload(present.row());
    }
    if (wanted != null) table.load(wanted);
  }

  public void restoreCounters(Table table) {
    table.identity().autoIncrement().reset(nextAutoIncrement);
    table.identity().resetRowId(lastRowId);
  }
}
