package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each way to end a lock wait from outside. The waiter holds row 1 and waits for row 2. */
final class EndingAWaitTest {
  private static final String WAITING = "UPDATE t SET v = 1 WHERE id = 2";

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private Connection waiter;
  private Statement statement;

  @BeforeEach
  void takeLocks() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT PRIMARY KEY, v INT)",
        "INSERT INTO t VALUES (1, 0), (2, 0)",
        "BEGIN",
        "UPDATE t SET v = 2 WHERE id = 2");
    waiter = db.open();
    waiter.setAutoCommit(false);
    statement = waiter.createStatement();
    statement.execute("UPDATE t SET v = 1 WHERE id = 1");
  }

  private Future<Integer> startWaiting() throws Exception {
    Future<Integer> outcome = EmptyDatabase.inBackground(() -> statement.executeUpdate(WAITING));
    db.awaitWaiters(1);
    return outcome;
  }

  private void assertOnlyTheStatementEnded() throws Exception {
    db.awaitWaiters(0);
    db.execute("ROLLBACK");
    waiter.commit();
    assertThat(EmptyDatabase.rows(statement.executeQuery("SELECT v FROM t ORDER BY id")))
        .containsExactly("1", "0");
  }

  private void assertTheConnectionEnded() throws Exception {
    assertThat(waiter.isClosed()).isTrue();
    assertThat(db.rows("SELECT v FROM t WHERE id = 1 FOR UPDATE")).containsExactly("0");
    db.awaitWaiters(0);
  }

  @Test
  void queryTimeout() throws Exception {
    statement.setQueryTimeout(1);
    assertThat(Failures.of(() -> statement.executeUpdate(WAITING)))
        .isEqualTo("SQLTimeoutException null 0");
    assertOnlyTheStatementEnded();
  }

  @Test
  void queryTimeoutEndsASleep() throws SQLException {
    statement.setQueryTimeout(1);
    assertThat(Failures.of(() -> statement.executeQuery("SELECT SLEEP(600)")))
        .isEqualTo("SQLTimeoutException null 0");
  }

  @Test
  void queryTimeoutEndsABatch() throws Exception {
    statement.setQueryTimeout(1);
    statement.addBatch(WAITING);
    statement.addBatch("DELETE FROM t WHERE id = 1");
    BatchUpdateException failure =
        (BatchUpdateException) Failures.thrownBy(statement::executeBatch);
    assertThat((Throwable) failure).hasCauseInstanceOf(SQLTimeoutException.class);
    assertThat(failure.getUpdateCounts())
        .containsExactly(Statement.EXECUTE_FAILED, Statement.EXECUTE_FAILED);
    assertOnlyTheStatementEnded();
  }

  @Test
  void lockWaitTimeout() throws Exception {
    statement.execute("SET innodb_lock_wait_timeout = 1");
    assertThat(Failures.of(() -> statement.executeUpdate(WAITING)))
        .isEqualTo("SQLTransactionRollbackException 40001 1205");
    assertOnlyTheStatementEnded();
  }

  @Test
  void cancel() throws Exception {
    Future<Integer> outcome = startWaiting();
    statement.cancel();
    // Connector/J races with its own KILL QUERY, and sometimes reports neither state nor code.
    assertThat(Failures.of(outcome::get))
        .isIn("SQLNonTransientException 70100 1317", "SQLNonTransientException null 0");
    assertOnlyTheStatementEnded();
  }

  @Test
  void cancellingAnIdleStatementDoesNothing() throws Exception {
    Statement idle = waiter.createStatement();
    statement.cancel();
    Future<Integer> outcome = startWaiting();
    idle.cancel();
    db.execute("COMMIT");
    assertThat(outcome.get()).isEqualTo(1);
  }

  @Test
  void kill() throws Exception {
    String id = EmptyDatabase.rows(waiter, "SELECT CONNECTION_ID()").get(0);
    Future<Integer> outcome = startWaiting();
    db.execute("KILL " + id);
    assertThat(Failures.of(outcome::get)).isEqualTo("SQLRecoverableException 08S01 0");
    assertTheConnectionEnded();
  }

  @Test
  void abort() throws Exception {
    assumeFalse(EmptyDatabase.isMysql(), "the server goes on waiting until it notices");
    Future<Integer> outcome = startWaiting();
    waiter.abort(Runnable::run);
    assertThat(Failures.of(outcome::get)).isEqualTo("SQLRecoverableException 08S01 0");
    assertTheConnectionEnded();
  }

  @Test
  void closingTheStatement() throws Exception {
    assumeFalse(EmptyDatabase.isMysql(), "Connector/J's close waits for the statement");
    Future<Integer> outcome = startWaiting();
    statement.close();
    assertThat(Failures.of(outcome::get)).isEqualTo("SQLNonTransientException 70100 1317");
    statement = waiter.createStatement();
    assertOnlyTheStatementEnded();
  }

  @Test
  void close() throws Exception {
    assumeFalse(EmptyDatabase.isMysql(), "Connector/J's close waits for the statement");
    Future<Integer> outcome = startWaiting();
    waiter.close();
    assertThat(Failures.of(outcome::get)).isEqualTo("SQLRecoverableException 08S01 0");
    assertTheConnectionEnded();
  }

  @Test
  void interrupt() throws Exception {
    assumeFalse(EmptyDatabase.isMysql(), "a read from a socket ignores interrupts");
    CompletableFuture<String> outcome = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () ->
                outcome.complete(
                    Failures.of(() -> statement.executeUpdate(WAITING))
                        + " "
                        + Thread.interrupted()));
    thread.start();
    db.awaitWaiters(1);
    thread.interrupt();
    assertThat(outcome.get()).isEqualTo("SQLNonTransientException 70100 1317 true");
    assertOnlyTheStatementEnded();
  }
}
