package io.locksim.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.locksim.testing.Action;
import io.locksim.testing.Explorer;
import io.locksim.testing.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Programs that cannot be explored get an error that says why, and the database is left as it was.
 */
class ExplorerMisuseTest {
  private static final String INCREMENT = "UPDATE t SET v = v + 1 WHERE id = 1";

  private final TestDatabase database = TestDatabase.create();
  private final DataSource data = database.dataSource();
  private final Action increment = () -> Sql.run(data, INCREMENT, INCREMENT);

  @BeforeEach
  void createTable() throws SQLException {
    database.execute(
        "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, v INT); INSERT INTO t VALUES (1, 0), (2, 0)");
  }

  @AfterEach
  void theDatabaseIsAsItWas() throws SQLException {
    try (database) {
      assertThat(Sql.number(data, "SELECT COUNT(*) + SUM(v) FROM t")).isEqualTo(2);
      assertThat(Sql.number(data, "SELECT @@innodb_lock_wait_timeout")).isEqualTo(50);
      database.execute("INSERT INTO t (v) VALUES (0)");
      assertThat(Sql.number(data, "SELECT MAX(id) FROM t")).isEqualTo(3);
    }
  }

  @Test
  void theSetUpAndTheTasksMayChangeAnything() {
    database
        .explorer()
        .setUp(() -> database.execute("CREATE TABLE other (id INT); INSERT INTO t (v) VALUES (5)"))
        .task(
            "a",
            () ->
                Sql.run(data, "ALTER TABLE t ADD w INT", "SET GLOBAL innodb_lock_wait_timeout = 3"))
        .task("b", increment)
        .explore()
        .assertSafe();
    database
        .explorer()
        .setUp(
            () ->
                database.execute(
                    "DELETE FROM t; INSERT INTO t VALUES (1, 9), (7, 9); SET GLOBAL innodb_lock_wait_timeout = 4"))
        .task("a", increment)
        .task("b", increment)
        .invariant(() -> assertThat(Sql.number(data, "SELECT SUM(v) FROM t")).isEqualTo(22))
        .explore()
        .assertSafe();
  }

  @Test
  void aTaskBlocksOnAMonitor() {
    Object monitor = new Object();
    Action task =
        () -> {
          synchronized (monitor) {
            increment.run();
          }
        };
    assertFails(
        impatient().task("a", task).task("b", task),
        "is blocked outside the database, at ExplorerMisuseTest.");
  }

  @Test
  void aPoolIsTooSmall() {
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setDataSource(data);
      pool.setMaximumPoolSize(1);
      Action task = () -> Sql.run(pool, INCREMENT, INCREMENT);
      assertFails(impatient().task("a", task).task("b", task), "the last connection of a pool");
    }
  }

  @Test
  void aTaskRunsOtherStatementsEachTime() {
    AtomicInteger runs = new AtomicInteger();
    Action task =
        () ->
            Sql.run(
                data,
                "SELECT * FROM t WHERE id = " + (1 + runs.incrementAndGet() % 2) + " FOR UPDATE",
                INCREMENT,
                INCREMENT);
    assertFails(
        database.explorer().task("fickle", task).task("b", increment),
        "Task fickle does not repeat itself");
  }

  @Test
  void aTaskWritesOtherValuesEachTime() {
    AtomicInteger runs = new AtomicInteger();
    assertFails(
        database
            .explorer()
            .task("a", () -> Sql.run(data, "UPDATE t SET v = " + runs.incrementAndGet()))
            .task("b", increment),
        "does not repeat itself: t.v is");
  }

  @Test
  void aTaskPollsForAnother() {
    Action poll =
        () -> {
          try (Connection connection = data.getConnection();
              PreparedStatement query =
                  connection.prepareStatement("SELECT 1 FROM t WHERE id = 1 AND v > 0")) {
            while (!query.executeQuery().next()) Thread.onSpinWait();
          }
        };
    assertFails(
        database.explorer().task("poller", poll).task("b", increment), "Task poller does not end");
  }

  @Test
  void aTaskUsesAnotherThread() {
    Action task =
        () -> {
          FutureTask<Long> work = new FutureTask<>(() -> Sql.number(data, "SELECT v FROM t"));
          new Thread(work, "helper").start();
          work.get();
        };
    assertFails(
        database.explorer().task("a", task).task("b", increment), "The thread helper is no task's");
  }

  @Test
  void tasksShareAConnection() throws SQLException {
    try (Connection shared = data.getConnection()) {
      Action task = () -> Sql.run(shared, "BEGIN", INCREMENT, "COMMIT");
      assertFails(impatient().task("a", task).task("b", task), "connection");
    }
  }

  @Test
  void theSetUpFailsOrATransactionIsOpen() throws SQLException {
    Explorer explorer = database.explorer().task("a", increment).task("b", increment);
    try (Connection open = data.getConnection()) {
      Sql.run(open, "BEGIN", INCREMENT);
      assertFails(explorer, "Its last statement was: " + INCREMENT);
    }
    assertFails(
        explorer.setUp(() -> database.execute("DELETE FROM t; SELEC 1")), "The set-up failed");
  }

  @Test
  void thereAreTooFewTasksOrTwoOfOneName() {
    assertThatThrownBy(database.explorer().task("a", increment)::explore)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("from 2 to");
    assertThatThrownBy(database.explorer().task("a", increment).task("a", increment)::explore)
        .hasMessageContaining("Two tasks are named a");
  }

  private Explorer impatient() {
    return database.explorer().patience(Duration.ofMillis(500));
  }

  private static void assertFails(Explorer explorer, String message) {
    assertThatThrownBy(explorer::explore)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(message);
  }
}
