package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.TableElement.CheckSpec;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.model.TableElement.KeyPartSpec;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.TableDef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What becomes of the keys and expressions of a draft whose columns have changed. For one thread.
 */
final class ColumnDependents {
  private final TableDef before;
  private final TableDraft draft;

  /** For each column of the draft, its position before; -1 for a new one. */
  private final List<Integer> origins;

  ColumnDependents(TableDef before, TableDraft draft, List<Integer> origins) {
    this.before = before;
    this.draft = draft;
    this.origins = origins;
  }

  /** Indexes and foreign keys follow a column that is renamed or dropped. Expressions do not. */
  void follow() {
    boolean anyChanged = false;
    for (int old = 0; old < before.columns().size(); old++) {
      ColumnDef column = before.columns().get(old);
      if (column.visibility() == ColumnDef.Visibility.HIDDEN) continue;
      int position = origins.indexOf(old);
      anyChanged |=
          position < 0
              || !draft.columns.get(position).name().equals(column.name())
              || !draft.columns.get(position).type().equals(column.type());
      if (position < 0 || !draft.columns.get(position).name().equalsIgnoreCase(column.name()))
        requireNoDependents(column.name(), position < 0);
    }
    if (!anyChanged) return;
    draft.indexes.replaceAll(index -> index.withParts(followed(index.parts())));
    draft.indexes.removeIf(index -> index.parts().isEmpty());
    draft.foreignKeys.replaceAll(this::followed);
  }

  private List<KeyPartSpec> followed(List<KeyPartSpec> parts) {
    List<KeyPartSpec> kept = new ArrayList<>();
    for (KeyPartSpec part : parts) {
      int position = positionOfOld(part.column());
      if (position < 0) {
        // A column that is dropped and added again keeps its place in indexes.
        int again = RowScope.indexOf(draft.columns, part.column());
        if (again >= 0 && origins.get(again) < 0) position = again;
      }
      if (part.expression() != null) kept.add(part);
      if (position < 0) continue;
      ColumnDef column = draft.columns.get(position);
      boolean prefixFits =
          ColumnTypes.isString(column.type()) && part.prefixLength() <= column.type().length();
      kept.add(
          new KeyPartSpec(
              column.name(), null, prefixFits ? part.prefixLength() : -1, part.descending()));
    }
    return kept;
  }

  private ForeignKeyDef followed(ForeignKeyDef key) {
    ForeignKeyDef own =
        key.withColumns(
            newNames(
                key.columns(),
                name -> ConstraintErrors.CHILD_COLUMN_NEEDED.error(name, key.name())));
    if (!key.refersTo(before.schema(), before.name())) return own;
    return own.withParent(
        before.schema(),
        before.name(),
        newNames(
            key.parentColumns(),
            name -> ConstraintErrors.PARENT_COLUMN_NEEDED.error(name, key.name(), before.name())));
  }

  private List<String> newNames(List<String> columns, Function<String, SqlError> dropped) {
    List<String> names = new ArrayList<>();
    for (String column : columns) {
      int position = positionOfOld(column);
      if (position < 0) throw dropped.apply(column);
      names.add(draft.columns.get(position).name());
    }
    return names;
  }

  /** A check that reads nothing but a dropped column goes with it. */
  private void requireNoDependents(String column, boolean dropped) {
    for (int i = 0; i < draft.columns.size(); i++) {
      ColumnDef other = draft.columns.get(i);
      StoredExpr expression = TableDraft.expressionOf(other);
      boolean unchanged =
          origins.get(i) >= 0
              && before.columns().get(origins.get(i)).defaultValue() == other.defaultValue();
      if (expression == null || !unchanged || !Syntax.reads(expression, column)) continue;
      throw other.isGenerated()
          ? AlterErrors.GENERATED_NEEDS_COLUMN.error(column)
          : AlterErrors.DEFAULT_NEEDS_COLUMN.error(column, before.name());
    }
    for (IndexSpec index : draft.indexes) {
      for (KeyPartSpec part : index.parts()) {
        if (part.expression() != null && Syntax.reads(part.expression(), column))
          throw AlterErrors.INDEX_NEEDS_COLUMN.error(column);
      }
    }
    for (CheckSpec check : List.copyOf(draft.checks)) {
      if (!Syntax.reads(check.condition(), column)) continue;
      boolean readsOthers =
          Syntax.flatten(check.condition().expr()).stream()
              .anyMatch(
                  part ->
                      part instanceof Expr.Column read && !read.name().equalsIgnoreCase(column));
      if (!dropped || readsOthers)
        throw ConstraintErrors.CHECK_NEEDS_COLUMN.error(check.name(), column);
      draft.checks.remove(check);
    }
  }

  private int positionOfOld(String name) {
    int old = before.columnIndex(name);
    return old < 0 ? -1 : origins.indexOf(old);
  }
}
