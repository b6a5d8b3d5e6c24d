package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.ConstraintErrors;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.model.Alteration;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.CheckSpec;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Applies the clauses of ALTER TABLE to a draft of the table. They do not apply one after another:
 * each names what the table had before the statement, so {@code CHANGE a b, CHANGE b a} is a swap.
 * For one thread, and one use.
 */
final class DraftEditor {
  private final TableDef before;
  private final Ddl.AlterTable statement;
  private final TableDraft draft;

  /** Those that cannot be dropped, which is reported after any fault in the columns. */
  private final List<String> missingIndexes = new ArrayList<>();

  /** For each column of the draft, its position before; -1 if it is new. */
  private final List<Integer> origins = new ArrayList<>();

  /** The old name of each index that is renamed, by its new one. */
  private final Map<String, String> renamedIndexes = new HashMap<>();

  /**
   * What the statement makes of the table.
   *
   * @param origins for each column, its position before; -1 if it is new
   * @param renamedIndexes the old names by the new
   */
  record Edit(
      TableDef before,
      TableDef after,
      List<Integer> origins,
      Map<String, String> renamedIndexes,
      List<ForeignKeyDef> addedForeignKeys) {
    /** What a column is called now; null if it is dropped. */
    @Nullable String newName(String column) {
      int old = before.columnIndex(column);
      int position = old < 0 ? -1 : origins.indexOf(old);
      return position < 0 ? null : after.columns().get(position).name();
    }
  }

  DraftEditor(DdlContext context, TableDef before, Ddl.AlterTable statement) {
    this.before = before;
    this.statement = statement;
    draft = new TableDraft(context, before);
    for (int i = 0; i < draft.columns.size(); i++) origins.add(i);
  }

  Edit edit() {
    List<Alteration> clauses = statement.alterations();
    draft.apply(statement.options());
    for (Alteration clause : clauses) {
      if (clause instanceof Alteration.Convert convert) convertTo(convert.charset());
      if (clause instanceof Alteration.Drop drop) drop(drop.part(), drop.name());
    }
    editColumns(clauses);
    if (draft.columns.isEmpty()) throw AlterErrors.ALL_COLUMNS_DROPPED.error();
    new ColumnDependents(before, draft, origins).follow();
    if (!missingIndexes.isEmpty()) throw AlterErrors.CANNOT_DROP.error(missingIndexes.get(0));
    editIndexesAndChecks(clauses);
    draft.oldIndexes = draft.indexes.size();
    int keptForeignKeys = draft.foreignKeys.size();
    draft.continueCheckNumbers();
    for (Alteration clause : clauses) {
      if (clause instanceof Alteration.Add add) draft.add(add.element());
    }
    TableDef after = draft.build();
    for (int i = origins.size(); i < after.columns().size(); i++)
      origins.add(originOfHidden(after.columns().get(i)));
    return new Edit(before, after, origins, renamedIndexes, added(after, keptForeignKeys));
  }

  private void convertTo(CharsetSpec charset) {
    Collation collation =
        ColumnTypes.collation(charset, draft.context.requireDatabase(draft.schema).collation());
    if (!statement.options().charset().isEmpty()
        && collation.charset() != draft.collation.charset())
      throw AlterErrors.TWO_CHARSETS.error(draft.collation.charsetName(), collation.charsetName());
    Deprecations.warnOf(draft.context.session(), charset);
    draft.collation = collation;
  }

  private void drop(Alteration.Part part, String name) {
    switch (part) {
      case COLUMN -> {
        int position = RowScope.indexOf(draft.columns, name);
        if (position < 0) throw AlterErrors.CANNOT_DROP.error(name);
        draft.columns.remove(position);
        origins.remove(position);
      }
      case INDEX -> {
        if (indexNamed(name) < 0) missingIndexes.add(name);
        else draft.indexes.remove(indexNamed(name));
      }
      case FOREIGN_KEY -> {
        boolean found = draft.foreignKeys.removeIf(key -> key.name().equalsIgnoreCase(name));
        if (!found && before.engine() == StorageEngine.INNODB)
          throw AlterErrors.CANNOT_DROP.error(name);
      }
      case CHECK -> {
        if (before.checks().stream().noneMatch(check -> check.name().equalsIgnoreCase(name)))
          throw ConstraintErrors.NO_SUCH_CHECK.error(name);
        draft.checks.removeIf(check -> name.equalsIgnoreCase(check.name()));
      }
      case CONSTRAINT -> drop(kindOfConstraint(name, "DROP"), name);
    }
  }

  private Alteration.Part kindOfConstraint(String name, String verb) {
    List<Alteration.Part> kinds = new ArrayList<>();
    if (before.indexes().stream()
        .anyMatch(index -> index.isUnique() && index.name().equalsIgnoreCase(name)))
      kinds.add(Alteration.Part.INDEX);
    if (before.foreignKeys().stream().anyMatch(key -> key.name().equalsIgnoreCase(name)))
      kinds.add(Alteration.Part.FOREIGN_KEY);
    if (before.checks().stream().anyMatch(check -> check.name().equalsIgnoreCase(name)))
      kinds.add(Alteration.Part.CHECK);
    if (kinds.isEmpty()) throw ConstraintErrors.NO_SUCH_CONSTRAINT.error(name);
    if (kinds.size() > 1) throw ConstraintErrors.AMBIGUOUS_CONSTRAINT.error(name, verb);
    return kinds.get(0);
  }

  /**
   * First the old columns change where they stand. Then come those that are added or moved, in
   * turn.
   */
  private void editColumns(List<Alteration> clauses) {
    BitSet edited = new BitSet();
    for (Alteration clause : clauses) {
      String name = editedColumn(clause);
      if (name == null) continue;
      int position = positionOfOld(name);
      if (position < 0 || edited.get(position))
        throw QueryErrors.UNKNOWN_COLUMN.error(name, before.name());
      edited.set(position);
      draft.columns.set(position, edited(draft.columns.get(position), clause));
    }
    for (Alteration clause : clauses) {
      if (clause instanceof Alteration.AddColumn add) {
        if (add.column().initial() instanceof TableElement.ExpressionDefault given
            && !draft.temporary
            && ExpressionRules.isUnsafeToReplicate(given.expression()))
          throw AlterErrors.UNSAFE_DEFAULT.error();
        place(draft.define(add.column()), -1, add.place());
      } else if (clause instanceof Alteration.ChangeColumn change && change.place() != null) {
        int position = positionOfOld(change.name());
        place(draft.columns.remove(position), origins.remove(position), change.place());
      }
    }
    if (clauses.stream().noneMatch(Alteration.Convert.class::isInstance)) return;
    for (int i = 0; i < draft.columns.size(); i++) {
      ColumnDef column = draft.columns.get(i);
      boolean redefined =
          origins.get(i) < 0
              || clauses.stream()
                  .anyMatch(
                      clause ->
                          clause instanceof Alteration.ChangeColumn change
                              && change.column().name().equals(column.name()));
      draft.columns.set(i, converted(column, redefined));
    }
  }

  private static @Nullable String editedColumn(Alteration clause) {
    if (clause instanceof Alteration.ChangeColumn change) return change.name();
    if (clause instanceof Alteration.RenameColumn rename) return rename.name();
    if (clause instanceof Alteration.SetDefault set) return set.name();
    return clause instanceof Alteration.ShowColumn show ? show.name() : null;
  }

  private ColumnDef edited(ColumnDef column, Alteration clause) {
    if (clause instanceof Alteration.ChangeColumn change) {
      ColumnDef changed = draft.define(change.column());
      if (changed.isVirtual() != column.isVirtual())
        throw DefinitionErrors.NOT_FOR_GENERATED.error("Changing the STORED status");
      return changed;
    }
    if (clause instanceof Alteration.RenameColumn rename) {
      Names.checkColumn(rename.newName());
      return column.named(rename.newName());
    }
    if (clause instanceof Alteration.ShowColumn show)
      return column.withVisibility(
          show.visible() ? ColumnDef.Visibility.VISIBLE : ColumnDef.Visibility.INVISIBLE);
    TableElement.Initial initial = ((Alteration.SetDefault) clause).initial();
    if (!column.isGenerated())
      return column.withDefault(
          initial == null
              ? (column.nullable() ? new ColumnDefault.Dropped() : ColumnDefault.NONE)
              : Columns.replacement(draft.context, column, initial));
    if (initial != null) throw WriteErrors.WRONG_USAGE.error("DEFAULT", "generated column");
    return column;
  }

  private void place(ColumnDef column, int origin, Alteration.@Nullable Place place) {
    int position = place == null ? draft.columns.size() : 0;
    if (place != null && place.after() != null) {
      position = RowScope.indexOf(draft.columns, place.after()) + 1;
      if (position == 0) throw QueryErrors.UNKNOWN_COLUMN.error(place.after(), before.name());
    }
    draft.columns.add(position, column);
    origins.add(position, origin);
  }

  /**
   * A column in the table's new character set, with room for as many characters as before unless
   * the statement gives its type.
   */
  private ColumnDef converted(ColumnDef column, boolean redefined) {
    SqlType type = column.type();
    if (!ColumnTypes.isTextual(type)) return column;
    Collation collation = draft.collation;
    SqlType other =
        switch (type.kind()) {
          case TEXT ->
              ColumnTypes.blob(
                  redefined
                      ? type.length()
                      : type.length()
                          / type.collation().maxBytesPerCharacter()
                          * collation.maxBytesPerCharacter(),
                  collation);
          case VARCHAR ->
              ColumnTypes.varying(draft.context.session(), column.name(), type.length(), collation);
          case CHAR -> ColumnTypes.string(TypeKind.CHAR, type.length(), collation);
          default -> type.withCollation(collation);
        };
    ColumnDefault initial = column.defaultValue();
    if (initial instanceof ColumnDefault.Constant constant
        && constant.value() instanceof String text)
      initial =
          Columns.initial(
              draft.context,
              column.withType(other),
              new TableElement.LiteralDefault(new Expr.Literal(text, SqlType.VARCHAR)));
    return new ColumnDef(
        column.name(),
        other,
        column.nullable(),
        initial,
        column.autoIncrement(),
        column.onUpdateNow(),
        column.visibility(),
        column.comment(),
        column.ownCollation());
  }

  private void editIndexesAndChecks(List<Alteration> clauses) {
    List<IndexSpec> edited = new ArrayList<>(draft.indexes);
    for (Alteration clause : clauses) {
      if (clause instanceof Alteration.RenameIndex rename) {
        int position = requireIndex(rename.name());
        Names.checkIndex(rename.name());
        if (renamedIndexes.containsValue(rename.name()))
          throw AlterErrors.NO_SUCH_KEY.error(rename.name(), before.name());
        edited.set(position, edited.get(position).named(rename.newName()));
        renamedIndexes.put(rename.newName(), rename.name());
      } else if (clause instanceof Alteration.ShowIndex show) {
        int position = requireIndex(show.name());
        edited.set(position, edited.get(position).withVisibility(show.visible()));
      } else if (clause instanceof Alteration.Enforce enforce) {
        if (enforce.part() == Alteration.Part.CONSTRAINT
            && kindOfConstraint(enforce.name(), "ALTER") != Alteration.Part.CHECK)
          throw ConstraintErrors.NOT_ENFORCEABLE.error(enforce.name());
        int position = checkNamed(enforce.name());
        CheckSpec check = draft.checks.get(position);
        draft.checks.set(
            position, new CheckSpec(check.name(), check.condition(), enforce.enforced(), null));
      }
    }
    Collections.copy(draft.indexes, edited);
  }

  private List<ForeignKeyDef> added(TableDef after, int keptForeignKeys) {
    List<ForeignKeyDef> added = new ArrayList<>();
    for (ForeignKeyDef written :
        draft.foreignKeys.subList(keptForeignKeys, draft.foreignKeys.size())) {
      if (before.foreignKeys().stream()
          .anyMatch(old -> old.name().equalsIgnoreCase(written.name())))
        throw ConstraintErrors.DUPLICATE_FOREIGN_KEY.error(written.name());
      for (ForeignKeyDef key : after.foreignKeys()) {
        if (key.name().equals(written.name())) added.add(key);
      }
    }
    return added;
  }

  private int originOfHidden(ColumnDef column) {
    for (int old = 0; old < before.columns().size(); old++) {
      if (before.columns().get(old).visibility() == ColumnDef.Visibility.HIDDEN
          && !origins.contains(old)
          && before.columns().get(old).defaultValue().equals(column.defaultValue())) return old;
    }
    return -1;
  }

  /** Where the column that had this name stands now, or -1. */
  private int positionOfOld(String name) {
    int old = before.columnIndex(name);
    return old < 0 ? -1 : origins.indexOf(old);
  }

  private int indexNamed(String name) {
    for (int i = 0; i < draft.indexes.size(); i++) {
      if (name.equalsIgnoreCase(draft.indexes.get(i).name())) return i;
    }
    return -1;
  }

  private int requireIndex(String name) {
    if (indexNamed(name) < 0) throw AlterErrors.NO_SUCH_KEY.error(name, before.name());
    return indexNamed(name);
  }

  private int checkNamed(String name) {
    for (int i = 0; i < draft.checks.size(); i++) {
      if (name.equalsIgnoreCase(draft.checks.get(i).name())) return i;
    }
    throw ConstraintErrors.NO_SUCH_CHECK.error(name);
  }
}
