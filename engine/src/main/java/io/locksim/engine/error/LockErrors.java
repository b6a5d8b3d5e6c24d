package io.locksim.engine.error;

/** Errors of waits, locks and transactions. */
public final class LockErrors {
  public static final ErrorCode SNAPSHOT_IGNORED =
      new ErrorCode(
          138,
          "HY000",
          "InnoDB: WITH CONSISTENT SNAPSHOT was ignored because this phrase can only be used with REPEATABLE READ isolation level.");
  public static final ErrorCode SHUTTING_DOWN =
      new ErrorCode(1053, "08S01", "Server shutdown in progress");
  public static final ErrorCode UNKNOWN_THREAD =
      new ErrorCode(1094, "HY000", "Unknown thread id: %s");
  public static final ErrorCode LOCKED_FOR_READ =
      new ErrorCode(1099, "HY000", "Table '%s' was locked with a READ lock and can't be updated");
  public static final ErrorCode NOT_LOCKED =
      new ErrorCode(1100, "HY000", "Table '%s' was not locked with LOCK TABLES");
  public static final ErrorCode CANNOT_REOPEN =
      new ErrorCode(1137, "HY000", "Can't reopen table: '%s'");
  public static final ErrorCode LOCKED_TABLES_ACTIVE =
      new ErrorCode(
          1192,
          "HY000",
          "Can't execute the given command because you have active locked tables or an active transaction");
  public static final ErrorCode INCOMPLETE_ROLLBACK =
      new ErrorCode(1196, "HY000", "Some non-transactional changed tables couldn't be rolled back");
  public static final ErrorCode WAIT_TIMEOUT =
      new ErrorCode(1205, "HY000", "Lock wait timeout exceeded; try restarting transaction");
  public static final ErrorCode DEADLOCK =
      new ErrorCode(
          1213, "40001", "Deadlock found when trying to get lock; try restarting transaction");
  public static final ErrorCode CONFLICTING_READ_LOCK =
      new ErrorCode(
          1223, "HY000", "Can't execute the query because you have a conflicting read lock");
  public static final ErrorCode NO_SUCH_SAVEPOINT =
      new ErrorCode(1305, "42000", "SAVEPOINT %s does not exist");
  public static final ErrorCode INTERRUPTED =
      new ErrorCode(1317, "70100", "Query execution was interrupted");
  public static final ErrorCode DEFINITION_CHANGED =
      new ErrorCode(1412, "HY000", "Table definition has changed, please retry transaction");
  public static final ErrorCode TRANSACTION_IN_PROGRESS =
      new ErrorCode(
          1568,
          "25001",
          "Transaction characteristics can't be changed while a transaction is in progress");
  public static final ErrorCode READ_ONLY_TRANSACTION =
      new ErrorCode(1792, "25006", "Cannot execute statement in a READ ONLY transaction.");
  public static final ErrorCode STATEMENT_TIMEOUT =
      new ErrorCode(
          3024,
          "HY000",
          "Query execution was interrupted, maximum statement execution time exceeded");
  public static final ErrorCode BAD_USER_LOCK_NAME =
      new ErrorCode(3057, "42000", "Incorrect user-level lock name '%s'.");
  public static final ErrorCode USER_LOCK_DEADLOCK =
      new ErrorCode(
          3058,
          "HY000",
          "Deadlock found when trying to get user-level lock; try rolling back transaction/releasing locks and restarting lock acquisition.");
  public static final ErrorCode NOWAIT =
      new ErrorCode(
          3572,
          "HY000",
          "Statement aborted because lock(s) could not be acquired immediately and NOWAIT is set.");

  /** The client library's code for a connection that the server has ended. */
  public static final ErrorCode CONNECTION_ENDED =
      new ErrorCode(2013, "08S01", "Lost connection to MySQL server during query");

  private LockErrors() {}
}
