package io.locksim.engine.catalog;

import io.locksim.engine.btree.BTree;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.txn.RecordStore;
import org.jspecify.annotations.Nullable;

/** An index of one version of a table. Immutable. */
public final class Index implements RecordStore.Naming {
  private final TableDef table;
  private final IndexDef definition;
  private final IndexKey key;
  private final RecordStore store;

  Index(TableDef table, IndexDef definition, IndexKey key, RecordStore store) {
    this.table = table;
    this.definition = definition;
    this.key = key;
    this.store = store;
  }

  public IndexDef definition() {
    return definition;
  }

  /** The declared parts, and then those of the clustered key that they lack. */
  public IndexKey key() {
    return key;
  }

  public RecordStore store() {
    return store;
  }

  public BTree<IndexRecord> tree() {
    return store.tree();
  }

  public boolean isClustered() {
    return store.isClustered();
  }

  public boolean isUnique() {
    return definition.isUnique();
  }

  public int declaredParts() {
    return definition.parts().size();
  }

  /** Whether an entry holds the whole value of a column. */
  public boolean holds(int column) {
    for (int i = 0; i < key.parts(); i++) {
      if (key.part(i).column() == column && key.part(i).prefixLength() == 0) return true;
    }
    return false;
  }

  /** Error 1062 for a row that clashes here. */
  public SqlError duplicateEntry(@Nullable Object[] row) {
    return WriteErrors.DUPLICATE_ENTRY.error(
        KeyFormats.forError(key, row, declaredParts()), table.name() + "." + indexName());
  }

  @Override
  public String schemaName() {
    return table.schema();
  }

  @Override
  public String tableName() {
    return table.name();
  }

  @Override
  public String indexName() {
    return definition.name();
  }

  @Override
  public boolean takesRowLocks() {
    return table.engine() == StorageEngine.INNODB && !table.temporary();
  }

  @Override
  public String lockData(@Nullable Object[] row) {
    return KeyFormats.lockData(table, key, row);
  }

  @Override
  public String keyText(@Nullable Object[] row) {
    return KeyFormats.forPeople(table, key, row);
  }
}
