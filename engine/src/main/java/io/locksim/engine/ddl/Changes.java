package io.locksim.engine.ddl;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.Alteration;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.TableOptions;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Session;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The difference between a table and its altered self, which decides the algorithms that InnoDB can
 * use and the stores that can be kept. Immutable once made.
 */
final class Changes {
  /**
   * Why a cheaper algorithm or lock will not do, as the error words it. An empty reason is not
   * given.
   */
  record Obstacle(String forInstant, String forInPlace) {
    static final Obstacle UNSTATED = because("");

    static final Obstacle NO_PRIMARY_KEY =
        because("Dropping a primary key is not allowed without also adding a new primary key");
    static final Obstacle VIRTUAL_COLUMNS =
        because(
            "INPLACE ADD or DROP of virtual columns cannot be combined with other ALTER TABLE actions");

    static Obstacle because(String reason) {
      return new Obstacle(reason, reason);
    }
  }

  private final DraftEditor.Edit edit;
  private final TableDef before;
  private final TableDef after;
  private final Map<String, Index> keptIndexes = new HashMap<>();

  /** Set if only a copy will do. */
  private @Nullable Obstacle needsCopy;

  /** Set if writers must be kept out of a change in place. */
  private @Nullable String needsLock;

  private boolean instant = true;
  private boolean rebuilds;
  private boolean changesLayout;
  private boolean changesStoredColumns;
  private boolean changesVirtualColumns;
  private boolean addsOrDropsVirtualColumns;
  private boolean changesUniqueIndexes;

  /** Whether the engine has work beside that on columns and plain indexes. */
  private boolean changesSettings;

  private boolean addsCheck;
  private boolean ordersRows;

  Changes(Session session, Table table, DraftEditor.Edit edit, Ddl.AlterTable statement) {
    this.edit = edit;
    before = edit.before();
    after = edit.after();
    compareColumns(session);
    compareIndexes(table);
    compareConstraints(session);
    readStatement(statement);
    if (rebuilds || needsLock != null || needsCopy != null) instant = false;
    if (before.engine() != after.engine()
        || before.temporary()
        || (before.engine() != StorageEngine.INNODB
            && (rebuilds
                || changesLayout
                || changesIndexes(table)
                || before.collation() != after.collation()))) copyBecause(Obstacle.UNSTATED);
  }

  boolean canBeInstant() {
    return instant && needsCopy == null && !(addsOrDropsVirtualColumns && changesSettings);
  }

  /** Why the change cannot be made in place, if it cannot. */
  @Nullable Obstacle obstacleToInPlace() {
    if (bypassesEngine()) return Obstacle.UNSTATED;
    if (needsCopy != null
        || !changesVirtualColumns
        || !(changesStoredColumns || rebuilds || changesUniqueIndexes || changesSettings))
      return needsCopy;
    return Obstacle.VIRTUAL_COLUMNS;
  }

  @Nullable String reasonForLock() {
    return needsLock;
  }

  /** Whether the copy is the server's own demand, so that the engine is never asked. */
  boolean bypassesEngine() {
    return addsCheck || ordersRows || before.temporary() || before.engine() != after.engine();
  }

  /** Whether the change is instant even when INPLACE is asked for. */
  boolean touchesNoRecord() {
    return canBeInstant() && !changesStoredColumns;
  }

  /**
   * Whether each row must be made anew. Here that is so for a virtual column too, since rows hold
   * them.
   */
  boolean needsNewRows() {
    return rebuilds || changesLayout;
  }

  /** By new name, the indexes whose records can stay if the rows do. */
  Map<String, Index> keptIndexes() {
    return keptIndexes;
  }

  private void compareColumns(Session session) {
    int lastStored = -1;
    boolean addedVirtual = false;
    for (int i = 0; i < after.columns().size(); i++) {
      ColumnDef column = after.columns().get(i);
      int origin = edit.origins().get(i);
      changesLayout |= origin != i;
      if (origin < 0) {
        added(column, i);
        addedVirtual |= column.isVirtual() && column.visibility() != ColumnDef.Visibility.HIDDEN;
        continue;
      }
      compare(
          session,
          before.columns().get(origin),
          column,
          isIndexed(before, origin) && isIndexed(after, i));
      if (column.isVirtual()) {
        changesVirtualColumns |= origin != i;
        if (addedVirtual) copyBecause(Obstacle.VIRTUAL_COLUMNS);
      } else {
        rebuilds |= origin < lastStored;
        lastStored = origin;
      }
    }
    for (int old = 0; old < before.columns().size(); old++) {
      if (!edit.origins().contains(old)) addedOrDropped(before.columns().get(old));
    }
  }

  private void added(ColumnDef column, int position) {
    addedOrDropped(column);
    if (column.autoIncrement()) needsLock = "Adding an auto-increment column requires a lock";
    if (column.isVirtual() && isIndexed(after, position))
      needsLock = "ADD COLUMN col...VIRTUAL, ADD INDEX(col)";
    if (!column.isVirtual() && TableDraft.expressionOf(column) != null)
      copyBecause(Obstacle.UNSTATED);
  }

  private void addedOrDropped(ColumnDef column) {
    changesLayout = true;
    changesVirtualColumns |= column.isVirtual();
    addsOrDropsVirtualColumns |= column.isVirtual();
    changesStoredColumns |= !column.isVirtual();
    if (!column.isVirtual() && "COMPRESSED".equals(before.options().get("ROW_FORMAT")))
      instant = false;
  }

  private void compare(Session session, ColumnDef old, ColumnDef column, boolean indexed) {

    TypeChange change =
        column.autoIncrement() != old.autoIncrement()
            ? TypeChange.COPY
            : TypeChange.between(old.type(), column.type(), indexed);
    if (change == TypeChange.COPY) {
      copyBecause(
          column.isVirtual()
              ? Obstacle.UNSTATED
              : new Obstacle(
                  "Need to rebuild the table to change column type",
                  "Cannot change column type INPLACE"));
    }
    changesSettings |=
        column.visibility() != ColumnDef.Visibility.HIDDEN
            && (change != TypeChange.NONE || !old.name().equals(column.name()));
    if (change == TypeChange.IN_PLACE) {
      instant = false;
      rebuilds |= before.engine() != StorageEngine.INNODB;
    }
    changesLayout |= !TypeChange.keepsValues(old.type(), column.type());
    if (column.defaultValue() instanceof ColumnDefault.Generated rule
        && !(old.defaultValue() instanceof ColumnDefault.Generated was
            && Syntax.same(was.expression(), rule.expression()))) copyBecause(Obstacle.UNSTATED);
    if (old.isGenerated() && !column.isGenerated()) copyBecause(Obstacle.UNSTATED);
    if (column.visibility() == ColumnDef.Visibility.HIDDEN) return;
    rebuilds |= old.nullable() != column.nullable();
    if (old.nullable() && !column.nullable() && !session.sqlModes().isStrict())
      copyBecause(
          Obstacle.because("cannot silently convert NULL values, as required in this SQL_MODE"));
  }

  private void compareIndexes(Table table) {
    for (IndexDef index : after.indexes()) {
      Index old = table.index(edit.renamedIndexes().getOrDefault(index.name(), index.name()));
      if (old == null || !hasSameRecords(old.definition(), index)) {
        instant = false;
        changesUniqueIndexes |= index.isUnique();
        continue;
      }
      keptIndexes.put(index.name(), old);
      IndexDef was = old.definition();
      instant &=
          was.name().equals(index.name())
              && was.visible() == index.visible()
              && was.comment().equals(index.comment());
    }
    instant &= keptIndexes.size() == before.indexes().size();
    for (IndexDef old : before.indexes())
      changesUniqueIndexes |= old.isUnique() && !keptIndexes.containsValue(table.index(old.name()));
    boolean newClustered =
        !after.hasRowId() && !keptIndexes.containsKey(after.indexes().get(0).name());
    if (!table.hasRowId() && !keptIndexes.containsValue(table.clustered()) && !newClustered)
      copyBecause(Obstacle.NO_PRIMARY_KEY);
    if (after.hasRowId()) {
      if (table.hasRowId()) keptIndexes.put(table.clustered().indexName(), table.clustered());
      else copyBecause(Obstacle.NO_PRIMARY_KEY);
    } else {
      rebuilds |= keptIndexes.get(after.indexes().get(0).name()) != table.clustered();
    }
  }

  private boolean changesIndexes(Table table) {
    return keptIndexes.size() != table.indexes().size()
        || before.indexes().size() != after.indexes().size();
  }

  private boolean hasSameRecords(IndexDef old, IndexDef index) {
    if (old.kind() != index.kind() || old.parts().size() != index.parts().size()) return false;
    for (int i = 0; i < old.parts().size(); i++) {
      KeyPart part = index.parts().get(i);
      if (!old.parts().get(i).isOn(edit.origins().get(part.column()), part)) return false;
    }
    return true;
  }

  private void compareConstraints(Session session) {
    instant &=
        edit.addedForeignKeys().isEmpty()
            && before.foreignKeys().size() == after.foreignKeys().size();
    if (!edit.addedForeignKeys().isEmpty() && session.checksForeignKeys())
      copyBecause(Obstacle.because("Adding foreign keys needs foreign_key_checks=OFF"));
    for (CheckDef check : after.checks()) {
      addsCheck |=
          check.enforced()
              && before.checks().stream()
                  .noneMatch(
                      old ->
                          old.enforced()
                              && old.name().equals(check.name())
                              && Syntax.same(old.condition(), check.condition()));
    }
    if (addsCheck) copyBecause(Obstacle.UNSTATED);
  }

  private void readStatement(Ddl.AlterTable statement) {
    TableOptions options = statement.options();
    instant &= options.isEmpty();
    changesSettings |= !options.isEmpty();
    rebuilds |= before.engine() != StorageEngine.INNODB && options.autoIncrement() != null;
    rebuilds |=
        options.engine() != null
            || options.others().containsKey("ROW_FORMAT")
            || options.others().containsKey("KEY_BLOCK_SIZE");
    for (Alteration clause : statement.alterations()) {
      rebuilds |= clause instanceof Alteration.Rebuild;
      rebuilds |=
          before.engine() != StorageEngine.INNODB
              && (clause instanceof Alteration.Drop
                  || clause instanceof Alteration.Add
                  || clause instanceof Alteration.ShowColumn);
      if (clause instanceof Alteration.Convert || clause instanceof Alteration.RenameIndex) {
        instant = false;
        changesSettings = true;
      }
      changesSettings |= clause instanceof Alteration.ShowIndex;
      if (clause instanceof Alteration.Order) {
        ordersRows = true;
        copyBecause(Obstacle.UNSTATED);
      }
    }
  }

  private void copyBecause(Obstacle obstacle) {
    if (needsCopy == null)
      needsCopy = before.engine() == StorageEngine.INNODB ? obstacle : Obstacle.UNSTATED;
  }

  private static boolean isIndexed(TableDef table, int column) {
    for (IndexDef index : table.indexes()) {
      for (KeyPart part : index.parts()) {
        if (part.column() == column) return true;
      }
    }
    return false;
  }
}
