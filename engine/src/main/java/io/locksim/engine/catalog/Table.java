package io.locksim.engine.catalog;

import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.txn.IndexRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of a table: a definition and its indexes. Immutable; the stores are thread-safe. */
public final class Table {
  private final TableDef definition;
  private final TableIdentity identity;
  private final MetadataKey metadataKey;
  private final List<Index> indexes;
  private final boolean hasRowId;
  private final int autoIncrementColumn;

  /** An empty table. */
  public Table(TableDef definition, Storage storage) {
    this(definition, new TableIdentity(storage.nextTableId(), definition), storage, null, Map.of());
  }

  private Table(
      TableDef definition,
      TableIdentity identity,
      Storage storage,
      @Nullable Table before,
      Map<String, Index> kept) {
    this.definition = definition;
    this.identity = identity;
    metadataKey = MetadataKey.table(definition.schema(), definition.name());
    hasRowId = definition.hasRowId();
    autoIncrementColumn = definition.autoIncrementColumn();
    List<IndexDef> all = new ArrayList<>(definition.indexes());
    if (hasRowId) {
      List<KeyPart> rowId = List.of(new KeyPart(definition.columns().size(), 0, false));
      all.add(0, new IndexDef("GEN_CLUST_INDEX", IndexKind.PRIMARY, rowId, true, true, "", ""));
    }
    List<Index> built = new ArrayList<>();
    for (IndexDef index : all) {
      IndexKey key = new IndexKey(definition, index.partsWith(all.get(0)));
      Index old = kept.get(index.name());
      built.add(
          new Index(
              definition,
              index,
              key,
              old != null ? old.store() : storage.newStore(key, built.isEmpty())));
    }
    if (before != null) built.subList(1, built.size()).sort(new ByAge(before));
    indexes = List.copyOf(built);
  }

  /**
   * The same table under another definition. {@code kept} gives, by an index's new name, the
   * present one whose records it takes over. The others start empty and are the caller's to fill.
   * An index can be kept only if the layout of the rows and the types in its key stay as they are.
   */
  public Table redefined(TableDef other, Storage storage, Map<String, Index> kept) {
    return new Table(other, identity, storage, this, kept);
  }

  /**
   * The same table and indexes under a definition that differs only in its names or constraints.
   */
  public Table redefined(TableDef other, Storage storage) {
    Map<String, Index> kept = new HashMap<>();
    for (Index index : indexes) kept.put(index.indexName(), index);
    return redefined(other, storage, kept);
  }

  public TableDef definition() {
    return definition;
  }

  public TableIdentity identity() {
    return identity;
  }

  public MetadataKey metadataKey() {
    return metadataKey;
  }

  public String name() {
    return definition.name();
  }

  public List<ColumnDef> columns() {
    return definition.columns();
  }

  /** The clustered index first, then the others in the order in which a write visits them. */
  public List<Index> indexes() {
    return indexes;
  }

  public Index clustered() {
    return indexes.get(0);
  }

  public boolean hasRowId() {
    return hasRowId;
  }

  /** Its position, or -1. */
  public int autoIncrementColumn() {
    return autoIncrementColumn;
  }

  /** The length of a row's array. */
  public int width() {
    return columns().size() + (hasRowId ? 1 : 0);
  }

  public boolean isTransactional() {
    return definition.engine() == StorageEngine.INNODB;
  }

  public boolean takesRowLocks() {
    return clustered().takesRowLocks();
  }

  public @Nullable Index index(String name) {
    for (Index index : indexes) {
      if (index.indexName().equalsIgnoreCase(name)) return index;
    }
    return null;
  }

  /** The first index that starts with these columns: the one that a foreign key uses. */
  public @Nullable Index indexStartingWith(int[] columns) {
    for (Index index : indexes) {
      if (index.definition().startsWith(columns)) return index;
    }
    IndexDef extended = definition.indexStartingWith(columns);
    return extended == null ? null : index(extended.name());
  }

  /**
   * Adds a row that every view sees, with no check, lock or undo, to a table that no transaction
   * uses yet. A row id that is null is assigned.
   */
  public void load(@Nullable Object[] row) {
    if (hasRowId) {
      if (row[row.length - 1] instanceof Long rowId) {
        identity.sawRowId(rowId);
      } else {
        row[row.length - 1] = identity.nextRowId();
      }
    }
    IndexRecord record = clustered().store().load(row, null);
    for (int i = 1; i < indexes.size(); i++) indexes.get(i).store().load(row, record);
  }

  /**
   * Makes this the version that names the stores. Views older than the number cannot read new ones.
   */
  public void publish(long commitNumber) {
    identity.published = definition;
    for (Index index : indexes) index.store().publish(index, commitNumber);
  }

  /** Kept indexes stay in their order, and one that is added in place comes after them. */
  private record ByAge(Table before) implements Comparator<Index> {
    @Override
    public int compare(Index left, Index right) {
      return Integer.compare(place(left), place(right));
    }

    private int place(Index index) {
      int place = 0;
      while (place < before.indexes.size() && before.indexes.get(place).store() != index.store())
        place++;
      return place;
    }
  }
}
