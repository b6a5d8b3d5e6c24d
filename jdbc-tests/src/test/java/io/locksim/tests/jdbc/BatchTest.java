package io.locksim.tests.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class BatchTest {
  private static final int FAILED = Statement.EXECUTE_FAILED;

  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();

  @BeforeEach
  void createTable() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, u INT UNIQUE, v INT)",
        "INSERT INTO t VALUES (1, 1, 0), (2, 2, 0)");
  }

  private static PreparedStatement batch(Connection connection, String sql, int... values)
      throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql, Statement.RETURN_GENERATED_KEYS);
    for (int value : values) {
      statement.setInt(1, value);
      statement.addBatch();
    }
    return statement;
  }

  private static BatchUpdateException failure(Statement statement) {
    return (BatchUpdateException) Failures.thrownBy(statement::executeBatch);
  }

  @Test
  void countsAndKeys() throws SQLException {
    PreparedStatement insert = batch(db.connection(), "INSERT INTO t (u) VALUES (?), (NULL)", 7, 8);
    assertThat(insert.executeBatch()).containsExactly(2, 2);
    assertThat(EmptyDatabase.rows(insert.getGeneratedKeys())).containsExactly("3", "4", "5", "6");
    assertThat(insert.executeBatch()).isEmpty();
    PreparedStatement upsert =
        batch(db.connection(), "INSERT INTO t (u) VALUES (?) ON DUPLICATE KEY UPDATE v = 1", 9, 1);
    assertThat(upsert.executeLargeBatch()).containsExactly(1, 2);
    assertThat(EmptyDatabase.rows(upsert.getGeneratedKeys())).containsExactly("7", "1");
  }

  @Test
  void plainStatements() throws SQLException {
    Statement statement = db.connection().createStatement();
    statement.addBatch("DELETE FROM t");
    statement.clearBatch();
    statement.addBatch("INSERT INTO t (u) VALUES (7)");
    statement.addBatch("UPDATE t SET v = 1");
    assertThat(statement.executeBatch()).containsExactly(1, 3);
    assertThat(EmptyDatabase.rows(statement.getGeneratedKeys())).containsExactly("3");
    statement.addBatch("SELECT 1");
    statement.addBatch("DELETE FROM t");
    assertThat(failure(statement).getUpdateCounts()).containsExactly(FAILED, 3);
  }

  @Test
  void goesOnAfterAFailure() throws SQLException {
    PreparedStatement insert = batch(db.connection(), "INSERT INTO t (u) VALUES (?)", 7, 1, 8);
    BatchUpdateException failure = failure(insert);
    assertThat(Failures.describe(failure)).isEqualTo("BatchUpdateException 23000 1062");
    assertThat((Throwable) failure)
        .hasMessage("Duplicate entry '1' for key 't.u'")
        .hasCauseInstanceOf(SQLIntegrityConstraintViolationException.class);
    assertThat(failure.getUpdateCounts()).containsExactly(1, FAILED, 1);
    assertThat(EmptyDatabase.rows(insert.getGeneratedKeys())).containsExactly("3", "5");
    assertThat(insert.executeBatch()).isEmpty();
  }

  @Test
  void stopsAtAFailureIfAskedTo() throws SQLException {
    assertThat(
            failure(
                    batch(
                        db.open("continueBatchOnError=false"),
                        "INSERT INTO t (u) VALUES (?)",
                        7,
                        1,
                        8))
                .getUpdateCounts())
        .containsExactly(1);
    Statement plain = db.open("continueBatchOnError=false").createStatement();
    for (int value : List.of(9, 1, 10)) plain.addBatch("INSERT INTO t (u) VALUES (" + value + ")");
    assertThat(failure(plain).getUpdateCounts()).containsExactly(1, FAILED, FAILED);
    assertThat(db.rows("SELECT u FROM t WHERE u > 2")).containsExactly("7", "9");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDeadlockEndsTheBatch(boolean prepared) throws Exception {
    Connection victim = db.open();
    victim.setAutoCommit(false);
    Statement updates =
        prepared
            ? batch(victim, "UPDATE t SET v = 1 WHERE id = ?", 1, 2, 1)
            : victim.createStatement();
    for (int id : prepared ? new int[0] : new int[] {1, 2, 1})
      updates.addBatch("UPDATE t SET v = 1 WHERE id = " + id);
    db.execute(
        "BEGIN", "UPDATE t SET v = 2 WHERE id = 2", "INSERT INTO t (u) VALUES (7), (8), (9)");
    Future<BatchUpdateException> outcome = EmptyDatabase.inBackground(() -> failure(updates));
    db.awaitWaiters(1);
    db.execute("UPDATE t SET v = 2 WHERE id = 1", "COMMIT");
    assertThat(Failures.describe(outcome.get())).isEqualTo("BatchUpdateException 40001 1213");
    assertThat(outcome.get().getUpdateCounts())
        .containsExactly(prepared ? new int[] {1} : new int[] {1, FAILED, FAILED});
  }

  @Test
  void rewrittenInsertsAreOneStatement() throws SQLException {
    Connection rewriting = db.open("rewriteBatchedStatements=true");
    PreparedStatement insert = batch(rewriting, "INSERT INTO t (u, v) VALUES (?, 1 + 1)", 7, 8, 9);
    assertThat(insert.executeBatch()).containsOnly(Statement.SUCCESS_NO_INFO).hasSize(3);
    assertThat(EmptyDatabase.rows(insert.getGeneratedKeys())).containsExactly("3", "4", "5");
    assertThat(batch(rewriting, "INSERT INTO t (u) VALUES (?)", 10).executeBatch())
        .containsExactly(1);
    assertThat(
            failure(batch(rewriting, "INSERT INTO t (u) VALUES (?)", 11, 1, 12)).getUpdateCounts())
        .containsExactly(FAILED, FAILED, FAILED);
    assertThat(db.rows("SELECT MAX(u) FROM t")).containsExactly("10");
    assertThat(batch(rewriting, "INSERT IGNORE INTO t (u) VALUES (?)", 1, 2).executeBatch())
        .containsExactly(0, 0);
    PreparedStatement upsert =
        batch(
            rewriting,
            "INSERT INTO t (u, v) VALUES (?, 5) ON DUPLICATE KEY UPDATE v = VALUES(v)",
            1,
            20);
    assertThat(upsert.executeBatch()).containsOnly(Statement.SUCCESS_NO_INFO);
    assertThat(db.rows("SELECT u FROM t WHERE v = 5 ORDER BY u")).containsExactly("1", "20");
    assertThat(batch(rewriting, "UPDATE t SET v = 0 WHERE u = ?", 1, 2, 3, 7, 8).executeBatch())
        .containsExactly(1, 1, 0, 1, 1);
  }
}
