package io.locksim.engine.system;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.schema.CheckDef;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ForeignKeyDef;
import io.locksim.engine.schema.IndexDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of {@code information_schema} about indexes and constraints. */
final class KeyTables {
  /** One part of an index, at its position from 0. */
  record IndexPart(TableDef table, IndexDef index, int position, long cardinality) {
    KeyPart part() {
      return index.parts().get(position);
    }

    ColumnDef column() {
      return table.columns().get(part().column());
    }

    boolean isHashed() {
      return table.engine() == StorageEngine.MEMORY && !index.using().equals("BTREE");
    }
  }

  record Constraint(TableDef table, String name, String type, boolean enforced) {}

  /** A column of a unique key, or of the foreign key that is given, at its position from 0. */
  record KeyColumn(
      TableDef table, String constraint, String column, int position, @Nullable ForeignKeyDef key) {
    <V> @Nullable V ofKey(Function<ForeignKeyDef, V> getter) {
      return key == null ? null : getter.apply(key);
    }
  }

  record Reference(TableDef table, ForeignKeyDef key, @Nullable String parentIndex) {}

  record Check(TableDef table, CheckDef check) {}

  private KeyTables() {}

  static SystemTable<IndexPart> statistics(Function<Session, List<Relation>> relations) {
    return new SystemTable<IndexPart>(
            session -> tables(relations.apply(session)).flatMap(KeyTables::indexParts).toList())
        .catalog("TABLE_CATALOG")
        .name("TABLE_SCHEMA", row -> row.table().schema())
        .name("TABLE_NAME", row -> row.table().name())
        .number("NON_UNIQUE", SqlType.BIGINT, row -> row.index().isUnique() ? 0 : 1)
        .storedAs(SqlType.INT)
        .name("INDEX_SCHEMA", row -> row.table().schema())
        .anyCaseName("INDEX_NAME", row -> row.index().name())
        .number("SEQ_IN_INDEX", SystemTable.POSITION, row -> row.position() + 1)
        .anyCaseName(
            "COLUMN_NAME",
            row -> DefinitionText.functionOf(row.column()) == null ? row.column().name() : null)
        .word("COLLATION", row -> row.isHashed() ? null : row.part().descending() ? "D" : "A")
        .number("CARDINALITY", SqlType.BIGINT, IndexPart::cardinality)
        .number(
            "SUB_PART",
            SqlType.BIGINT,
            row -> row.part().prefixLength() == 0 ? null : row.part().prefixLength())
        .constant("PACKED", SystemTable.NOTHING, null)
        .word("NULLABLE", row -> row.column().nullable() ? "YES" : "")
        .name("INDEX_TYPE", row -> row.isHashed() ? "HASH" : "BTREE")
        .word("COMMENT", row -> "")
        .column(
            "INDEX_COMMENT",
            SqlType.varchar(2048, Collation.UTF8MB3_BIN),
            row -> row.index().comment())
        .word("IS_VISIBLE", row -> SystemTable.yesOrNo(row.index().visible()))
        .longText(
            "EXPRESSION",
            row -> {
              StoredExpr function = DefinitionText.functionOf(row.column());
              return function == null ? null : StoredExprText.escaped(function);
            });
  }

  static SystemTable<Constraint> tableConstraints() {
    return constraints(KeyTables::constraintsOf, Constraint::table, Constraint::name)
        .name("TABLE_SCHEMA", row -> row.table().schema())
        .name("TABLE_NAME", row -> row.table().name())
        .name("CONSTRAINT_TYPE", Constraint::type)
        .name("ENFORCED", row -> SystemTable.yesOrNo(row.enforced()));
  }

  static SystemTable<KeyColumn> keyColumnUsage() {
    return constraints(KeyTables::keyColumnsOf, KeyColumn::table, KeyColumn::constraint)
        .catalog("TABLE_CATALOG")
        .name("TABLE_SCHEMA", row -> row.table().schema())
        .name("TABLE_NAME", row -> row.table().name())
        .anyCaseName("COLUMN_NAME", KeyColumn::column)
        .number("ORDINAL_POSITION", SystemTable.POSITION, row -> row.position() + 1)
        .number(
            "POSITION_IN_UNIQUE_CONSTRAINT",
            SystemTable.POSITION,
            row -> row.ofKey(key -> row.position() + 1))
        .name("REFERENCED_TABLE_SCHEMA", row -> row.ofKey(ForeignKeyDef::parentSchema))
        .name("REFERENCED_TABLE_NAME", row -> row.ofKey(ForeignKeyDef::parentTable))
        .anyCaseName(
            "REFERENCED_COLUMN_NAME",
            row -> row.ofKey(key -> key.parentColumns().get(row.position())));
  }

  static SystemTable<Reference> referentialConstraints() {
    return constraints(KeyTables::referencesOf, Reference::table, row -> row.key().name())
        .catalog("UNIQUE_CONSTRAINT_CATALOG")
        .name("UNIQUE_CONSTRAINT_SCHEMA", row -> row.key().parentSchema())
        .anyCaseName("UNIQUE_CONSTRAINT_NAME", Reference::parentIndex)
        .name("MATCH_OPTION", row -> "NONE")
        .name("UPDATE_RULE", row -> row.key().onUpdate().sql())
        .name("DELETE_RULE", row -> row.key().onDelete().sql())
        .name("TABLE_NAME", row -> row.table().name())
        .name("REFERENCED_TABLE_NAME", row -> row.key().parentTable());
  }

  static SystemTable<Check> checkConstraints() {
    return constraints(
            (table, catalog) ->
                table.checks().stream().map(check -> new Check(table, check)).toList(),
            Check::table,
            row -> row.check().name())
        .longText("CHECK_CLAUSE", row -> StoredExprText.escaped(row.check().condition()));
  }

  /** A table that starts with the three columns that name a constraint. */
  private static <T> SystemTable<T> constraints(
      BiFunction<TableDef, Catalog, List<T>> rowsOfTable,
      Function<T, TableDef> table,
      Function<T, @Nullable String> name) {
    return new SystemTable<T>(
            session ->
                tables(Relation.all(session))
                    .flatMap(
                        stored ->
                            rowsOfTable.apply(stored.definition(), session.catalog()).stream())
                    .toList())
        .catalog("CONSTRAINT_CATALOG")
        .name("CONSTRAINT_SCHEMA", row -> table.apply(row).schema())
        .anyCaseName("CONSTRAINT_NAME", name);
  }

  private static Stream<Table> tables(List<Relation> relations) {
    return relations.stream().flatMap(relation -> Stream.ofNullable(relation.table()));
  }

  private static Stream<IndexPart> indexParts(Table table) {
    List<IndexPart> parts = new ArrayList<>();
    TableSize size = TableSize.of(table);
    for (IndexDef index : table.definition().indexes()) {
      long[] cardinalities = size.cardinalities(requireNonNull(table.index(index.name())));
      for (int i = 0; i < cardinalities.length; i++)
        parts.add(new IndexPart(table.definition(), index, i, cardinalities[i]));
    }
    return parts.stream();
  }

  private static List<Constraint> constraintsOf(TableDef table, Catalog unused) {
    List<Constraint> rows = new ArrayList<>();
    for (IndexDef index : table.indexes()) {
      if (index.isUnique())
        rows.add(
            new Constraint(
                table,
                index.name(),
                index.kind() == IndexKind.PRIMARY ? "PRIMARY KEY" : "UNIQUE",
                true));
    }
    for (ForeignKeyDef key : table.foreignKeys())
      rows.add(new Constraint(table, key.name(), "FOREIGN KEY", true));
    for (CheckDef check : table.checks())
      rows.add(new Constraint(table, check.name(), "CHECK", check.enforced()));
    return rows;
  }

  private static List<KeyColumn> keyColumnsOf(TableDef table, Catalog unused) {
    List<KeyColumn> rows = new ArrayList<>();
    for (IndexDef index : table.indexes()) {
      for (int i = 0; index.isUnique() && i < index.parts().size(); i++) {
        ColumnDef column = table.columns().get(index.parts().get(i).column());
        if (column.visibility() != ColumnDef.Visibility.HIDDEN)
          rows.add(new KeyColumn(table, index.name(), column.name(), i, null));
      }
    }
    for (ForeignKeyDef key : table.foreignKeys()) {
      for (int i = 0; i < key.columns().size(); i++)
        rows.add(new KeyColumn(table, key.name(), key.columns().get(i), i, key));
    }
    return rows;
  }

  private static List<Reference> referencesOf(TableDef table, Catalog catalog) {
    List<Reference> rows = new ArrayList<>();
    for (ForeignKeyDef key : table.foreignKeys()) {
      Table parent = catalog.table(key.parentSchema(), key.parentTable());
      Index index =
          parent == null
              ? null
              : parent.indexStartingWith(parent.definition().columnIndexes(key.parentColumns()));
      rows.add(new Reference(table, key, index == null ? null : index.indexName()));
    }
    return rows;
  }
}
