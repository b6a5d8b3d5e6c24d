package io.locksim.engine.ddl;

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

/** Adds secondary indexes to a table whose rows stay where they are. For one thread. */
final class IndexBuild implements Refill {
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Entry(@Nullable Object[] row, IndexRecord record) {}

  private final Table table;
  private final Actor actor;
  private final List<Index> added = new ArrayList<>();

  /** The table is the altered one, whose unpublished stores are to be filled. */
  IndexBuild(Table table, Actor actor) {
    this.table = table;
    this.actor = actor;
    for (Index index : table.indexes()) {
      if (!index.store().isPublished()) added.add(index);
    }
  }

  @Override
  public void fill(ReadView snapshot) {
    if (isIdle()) return;
    List<Entry> entries = new ArrayList<>();
    SnapshotReader.forEachRow(
        table, snapshot, actor, (row, record) -> entries.add(new Entry(row, record)));
    load(entries);
  }

  /**
   * Rows are never written to, so one has changed exactly if its record now holds another array.
   */
  @Override
  public Table catchUp(ReadView snapshot) {
    if (isIdle()) return table;
    SnapshotReader.forEachRow(
        table,
        snapshot,
        actor,
        (row, record) -> {
          if (record.rowIn(ReadView.NEWEST) == row) return;
          for (Index index : added) index.store().unload(row);
        });
    List<Entry> entries = new ArrayList<>();
    SnapshotReader.forEachRow(
        table,
        ReadView.NEWEST,
        actor,
        (row, record) -> {
          if (record.rowIn(snapshot) != row) entries.add(new Entry(row, record));
        });
    load(entries);
    return table;
  }

  /** The snapshot holds purge back, so a tree that is empty now had no row in it either. */
  private boolean isIdle() {
    return added.isEmpty() || table.clustered().tree().firstAfter(SearchKey.START) == null;
  }

  private void load(List<Entry> entries) {
    for (Index index : added) {
      IndexKey key = index.key();
      entries.sort((left, right) -> key.compare(left.row(), right.row(), key.parts()));
      for (Entry entry : entries) {
        actor.throwIfInterrupted();
        IndexRecord clash = Loading.clash(index, entry.row());
        if (clash != null) throw index.duplicateEntry(clash.row());
        index.store().load(entry.row(), entry.record());
      }
    }
  }
}
