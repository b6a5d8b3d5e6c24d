package io.locksim.jdbc.internal;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTransactionRollbackException;

/** Turns the engine's errors into the exceptions that Connector/J would throw. */
public final class SqlExceptions {
  private SqlExceptions() {}

  public static SQLException of(SqlError error) {
    int number = error.code().number();
    String state = error.is(LockErrors.WAIT_TIMEOUT) ? "40001" : error.code().sqlState();
    return switch (state.substring(0, 2)) {
      case "40" ->
          new SQLTransactionRollbackException(error.getMessage(), state, number, error.getCause());
      case "23" -> new SQLIntegrityConstraintViolationException(error.getMessage(), state, number);
      case "42" -> new SQLSyntaxErrorException(error.getMessage(), state, number);
      default -> new SQLException(error.getMessage(), state, number);
    };
  }

  static SQLFeatureNotSupportedException unsupported(String method) {
    return new SQLFeatureNotSupportedException("locksim does not support " + method);
  }
}
