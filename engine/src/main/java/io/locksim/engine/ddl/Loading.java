package io.locksim.engine.ddl;

import io.locksim.engine.access.SnapshotReader;
import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.catalog.ForeignKey;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.ReadView;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills stores that nobody else can see yet, and so needs neither locks nor undo. */
final class Loading {
  private Loading() {}

  /** Adds a row, or throws error 1062. */
  static void insert(Table table, @Nullable Object[] row) {
    for (Index index : table.indexes()) {
      if (clash(index, row) != null) throw index.duplicateEntry(row);
    }
    table.load(row);
  }

  /** Removes the rows that have one of this row's unique keys, and counts them. */
  static int removeClashes(Table table, @Nullable Object[] row) {
    int removed = 0;
    for (Index index : table.indexes()) {
      IndexRecord clash = clash(index, row);
      if (clash == null) continue;
      for (Index each : table.indexes()) each.store().unload(clash.row());
      removed++;
    }
    return removed;
  }

  /** The record of a unique index that has the row's key. */
  static @Nullable IndexRecord clash(Index index, @Nullable Object[] row) {
    int parts = index.declaredParts();
    return index.isUnique() && !index.key().hasNull(row, parts)
        ? findLive(index, row, parts)
        : null;
  }

  /**
   * Throws error 1452 unless each row has its parents. {@code shownName} is what the error calls
   * the table.
   */
  static void requireParents(
      DdlContext context, Table child, List<ForeignKeyDef> keys, String shownName) {
    if (keys.isEmpty()) return;
    List<ForeignKey> all = context.catalog().with(child).relationsOf(child).toParents();
    for (ForeignKey key : all) {
      if (keys.stream().noneMatch(each -> each.name().equals(key.definition().name()))) continue;
      SnapshotReader.forEachRow(
          child,
          ReadView.NEWEST,
          context.session().actor(),
          (row, record) -> {
            if (!key.childIndex().key().hasNull(row, key.columnCount()) && !hasParent(key, row)) {
              throw WriteErrors.NO_REFERENCED_ROW.error(
                  key.toString()
                      .replaceFirst(
                          Pattern.quote("`" + child.name() + "`,"),
                          Matcher.quoteReplacement("`" + shownName + "`,")));
            }
          });
    }
  }

  private static boolean hasParent(ForeignKey key, @Nullable Object[] row) {
    Table parent = key.parent();
    Index index = key.parentIndex();
    if (parent == null || index == null) return false;
    @Nullable Object[] sought = new Object[parent.width()];
    for (int i = 0; i < key.columnCount(); i++)
      sought[index.key().part(i).column()] = key.childIndex().key().value(row, i);
    return findLive(index, sought, key.columnCount()) != null;
  }

  private static @Nullable IndexRecord findLive(Index index, @Nullable Object[] row, int parts) {
    IndexRecord record = index.tree().firstAfter(SearchKey.of(index.key(), row, parts, false));
    while (record != null && index.key().compare(record.row(), row, parts) == 0) {
      if (!record.isMarked()) return record;
      record = index.tree().firstAfter(SearchKey.after(index.key(), record.row()));
    }
    return null;
  }
}
