package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that defines something. CREATE INDEX and DROP INDEX are an {@link AlterTable}. */
public sealed interface Ddl extends Command {
  record CreateDatabase(String name, boolean ifNotExists, CharsetSpec charset) implements Ddl {
    public CreateDatabase(String name, boolean ifNotExists) {
      this(name, ifNotExists, CharsetSpec.NONE);
    }
  }

  /** No name means the current database. */
  record AlterDatabase(@Nullable String name, CharsetSpec charset) implements Ddl {}

  record DropDatabase(String name, boolean ifExists) implements Ddl {}

  record CreateTable(
      TableName table,
      boolean temporary,
      boolean ifNotExists,
      List<TableElement> elements,
      TableOptions options,
      @Nullable Contents contents)
      implements Ddl {}

  /** The query of CREATE TABLE ... SELECT, and what is to become of a row whose key is taken. */
  record Contents(Query query, boolean ignore, boolean replace) {}

  record CreateTableLike(
      TableName table, boolean temporary, boolean ifNotExists, TableName original) implements Ddl {}

  record AlterTable(
      TableName table,
      List<Alteration> alterations,
      TableOptions options,
      Algorithm algorithm,
      Concurrency lock)
      implements Ddl {}

  /** The ways to alter a table, cheapest first. DEFAULT is the cheapest that will do. */
  enum Algorithm {
    DEFAULT,
    INSTANT,
    INPLACE,
    COPY
  }

  /** The LOCK clause: what others are kept from while a table is altered. */
  enum Concurrency {
    DEFAULT,
    NONE,
    SHARED,
    EXCLUSIVE
  }

  record DropTables(List<TableName> tables, boolean temporary, boolean ifExists) implements Ddl {}

  record RenameTables(List<Rename> renames) implements Ddl {}

  record Rename(TableName from, TableName to) {}

  record Truncate(TableName table) implements Ddl {}

  /**
   * CREATE VIEW or ALTER VIEW. {@code sql} is the text of the query, and {@code stars} are in that.
   */
  record CreateView(
      TableName view,
      ViewMode mode,
      List<String> columns,
      Query query,
      String sql,
      List<Span> stars,
      ViewOptions options)
      implements Ddl {}

  /** A part of a text. */
  record Span(int start, int end) {}

  /** Whether a view must be new, may be new, or must exist. */
  enum ViewMode {
    CREATE,
    CREATE_OR_REPLACE,
    ALTER
  }

  record DropViews(List<TableName> views, boolean ifExists) implements Ddl {}
}
