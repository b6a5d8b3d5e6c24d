package io.locksim.engine.model;

import io.locksim.engine.value.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that defines something. */
public sealed interface Ddl extends Command {
  record CreateDatabase(String name, boolean ifNotExists) implements Ddl {}

  record DropDatabase(String name, boolean ifExists) implements Ddl {}

  record CreateTable(
      TableName table,
      boolean ifNotExists,
      List<ColumnSpec> columns,
      List<IndexSpec> indexes,
      List<ForeignKeySpec> foreignKeys,
      @Nullable String engine)
      implements Ddl {}

  record DropTables(List<TableName> tables, boolean ifExists) implements Ddl {}

  record ColumnSpec(
      String name,
      SqlType type,
      boolean notNull,
      @Nullable Expr defaultValue,
      boolean autoIncrement) {}

  record IndexSpec(@Nullable String name, IndexKind kind, List<KeyPartSpec> parts) {}

  record KeyPartSpec(String column, int prefixLength, boolean descending) {}

  record ForeignKeySpec(
      @Nullable String name,
      List<String> columns,
      TableName parent,
      List<String> parentColumns,
      ReferentialAction onDelete,
      ReferentialAction onUpdate) {}
}
