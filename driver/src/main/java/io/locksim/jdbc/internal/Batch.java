package io.locksim.jdbc.internal;

import io.locksim.engine.error.LockErrors;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;

/** Runs the entries of a batch and keeps their counts. For its statement's thread. */
abstract class Batch {
  /** Runs one entry and returns its update count. */
  abstract long run(int entry) throws SQLException;

  /**
   * A failure is passed over, if the option says so, unless it leaves no point in going on.
   *
   * @param listsSkipped whether entries that never ran are reported as failed, or left out
   */
  final long[] runAll(int size, boolean listsSkipped, JdbcConnection connection)
      throws SQLException {

    long[] counts = new long[size];
    Arrays.fill(counts, Statement.EXECUTE_FAILED);
    SQLException failure = null;
    for (int i = 0; i < size; i++) {
      try {
        counts[i] = run(i);
      } catch (SQLException e) {
        if (!connection.options().continueBatchOnError() || endsBatch(e) || connection.isClosed())
          throw failed(e, listsSkipped ? counts : Arrays.copyOf(counts, i));
        failure = e;
      }
    }
    if (failure != null) throw failed(failure, counts);
    return counts;
  }

  /** After a deadlock the rest would run outside the transaction. A timeout has no state. */
  private static boolean endsBatch(SQLException e) {
    return e.getErrorCode() == LockErrors.DEADLOCK.number()
        || e.getErrorCode() == LockErrors.INTERRUPTED.number()
        || e.getSQLState() == null;
  }

  static BatchUpdateException failed(SQLException cause, long[] counts) {
    return new BatchUpdateException(
        cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), counts, cause);
  }
}
