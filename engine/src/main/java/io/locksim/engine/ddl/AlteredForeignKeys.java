package io.locksim.engine.ddl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.TableDef;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks that an altered table still serves the foreign keys that it had, and those that refer to
 * it.
 */
final class AlteredForeignKeys {
  private final DdlContext context;
  private final DraftEditor.Edit edit;
  private final List<ForeignKeyRules.Reference> references;
  private final List<ForeignKeyDef> kept = new ArrayList<>();

  AlteredForeignKeys(DdlContext context, Table table, DraftEditor.Edit edit) {
    this.context = context;
    this.edit = edit;
    references =
        table.definition().temporary()
            ? List.of()
            : ForeignKeyRules.referencesTo(context.catalog(), table.metadataKey());
    for (ForeignKeyDef key : edit.after().foreignKeys()) {
      if (edit.addedForeignKeys().stream().noneMatch(added -> added.name().equals(key.name())))
        kept.add(key);
    }
  }

  void check() {
    TableDef before = edit.before();
    TableDef after = edit.after();
    if (before.engine() != after.engine() && (!kept.isEmpty() || !references.isEmpty()))
      throw ConstraintErrors.ENGINE_IN_FOREIGN_KEY.error();
    boolean strict = context.session().checksForeignKeys();
    for (ForeignKeyDef key : kept) {
      requireIndex(oldForm(key).columns(), key.columns());
      Table parent = context.catalog().table(key.parentSchema(), key.parentTable());
      boolean own = key.refersTo(before.schema(), before.name());
      if (parent != null)
        ForeignKeyRules.checkAgainst(after, key, own ? after : parent.definition(), strict);
      if (own) requireIndex(oldForm(key).parentColumns(), key.parentColumns());
    }
    for (ForeignKeyRules.Reference reference : references) {
      ForeignKeyDef key = reference.key();
      for (String column : key.parentColumns()) {
        if (edit.newName(column) == null)
          throw ConstraintErrors.PARENT_COLUMN_NEEDED.error(
              column, key.name(), reference.child().name());
      }
      ForeignKeyDef followed = follow(key);
      ForeignKeyRules.checkAgainst(reference.child().definition(), followed, after, strict);
      requireIndex(key.parentColumns(), followed.parentColumns());
    }
  }

  /**
   * A copy checks no foreign key that the table had, so it may not change a value that one depends
   * on.
   */
  void checkForCopy() {
    for (ForeignKeyDef key : kept) {
      for (String column : oldForm(key).columns()) {
        if (mayChangeValues(column))
          throw ConstraintErrors.CHILD_COLUMN_FIXED.error(column, key.name());
      }
    }
    TableDef before = edit.before();
    for (ForeignKeyDef key : kept) {
      if (key.refersTo(before.schema(), before.name()))
        requireSameParentValues(before, oldForm(key));
    }
    for (ForeignKeyRules.Reference reference : references)
      requireSameParentValues(reference.child().definition(), reference.key());
  }

  private void requireSameParentValues(TableDef child, ForeignKeyDef key) {
    for (String column : key.parentColumns()) {
      if (mayChangeValues(column))
        throw ConstraintErrors.PARENT_COLUMN_FIXED.error(
            column, key.name(), child.schema(), child.name());
    }
  }

  /** The catalog with the children's keys under the new names of the columns. */
  Catalog updateChildren(Catalog catalog, MetadataKey parent) {
    for (ForeignKeyRules.Reference reference : references) {
      if (!follow(reference.key()).parentColumns().equals(reference.key().parentColumns()))
        return Renaming.changeReferences(catalog, context.storage(), parent, this::follow);
    }
    return catalog;
  }

  private ForeignKeyDef follow(ForeignKeyDef key) {
    return key.withParent(
        key.parentSchema(),
        key.parentTable(),
        key.parentColumns().stream().map(column -> requireNonNull(edit.newName(column))).toList());
  }

  private boolean mayChangeValues(String name) {
    if (!name.equalsIgnoreCase(edit.newName(name)))
      throw Method.refusal(
          "ALGORITHM=COPY",
          "Columns participating in a foreign key are renamed",
          "ALGORITHM=INPLACE");
    ColumnDef old = edit.before().columns().get(edit.before().columnIndex(name));
    ColumnDef column = edit.after().columns().get(edit.after().columnIndex(name));
    return context.session().checksForeignKeys()
        && (TypeChange.between(old.type(), column.type(), true).compareTo(TypeChange.INSTANT) > 0
            || column.autoIncrement() != old.autoIncrement()
            || (old.nullable() && !column.nullable()));
  }

  private ForeignKeyDef oldForm(ForeignKeyDef key) {
    return edit.before().foreignKeys().stream()
        .filter(old -> old.name().equals(key.name()))
        .findFirst()
        .orElseThrow();
  }

  private void requireIndex(List<String> oldColumns, List<String> columns) {
    IndexDef used = ForeignKeyRules.indexOn(edit.before(), oldColumns);
    if (used != null && ForeignKeyRules.indexOn(edit.after(), columns) == null)
      throw ConstraintErrors.INDEX_NEEDED.error(used.name());
  }
}
