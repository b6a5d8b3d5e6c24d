package io.locksim.jdbc.internal;

import io.locksim.engine.error.LockErrors;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.Statement;
import java.util.Arrays;

/** Runs the entries of a batch and keeps their counts. For its statement's thread. */
abstract class Batch {
  /** Runs one entry and returns its update count. */
  abstract long run(int entry) throws SQLException;

  /** A failure is skipped, if the option says so, unless it leaves no point in going on. */
  final long[] runAll(int size, JdbcConnection connection) throws SQLException {
    long[] counts = new long[size];
    SQLException failure = null;
    for (int i = 0; i < size; i++) {
      try {
        counts[i] = run(i);
      } catch (SQLException e) {
        if (!connection.options().continueBatchOnError() || endsBatch(e))
          throw failed(e, Arrays.copyOf(counts, i));
        counts[i] = Statement.EXECUTE_FAILED;
        failure = e;
      }
    }
    if (failure != null) throw failed(failure, counts);
    return counts;
  }

  /** The rest would run outside the transaction, or against the caller's wish, or not at all. */
  private static boolean endsBatch(SQLException e) {
    return e.getErrorCode() == LockErrors.DEADLOCK.number()
        || e.getSQLState() == null
        || e instanceof SQLRecoverableException
        || Thread.currentThread().isInterrupted();
  }

  static BatchUpdateException failed(SQLException cause, long[] counts) {
    return new BatchUpdateException(
        cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), counts, cause);
  }
}
