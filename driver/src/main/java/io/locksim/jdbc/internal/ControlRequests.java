package io.locksim.jdbc.internal;

import io.locksim.engine.model.Control;
import io.locksim.engine.session.Request;
import io.locksim.engine.value.SqlType;
import java.sql.Connection;
import java.sql.SQLException;

/** The statements behind Connection's methods, built once for the JVM. */
final class ControlRequests {
  static final Request COMMIT = Request.of(new Control.End(true, false, false), "commit");
  static final Request ROLLBACK = Request.of(new Control.End(false, false, false), "rollback");
  static final Request AUTOCOMMIT_ON = SessionSetup.assignment("autocommit", 1L, SqlType.BIGINT);
  static final Request AUTOCOMMIT_OFF = SessionSetup.assignment("autocommit", 0L, SqlType.BIGINT);
  static final Request READ_ONLY =
      SessionSetup.assignment("transaction_read_only", 1L, SqlType.BIGINT);
  static final Request READ_WRITE =
      SessionSetup.assignment("transaction_read_only", 0L, SqlType.BIGINT);
  private static final Request READ_UNCOMMITTED = isolation("READ-UNCOMMITTED");
  private static final Request READ_COMMITTED = isolation("READ-COMMITTED");
  private static final Request REPEATABLE_READ = isolation("REPEATABLE-READ");
  private static final Request SERIALIZABLE = isolation("SERIALIZABLE");

  private ControlRequests() {}

  static Request isolation(int level) throws SQLException {
    return switch (level) {
      case Connection.TRANSACTION_READ_UNCOMMITTED -> READ_UNCOMMITTED;
      case Connection.TRANSACTION_READ_COMMITTED -> READ_COMMITTED;
      case Connection.TRANSACTION_REPEATABLE_READ -> REPEATABLE_READ;
      case Connection.TRANSACTION_SERIALIZABLE -> SERIALIZABLE;
      case Connection.TRANSACTION_NONE ->
          throw new SQLException("Transaction isolation level NONE not supported by MySQL");
      default ->
          throw new SQLException(
              "Unsupported transaction isolation level '" + level + "'", "S1C00");
    };
  }

  private static Request isolation(String level) {
    return SessionSetup.assignment("transaction_isolation", level, SqlType.VARCHAR);
  }

  static Request use(String database) {
    return Request.of(new Control.Use(database), "USE " + quote(database));
  }

  static Request savepoint(String name) {
    return Request.of(new Control.Savepoint(name), "SAVEPOINT " + quote(name));
  }

  static Request rollbackTo(String name) {
    return Request.of(new Control.RollbackTo(name), "ROLLBACK TO SAVEPOINT " + quote(name));
  }

  static Request release(String name) {
    return Request.of(new Control.ReleaseSavepoint(name), "RELEASE SAVEPOINT " + quote(name));
  }

  /** Zero is no limit. */
  static Request selectLimit(long rows) {
    return SessionSetup.assignment(
        "sql_select_limit", rows == 0 ? -1L : rows, SqlType.UNSIGNED_BIGINT);
  }

  static String quote(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
