package io.locksim.tests.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.locksim.tests.jdbc.EmptyDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransactionRollbackException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

final class HikariTest {
  @RegisterExtension final EmptyDatabase db = new EmptyDatabase();
  private final HikariDataSource pool = new HikariDataSource();

  @BeforeEach
  void configure() throws SQLException {
    db.execute(
        "CREATE TABLE t (id INT PRIMARY KEY, v TINYINT)", "INSERT INTO t VALUES (1, 0), (2, 0)");
    pool.setJdbcUrl(db.url());
    pool.setMaximumPoolSize(1);
    pool.addDataSourceProperty("cachePrepStmts", true);
  }

  @AfterEach
  void close() {
    pool.close();
  }

  private List<String> rows(String sql) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      return EmptyDatabase.rows(connection, sql);
    }
  }

  @Test
  void noOrdinaryErrorEvictsAConnection() throws Exception {
    List<String> id = rows("SELECT CONNECTION_ID()");
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      db.execute("BEGIN", "UPDATE t SET v = 1 WHERE id = 1", "INSERT INTO t VALUES (3, 0), (4, 0)");
      List<ThrowingCallable> failures = new ArrayList<>();
      for (String sql :
          List.of(
              "SELEKT",
              "SELECT * FROM nowhere",
              "INSERT INTO t VALUES (2, 0)",
              "INSERT INTO t VALUES (9, 300)",
              "SELECT * FROM t FOR UPDATE NOWAIT",
              "CALL nothing()",
              "SELECT 1 IN (SELECT id FROM t LIMIT 1)",
              "KILL QUERY CONNECTION_ID()")) failures.add(() -> statement.execute(sql));
      failures.add(() -> connection.createArrayOf("INT", new Object[0]));
      failures.add(() -> statement.executeQuery("DELETE FROM t"));
      failures.forEach(failure -> assertThatThrownBy(failure).isInstanceOf(SQLException.class));

      connection.setAutoCommit(false);
      statement.execute("UPDATE t SET v = 2 WHERE id = 2");
      Future<Boolean> victim =
          EmptyDatabase.inBackground(() -> statement.execute("DELETE FROM t WHERE id = 1"));
      db.awaitWaiters(1);
      db.execute("UPDATE t SET v = 1 WHERE id = 2", "COMMIT");
      assertThatThrownBy(victim::get).hasCauseInstanceOf(SQLTransactionRollbackException.class);
    }
    assertThat(rows("SELECT CONNECTION_ID()")).isEqualTo(id);
  }

  @Test
  void aReturnedConnectionIsRolledBackAndReset() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      connection.setAutoCommit(false);
      EmptyDatabase.execute(connection, "DELETE FROM t");
    }
    assertThat(db.rows("SELECT id FROM t FOR UPDATE NOWAIT")).hasSize(2);
    assertThat(rows("SELECT @@autocommit, @@transaction_isolation"))
        .containsExactly("1 REPEATABLE-READ");
  }

  @Test
  void aKilledConnectionIsReplaced() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      db.execute("KILL " + EmptyDatabase.rows(connection, "SELECT CONNECTION_ID()").get(0));
      assertThatThrownBy(() -> EmptyDatabase.rows(connection, "SELECT 1"))
          .isInstanceOf(SQLRecoverableException.class);
    }
    assertThat(rows("SELECT 1")).containsExactly("1");
  }
}
