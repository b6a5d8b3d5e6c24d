package io.locksim.engine.system;

import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.IndexKey;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import io.locksim.engine.wait.Actor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies that a table's indexes are in order and agree with its rows, as one view sees them. */
final class TableCheck {
  private TableCheck() {}

  /** The first fault of each index that has one. */
  static List<String> faultsOf(Table table, ReadView view, Actor actor) {
    List<String> faults = new ArrayList<>();
    long[] rows = {0};
    SnapshotReader.forEachRow(table, view, actor, (row, record) -> rows[0]++);
    for (Index index : table.indexes()) {
      String fault = faultOf(index, rows[0], view, actor);
      if (fault != null) faults.add("Index '" + index.indexName() + "' " + fault + ".");
    }
    return faults;
  }

  /**
   * Each entry has the whole key of a row, no two have the same, and there are as many as rows. So
   * each row has exactly one. Every step is a search from the root, which tests the branches too.
   */
  private static @Nullable String faultOf(Index index, long rows, ReadView view, Actor actor) {
    IndexKey key = index.key();
    long entries = 0;
    @Nullable Object[] previous = null;
    for (IndexRecord record = index.tree().firstAfter(SearchKey.START);
        record != null;
        record = index.tree().firstAfter(SearchKey.after(key, record.row()))) {
      actor.step();
      @Nullable Object[] entry = record.rowIn(view);
      if (entry == null) continue;
      @Nullable Object[] row = record.clustered().rowIn(view);
      if (row == null || key.compare(entry, row, key.parts()) != 0)
        return "has an entry for no row: " + index.keyText(entry);
      if (previous != null && key.compare(previous, entry, key.parts()) >= 0)
        return "is out of order at " + index.keyText(entry);
      int declared = index.declaredParts();
      if (previous != null
          && index.isUnique()
          && !key.hasNull(entry, declared)
          && key.compare(previous, entry, declared) == 0)
        return "has a duplicate: " + index.keyText(entry);
      previous = entry;
      entries++;
    }
    return entries == rows ? null : "contains " + entries + " entries, should be " + rows;
  }
}
