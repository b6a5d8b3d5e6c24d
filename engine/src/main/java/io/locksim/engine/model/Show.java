package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A SHOW statement, or one that reports in the same way. */
public sealed interface Show extends Command {
  record ProcessList(boolean full) implements Show {}

  record InnodbStatus() implements Show {}

  /** SHOW WARNINGS or SHOW ERRORS. */
  record Warnings(boolean errorsOnly, long offset, long limit) implements Show {}

  /** SHOW COUNT(*) WARNINGS or ERRORS. */
  record WarningCount(boolean errorsOnly) implements Show {}

  /** A list of things of the server, or of a database: the current one, if none is named. */
  record Listing(Subject subject, @Nullable String database, Filter filter) implements Show {}

  /** SHOW COLUMNS, or DESCRIBE. */
  record Columns(TableName table, boolean full, Filter filter) implements Show {}

  record Indexes(TableName table, Filter filter) implements Show {}

  /** SHOW CREATE TABLE, which takes a view too, or SHOW CREATE VIEW. */
  record CreateTable(TableName table, boolean viewOnly) implements Show {}

  record CreateDatabase(String name, boolean ifNotExists) implements Show {}

  /** ANALYZE TABLE and its kin, which report on each table in rows of messages. */
  record Maintenance(Operation operation, List<TableName> tables) implements Show {}

  /** A LIKE pattern, a WHERE condition, or neither. */
  record Filter(@Nullable Expr like, @Nullable Expr where) {
    public static final Filter NONE = new Filter(null, null);
  }

  /** What a {@link Listing} lists. */
  enum Subject {
    DATABASES,
    TABLES,
    FULL_TABLES,
    TABLE_STATUS,
    TRIGGERS,
    EVENTS,
    ROUTINES,
    SESSION_VARIABLES,
    GLOBAL_VARIABLES,
    STATUS,
    CHARACTER_SETS,
    COLLATIONS,
    ENGINES,
    PLUGINS,
    GRANTS,
    BINARY_LOG_STATUS
  }

  /** The kinds of {@link Maintenance}. */
  enum Operation {
    ANALYZE,
    CHECK,
    OPTIMIZE,
    REPAIR
  }
}
