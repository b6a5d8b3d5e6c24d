package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.concurrent.ExecutionException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Puts an exception into the words that the tests compare. */
final class Failures {
  private Failures() {}

  /** The nearest class in java.sql, the SQLState and the code of what the call throws. */
  static String of(ThrowingCallable call) {
    return describe(thrownBy(call));
  }

  static SQLException thrownBy(ThrowingCallable call) {
    Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(call);
    Throwable failure = thrown instanceof ExecutionException ? thrown.getCause() : thrown;
    assertThat(failure).isInstanceOf(SQLException.class);
    return (SQLException) failure;
  }

  static String describe(SQLException failure) {
    Class<?> standard = failure.getClass();
    while (!standard.getPackageName().equals("java.sql")) standard = standard.getSuperclass();
    return standard.getSimpleName() + " " + failure.getSQLState() + " " + failure.getErrorCode();
  }
}
