package io.locksim.jdbc.internal;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLNonTransientException;
import java.sql.SQLRecoverableException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransactionRollbackException;

/**
 * Makes the exceptions that Connector/J would throw, from the engine's errors and for misuse of
 * JDBC.
 */
public final class SqlExceptions {
  /** The state that Connector/J gives to a bad argument or a call at the wrong time. */
  private static final String MISUSE = "S1009";

  private SqlExceptions() {}

  /**
   * The SQLState's class decides the exception's. The error's cause, such as a deadlock's
   * explanation, is kept.
   */
  public static SQLException of(SqlError error) {
    int number = error.code().number();
    String message = error.getMessage();
    Throwable cause = error.getCause();
    if (error.is(LockErrors.CONNECTION_ENDED))
      return new SQLRecoverableException(
          "Communications link failure\n\nThe connection was closed or killed, or its instance was shut down.",
          "08S01",
          0,
          cause);
    if (error.is(LockErrors.INTERRUPTED))
      return new SQLNonTransientException(message, error.code().sqlState(), number, cause);

    String state = error.is(LockErrors.WAIT_TIMEOUT) ? "40001" : error.code().sqlState();
    return switch (state.substring(0, 2)) {
      case "08" -> new SQLNonTransientConnectionException(message, state, number, cause);
      case "22" -> new Truncation(message, number);
      case "23" -> new SQLIntegrityConstraintViolationException(message, state, number, cause);
      case "40" -> new SQLTransactionRollbackException(message, state, number, cause);
      case "42" -> new SQLSyntaxErrorException(message, state, number, cause);
      default -> new SQLException(message, state, number, cause);
    };
  }

  public static <T> T unwrap(Object wrapper, Class<T> type) throws SQLException {
    if (type.isInstance(wrapper)) return type.cast(wrapper);
    throw misuse("Unable to unwrap to " + type);
  }

  public static SQLException misuse(String message) {
    return new SQLException(message, MISUSE);
  }

  /** It has no SQLState, because pools discard a connection that reports 0A000. */
  public static SQLFeatureNotSupportedException unsupported(String feature) {
    return new SQLFeatureNotSupportedException("locksim does not support " + feature);
  }

  static SQLException misuse(String message, Throwable cause) {
    return new SQLException(message, MISUSE, cause);
  }

  /** A fault in locksim itself. The statement has been rolled back. */
  static SQLException internal(RuntimeException fault) {
    return new SQLException("Internal error in locksim: " + fault, "HY000", 1815, fault);
  }

  static SQLException connectionClosed() {
    return new SQLNonTransientConnectionException(
        "No operations allowed after connection closed.", "08003");
  }

  static SQLException readOnly() {
    return misuse("Connection is read-only. Queries leading to data modification are not allowed.");
  }

  static SQLException timedOut() {
    return new SQLTimeoutException("Statement cancelled due to timeout or client request");
  }

  static SQLException cancelled() {
    return of(LockErrors.INTERRUPTED.error());
  }

  static SQLException outOfRange(String value, Class<?> target) {
    return new SQLDataException(
        "Value '" + value + "' is outside of valid range for type " + target.getName(), "22003");
  }

  static SQLException badData(String message) {
    return new SQLDataException(message, "22018");
  }

  static SQLException noConversion(String from, Class<?> target) {
    return badData("Unsupported conversion from " + from + " to " + target.getName());
  }
}
