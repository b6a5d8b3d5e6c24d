package io.locksim.engine.ddl;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.model.ReferentialAction;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a foreign key needs of its two tables, and who is related to whom. */
final class ForeignKeyRules {
  /** A foreign key and the table that has it. */
  record Reference(Table child, ForeignKeyDef key) {}

  private ForeignKeyRules() {}

  /**
   * The foreign keys of other tables that name this one, whether it exists or not, the oldest table
   * first.
   */
  static List<Reference> referencesTo(Catalog catalog, MetadataKey parent) {
    List<Reference> references = new ArrayList<>(0);
    for (Table child : catalog.tables()) {
      List<ForeignKeyDef> keys = child.definition().foreignKeys();
      for (int i = 0; i < keys.size(); i++) {
        if (keys.get(i).refersTo(parent.schema(), parent.name())
            && !child.metadataKey().equals(parent))
          references.add(new Reference(child, keys.get(i)));
      }
    }
    if (references.size() > 1)
      references.sort(Comparator.comparingLong(reference -> reference.child().identity().id()));
    return references;
  }

  static Set<MetadataKey> childrenOf(Catalog catalog, MetadataKey parent) {
    Set<MetadataKey> children = new HashSet<>();
    for (Reference reference : referencesTo(catalog, parent))
      children.add(reference.child().metadataKey());
    return children;
  }

  static Set<MetadataKey> parentsOf(List<ForeignKeyDef> keys) {
    Set<MetadataKey> parents = new HashSet<>();
    for (ForeignKeyDef key : keys)
      parents.add(MetadataKey.table(key.parentSchema(), key.parentTable()));
    return parents;
  }

  /** The parents and the children of a table. */
  static Set<MetadataKey> relativesOf(Catalog catalog, TableDef table) {
    Set<MetadataKey> relatives =
        childrenOf(catalog, MetadataKey.table(table.schema(), table.name()));
    relatives.addAll(parentsOf(table.foreignKeys()));
    return relatives;
  }

  static void checkOwnSide(TableDef table) {
    if (table.temporary()) throw ConstraintErrors.CANNOT_ADD_FOREIGN_KEY.error();
    for (ForeignKeyDef key : table.foreignKeys()) {
      for (int position : table.columnIndexes(key.columns())) {
        ColumnDef column = table.columns().get(position);
        if (column.isVirtual())
          throw ConstraintErrors.VIRTUAL_IN_FOREIGN_KEY.error(key.name(), column.name());
        boolean setsNull =
            key.onDelete() == ReferentialAction.SET_NULL
                || key.onUpdate() == ReferentialAction.SET_NULL;
        if (setsNull && !column.nullable())
          throw ConstraintErrors.SET_NULL_NEEDS_NULL.error(column.name(), key.name());
        if (setsNull || key.onUpdate() == ReferentialAction.CASCADE)
          requireFreeToChange(table, key, column);
        if (key.onDelete().changesChild() || key.onUpdate().changesChild())
          requireNoStoredDependent(table, column);
      }
    }
  }

  /**
   * Checks a foreign key against its parent, and returns it with the parent's spelling of its
   * columns.
   */
  static ForeignKeyDef checkAgainst(
      TableDef child, ForeignKeyDef key, TableDef parent, boolean sameCollations) {
    List<String> spelled = new ArrayList<>();
    for (int i = 0; i < key.columns().size(); i++) {
      int position = parent.columnIndex(key.parentColumns().get(i));
      if (position < 0)
        throw ConstraintErrors.NO_PARENT_COLUMN.error(
            key.parentColumns().get(i), key.name(), parent.name());
      ColumnDef referenced = parent.columns().get(position);
      if (referenced.isVirtual())
        throw ConstraintErrors.VIRTUAL_IN_FOREIGN_KEY.error(key.name(), referenced.name());
      ColumnDef own = child.columns().get(child.columnIndex(key.columns().get(i)));
      if (!areCompatible(own.type(), referenced.type(), sameCollations))
        throw ConstraintErrors.INCOMPATIBLE_COLUMNS.error(
            own.name(), referenced.name(), key.name());
      spelled.add(referenced.name());
    }
    return key.withParent(key.parentSchema(), key.parentTable(), List.copyOf(spelled));
  }

  static @Nullable IndexDef indexOn(TableDef table, List<String> columns) {
    return table.indexStartingWith(table.columnIndexes(columns));
  }

  /**
   * Checks the foreign keys that are new in a table against their parents, which must exist unless
   * checks are off.
   */
  static TableDef resolve(DdlContext context, TableDef table, List<ForeignKeyDef> added) {
    if (added.isEmpty()) return table;
    List<ForeignKeyDef> keys = new ArrayList<>(table.foreignKeys());
    for (ForeignKeyDef key : added) {
      Table other = context.catalog().table(key.parentSchema(), key.parentTable());
      TableDef parent =
          key.refersTo(table.schema(), table.name())
              ? table
              : other == null ? null : other.definition();
      if (parent == null || parent.engine() != StorageEngine.INNODB) {
        if (context.session().checksForeignKeys())
          throw ConstraintErrors.NO_PARENT_TABLE.error(key.parentTable());
        continue;
      }
      ForeignKeyDef resolved = checkAgainst(table, key, parent, true);
      requireParentIndex(key, parent);
      if (key.refersTo(table.schema(), table.name())) requireSecondIndex(table, resolved);
      keys.replaceAll(each -> each.name().equals(key.name()) ? resolved : each);
    }
    return table.withForeignKeys(List.copyOf(keys));
  }

  /**
   * Checks a table that is to take a name against the foreign keys that already refer to that name.
   */
  static void checkAsParent(Catalog catalog, TableDef parent) {
    for (Reference reference :
        referencesTo(catalog, MetadataKey.table(parent.schema(), parent.name()))) {
      if (parent.engine() != StorageEngine.INNODB) return;
      checkAgainst(reference.child().definition(), reference.key(), parent, true);
      requireParentIndex(reference.key(), parent);
    }
  }

  /** The names of foreign keys are unique in their schema, and so are those of checks. */
  static void requireUniqueNames(Catalog catalog, TableDef table) {
    if (table.foreignKeys().isEmpty() && table.checks().isEmpty()) return;
    for (Table each : catalog.tables()) {
      TableDef other = each.definition();
      if (!other.schema().equals(table.schema()) || other.name().equals(table.name())) continue;
      for (ForeignKeyDef key : table.foreignKeys()) {
        for (ForeignKeyDef taken : other.foreignKeys()) {
          if (taken.name().equalsIgnoreCase(key.name()))
            throw ConstraintErrors.DUPLICATE_FOREIGN_KEY.error(key.name());
        }
      }
      for (CheckDef check : table.checks()) {
        for (CheckDef taken : other.checks()) {
          if (taken.name().equalsIgnoreCase(check.name()))
            throw ConstraintErrors.DUPLICATE_CHECK.error(check.name());
        }
      }
    }
  }

  private static void requireParentIndex(ForeignKeyDef key, TableDef parent) {
    if (indexOn(parent, key.parentColumns()) == null)
      throw ConstraintErrors.NO_PARENT_INDEX.error(key.name(), parent.name());
  }

  /** Where columns refer to themselves, one index cannot serve as both ends. */
  private static void requireSecondIndex(TableDef table, ForeignKeyDef key) {
    int[] columns = table.columnIndexes(key.columns());
    if (key.columns().equals(key.parentColumns())
        && table.indexes().stream().filter(index -> index.startsWith(columns)).count() < 2)
      throw ConstraintErrors.NO_PARENT_INDEX.error(key.name(), table.name());
  }

  /** InnoDB changes a child's column without computing or checking anything. */
  private static void requireFreeToChange(TableDef table, ForeignKeyDef key, ColumnDef column) {
    if (column.isGenerated()) {
      throw ConstraintErrors.ACTION_ON_GENERATED.error(
          key.onUpdate().changesChild()
              ? "ON UPDATE " + key.onUpdate().sql()
              : "ON DELETE SET NULL");
    }
    for (CheckDef check : table.checks()) {
      if (Syntax.reads(check.condition(), column.name()))
        throw ConstraintErrors.CHECK_ON_ACTION_COLUMN.error(
            column.name(), check.name(), key.name());
    }
  }

  private static void requireNoStoredDependent(TableDef table, ColumnDef base) {
    for (ColumnDef column : table.columns()) {
      if (column.defaultValue() instanceof ColumnDefault.Generated rule
          && rule.stored()
          && Syntax.reads(rule.expression(), base.name()))
        throw ConstraintErrors.CANNOT_ADD_FOREIGN_KEY.error();
    }
  }

  private static boolean areCompatible(SqlType child, SqlType parent, boolean sameCollations) {
    if (child.carrier() != parent.carrier()) return false;
    return switch (child.carrier()) {
      case TEXT -> !sameCollations || child.collation() == parent.collation();
      case BYTES, DECIMAL, TIME -> true;
      case LONG -> child.kind() == parent.kind() && child.unsigned() == parent.unsigned();
      case DATE_TIME -> (child.kind() == TypeKind.DATE) == (parent.kind() == TypeKind.DATE);
      default -> child.kind() == parent.kind();
    };
  }
}
