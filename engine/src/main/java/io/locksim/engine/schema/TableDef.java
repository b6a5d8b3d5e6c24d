package io.locksim.engine.schema;

import io.locksim.engine.model.IndexKind;
import io.locksim.engine.value.Collation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table.
 *
 * @param columns with the hidden ones last
 * @param indexes in the order in which SHOW CREATE TABLE lists them. If an InnoDB table has a
 *     primary key, or else a unique index on whole NOT NULL columns, that is the first, and holds
 *     the rows.
 * @param options those that change nothing here but are shown again, such as COMMENT, by upper-case
 *     name
 */
public record TableDef(
    String schema,
    String name,
    List<ColumnDef> columns,
    List<IndexDef> indexes,
    List<ForeignKeyDef> foreignKeys,
    List<CheckDef> checks,
    StorageEngine engine,
    Collation collation,
    boolean temporary,
    Map<String, String> options) {

  public TableDef withForeignKeys(List<ForeignKeyDef> others) {
    return new TableDef(
        schema, name, columns, indexes, others, checks, engine, collation, temporary, options);
  }

  /** A column's position, or -1. Column names ignore case. */
  public int columnIndex(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equalsIgnoreCase(column)) return i;
    }
    return -1;
  }

  public int[] columnIndexes(List<String> names) {
    int[] positions = new int[names.size()];
    for (int i = 0; i < positions.length; i++) positions[i] = columnIndex(names.get(i));
    return positions;
  }

  /**
   * An index that can serve a foreign key on these columns, if need be with the clustered key that
   * ends its entries.
   */
  public @Nullable IndexDef indexStartingWith(int[] positions) {
    for (IndexDef index : indexes) {
      if (index.startsWith(positions)) return index;
    }
    for (IndexDef index : indexes) {
      if (!hasRowId() && IndexDef.startsWith(index.partsWith(indexes.get(0)), positions))
        return index;
    }
    return null;
  }

  /** The position of the AUTO_INCREMENT column, or -1. */
  public int autoIncrementColumn() {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).autoIncrement()) return i;
    }
    return -1;
  }

  /**
   * Whether the rows are ordered by a hidden row id, which then follows the columns in each row.
   */
  public boolean hasRowId() {
    if (engine != StorageEngine.INNODB || indexes.isEmpty() || !indexes.get(0).isUnique())
      return true;
    IndexDef first = indexes.get(0);
    if (first.kind() == IndexKind.PRIMARY) return false;
    for (KeyPart part : first.parts()) {
      if (part.prefixLength() > 0
          || columns.get(part.column()).nullable()
          || columns.get(part.column()).isVirtual()) return true;
    }
    return false;
  }
}
