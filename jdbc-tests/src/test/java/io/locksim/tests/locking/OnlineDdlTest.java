package io.locksim.tests.locking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes that happen while a table is altered in place. */
class OnlineDdlTest {
  @ParameterizedTest
  @ValueSource(strings = {"ADD KEY by_w (w)", "ADD KEY by_w (w), MODIFY v INT NOT NULL"})
  void whatIsWrittenDuringTheBuildIsInTheIndex(String change) throws SQLException {
    try (Database database = new Database("")) {
      letWriterInto(database, change);
      database.run(
          "W",
          "UPDATE t SET w = 7 WHERE id = 10",
          "DELETE FROM t WHERE id = 20",
          "UPDATE t SET id = 31 WHERE id = 30",
          "SAVEPOINT s",
          "INSERT INTO t VALUES (50, 5, 5)",
          "ROLLBACK TO s",
          "INSERT INTO t VALUES (20, 9, 9)");

      assertThat(database.codes("W", "COMMIT")).containsOnly(entry("W", 0), entry("B", 0));
      assertThat(database.rows("SELECT w, id FROM t FORCE INDEX (by_w) WHERE w >= 0"))
          .containsExactly("0 | 31", "4 | 40", "7 | 10", "9 | 20");
    }
  }

  @Test
  void aDuplicateWrittenDuringTheBuildFailsItAndLeavesNoIndex() throws SQLException {
    try (Database database = new Database("")) {
      letWriterInto(database, "ADD UNIQUE KEY one_v (v)");
      database.run("W", "INSERT INTO t VALUES (50, 1, 0)");

      assertThat(database.codes("W", "COMMIT")).containsOnly(entry("W", 0), entry("B", 1062));
      assertThat(database.codes("Z", "SELECT * FROM t FORCE INDEX (one_v)"))
          .containsOnly(entry("Z", 1176));
      assertThat(database.rows("SELECT id FROM t WHERE v = 1")).containsExactly("10", "50");
    }
  }

  @Test
  void indexesBuiltUnderRunningWritersAgreeWithTheRows() throws Exception {
    String url = "jdbc:locksim:mem:online-ddl?retain=false&database=test";
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE t (id INT PRIMARY KEY, v INT)");
      statement.execute(
          "INSERT INTO t WITH RECURSIVE n (i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 999) SELECT i, i FROM n");
      List<Future<?>> writers =
          List.of(threads.submit(() -> write(url, 0)), threads.submit(() -> write(url, 1)));
      do {
        statement.execute("CREATE INDEX by_v ON t (v)");
        connection.setAutoCommit(false);
        assertThat(rows(statement, "FORCE INDEX (by_v) WHERE v >= 0"))
            .isEqualTo(rows(statement, "IGNORE INDEX (by_v) ORDER BY v, id"));
        connection.setAutoCommit(true);
        statement.execute("DROP INDEX by_v ON t");
      } while (!writers.stream().allMatch(Future::isDone));
      for (Future<?> writer : writers) writer.get();
    } finally {
      threads.shutdownNow();
    }
  }

  /**
   * Leaves B's ALTER waiting for its last lock, behind W's open transaction, which has inserted row
   * 40.
   */
  private static void letWriterInto(Database database, String change) throws SQLException {
    database.run("A", "BEGIN", "SELECT * FROM t");
    assertThat(database.codes("B", "ALTER TABLE t " + change)).isEmpty();
    database.run("W", "BEGIN");
    assertThat(database.codes("W", "INSERT INTO t VALUES (40, 4, 4)")).isEmpty();
    assertThat(database.codes("A", "COMMIT")).containsOnly(entry("A", 0), entry("W", 0));
  }

  /** Each writer has the ids of one parity, and locks no gaps, so the two never meet. */
  private static int write(String url, int parity) throws SQLException {
    Random random = new Random(parity);
    int changed = 0;
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      connection.setAutoCommit(false);
      for (int i = 0; i < 600; i++) {
        int id = 2 * random.nextInt(500) + parity;
        changed +=
            statement.executeUpdate(
                random.nextInt(3) == 0
                    ? "DELETE FROM t WHERE id = " + id
                    : "REPLACE INTO t VALUES (" + id + ", " + random.nextInt(100) + ")");
        if (random.nextInt(4) == 0) connection.rollback();
        else connection.commit();
      }
    }
    return changed;
  }

  private static List<String> rows(Statement statement, String how) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (ResultSet result = statement.executeQuery("SELECT v, id FROM t " + how)) {
      while (result.next()) rows.add(result.getInt(1) + "/" + result.getInt(2));
    }
    return rows;
  }
}
