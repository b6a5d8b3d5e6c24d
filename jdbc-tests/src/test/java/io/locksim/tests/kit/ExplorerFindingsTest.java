package io.locksim.tests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.locksim.testing.Action;
import io.locksim.testing.Exploration;
import io.locksim.testing.Explorer;
import io.locksim.testing.Finding;
import io.locksim.testing.Finding.Kind;
import io.locksim.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLTransactionRollbackException;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the explorer reports, and what it must not. */
class ExplorerFindingsTest {
  private final TestDatabase database = TestDatabase.create();
  private final DataSource data = database.dataSource();

  @BeforeEach
  void createTables() throws SQLException {
    database.execute(
        """
        CREATE TABLE t (id INT PRIMARY KEY, v INT);
        INSERT INTO t VALUES (1, 0), (2, 0);
        CREATE TABLE purchase (id INT AUTO_INCREMENT PRIMARY KEY, buyer CHAR(1), code VARCHAR(40), placed DATETIME(6) DEFAULT NOW(6));
        CREATE TABLE item (purchase INT, buyer CHAR(1), seen BIGINT, uuid CHAR(36));
        """);
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void findsADeadlockThatIsCaughtAndRetriedUnlessThatIsAllowed() {
    Explorer explorer =
        database.explorer().task("a", () -> retrying(1, 2)).task("b", () -> retrying(2, 1));
    assertThat(kinds(explorer.explore())).containsExactly(Kind.DEADLOCK);
    Exploration allowed =
        explorer
            .allow(Kind.DEADLOCK)
            .budget(300)
            .invariant(() -> assertThat(Sql.number(data, "SELECT SUM(v) FROM t")).isEqualTo(4))
            .explore();
    assertThat(allowed.findings()).isEmpty();
  }

  @Test
  void anAllowedDeadlockThatEscapesIsAnException() {
    assertThat(kinds(opposite().allow(Kind.DEADLOCK).explore())).containsExactly(Kind.EXCEPTION);
    opposite().allow(Kind.DEADLOCK, Kind.EXCEPTION).explore().assertSafe();
  }

  @Test
  void aTokenReplaysExactlyOrSaysThatItNoLongerFits() {
    Finding found = opposite().explore().findings().get(0);
    Exploration replayed = opposite().replay(found.token());
    assertThat(replayed.findings().get(0)).hasToString(found.toString());
    assertThat(replayed.isComplete()).isFalse();
    Explorer fixed =
        database.explorer().task("a", () -> addToBoth(1, 2)).task("b", () -> addToBoth(1, 2));
    assertThatThrownBy(() -> fixed.replay(found.token()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("does not fit");
    assertThatThrownBy(() -> fixed.replay("nonsense")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aReportHasTheSqlTheSourceLineTheLocksAndTheFile(@TempDir Path folder) throws IOException {
    Exploration exploration = opposite().explore();
    Finding found = exploration.findings().get(0);
    assertThat(found.toString())
        .contains(
            "40001",
            "UPDATE t SET v = v + 1 WHERE id = 2",
            "at ExplorerFindingsTest.",
            "+ X record [1] on t.PRIMARY",
            "Usual cure");
    assertThat(found.scenario().orElseThrow())
        .contains(
            "CREATE TABLE `t`",
            "VALUES (1, 0), (2, 0);",
            "A> BEGIN;\nA> UPDATE t SET v = v + 1 WHERE id = 1;\nB> BEGIN;");
    System.setProperty("locksim.reports", folder.toString());
    try {
      assertThatThrownBy(exploration::assertSafe)
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("Scenario file: " + folder);
    } finally {
      System.clearProperty("locksim.reports");
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".scn")).findFirst().orElseThrow())
          .hasContent(found.scenario().orElseThrow());
    }
  }

  @Test
  void findsAWaitThatOnlyATimeoutEnds() {
    Exploration exploration =
        database
            .explorer()
            .task(
                "outer",
                () -> {
                  try (Connection connection = data.getConnection()) {
                    Sql.run(connection, "BEGIN", "DELETE FROM t WHERE id = 1");
                    Sql.run(data, "UPDATE t SET v = 1 WHERE id = 1");
                  }
                })
            .task("other", () -> addToBoth(2, 2))
            .explore();
    assertThat(kinds(exploration)).containsExactly(Kind.TIMEOUT);
    assertThat(exploration.toString())
        .contains("outer wants X record [1] on t.PRIMARY and waits for outer");
  }

  @Test
  void findsATransactionThatIsLeftOpen() {
    Exploration exploration =
        database
            .explorer()
            .task(
                "leaky", () -> Sql.run(data.getConnection(), "BEGIN", "DELETE FROM t WHERE id = 1"))
            .task("other", () -> addToBoth(2, 2))
            .explore();
    assertThat(kinds(exploration)).containsExactly(Kind.OPEN_TRANSACTION);
  }

  @Test
  void findsAnExceptionAndGivesItAsTheCause() {
    Action createIfAbsent =
        () -> {
          if (Sql.number(data, "SELECT COUNT(*) FROM t WHERE id = 3") == 0)
            Sql.run(data, "INSERT INTO t VALUES (3, 0)");
        };
    Exploration exploration =
        database.explorer().task("a", createIfAbsent).task("b", createIfAbsent).explore();
    assertThat(kinds(exploration)).containsExactly(Kind.EXCEPTION);
    assertThatThrownBy(exploration::assertSafe)
        .hasCauseInstanceOf(SQLIntegrityConstraintViolationException.class);
  }

  @Test
  void switchesBeforeAnAutocommit() {
    Exploration exploration =
        database
            .explorer()
            .task("a", () -> Sql.run(data, "UPDATE t SET v = 1 WHERE id = 1"))
            .task("b", () -> Sql.run(data, "SELECT * FROM t WHERE id = 1 FOR UPDATE NOWAIT"))
            .explore();
    assertThat(kinds(exploration)).containsExactly(Kind.EXCEPTION);
  }

  @Test
  void findsADeadlockThatNeedsPurge() {
    // While the deleted record is there, its lock keeps the two apart. Once it is gone, they share
    // a gap.
    Action recreate =
        () ->
            Sql.run(
                data,
                "BEGIN",
                "SELECT * FROM t WHERE id = 2 FOR UPDATE",
                "INSERT IGNORE INTO t VALUES (2, 1)",
                "COMMIT");
    Exploration exploration =
        database
            .explorer()
            .task("a", recreate)
            .task("b", recreate)
            .task("cleaner", () -> Sql.run(data, "DELETE FROM t WHERE id = 2"))
            .explore();
    assertThat(kinds(exploration)).containsExactly(Kind.DEADLOCK);
    assertThat(exploration.toString()).contains("purge removes the deleted records");
    assertThat(exploration.findings().get(0).scenario().orElseThrow()).contains("!purge");
  }

  @Test
  void findsADeadlockOfNamedLocks() {
    Exploration exploration =
        database
            .explorer()
            .task("a", () -> Sql.run(data, "DO GET_LOCK('x', 9)", "DO GET_LOCK('y', 9)"))
            .task("b", () -> Sql.run(data, "DO GET_LOCK('y', 9)", "DO GET_LOCK('x', 9)"))
            .explore();
    assertThat(kinds(exploration)).containsExactly(Kind.DEADLOCK);
    assertThat(exploration.toString()).contains("error 3058", "It waits for b");
  }

  @Test
  void aResultThatNoSerialOrderGivesIsAnAnomaly() {
    Explorer explorer =
        database
            .explorer()
            .task("writer", () -> addToBoth(1, 2))
            .taskWithResult(
                "reader",
                () ->
                    Sql.number(data, "SELECT v FROM t WHERE id = 1")
                        + Sql.number(data, "SELECT v FROM t WHERE id = 2"));
    assertThat(explorer.explore().toString()).contains("no serial order", "reader: result = 1");
  }

  @Test
  void idsClockReadingsAndUuidsAloneAreNoAnomaly() {
    Exploration exploration =
        database.explorer().task("a", () -> buyTwice("a")).task("b", () -> buyTwice("b")).explore();
    exploration.assertSafe();
    assertThat(exploration.toString())
        .contains(
            "item.purchase, item.seen, item.uuid, purchase.code, purchase.id, purchase.placed.");
  }

  @Test
  void generatedIdsAfterAGivenOneAreNoAnomalyEither() {
    String insert = "INSERT INTO purchase (buyer) VALUES ('%s')";
    database
        .explorer()
        .task(
            "a",
            () ->
                Sql.run(
                    data,
                    "INSERT INTO purchase (id) VALUES (500)",
                    insert.formatted("a"),
                    insert.formatted("b")))
        .task(
            "b",
            () ->
                Sql.run(
                    data,
                    "INSERT INTO purchase (id) VALUES (600)",
                    insert.formatted("c"),
                    insert.formatted("d")))
        .explore()
        .assertSafe();
  }

  @Test
  void longStatementsAndLongTasksStayWithinReach() throws SQLException {
    database.execute(
        IntStream.range(3, 5000)
            .mapToObj(id -> "(" + id + ", 0)")
            .collect(Collectors.joining(",", "INSERT INTO t VALUES ", "")));
    Action all = () -> Sql.run(data, "UPDATE t SET v = v + 1");
    database.explorer().task("a", all).task("b", all).explore().assertSafe();

    String[] many =
        IntStream.range(1, 200)
            .mapToObj(id -> "DELETE FROM t WHERE id = " + id)
            .toArray(String[]::new);
    Exploration exploration =
        database
            .explorer()
            .budget(2)
            .task(
                "a",
                () -> {
                  Sql.run(data, many);
                  throw new IllegalStateException("at last");
                })
            .task("b", () -> {})
            .explore();
    assertThat(exploration.toString())
        .contains("id = 20", "... 119 more steps ...", "id = 199", "at last");
  }

  @Test
  void aLostUpdateIsFoundAmongThem() {
    Action task =
        () -> {
          long read = Sql.number(data, "SELECT v FROM t WHERE id = 1");
          Sql.run(
              data,
              "INSERT INTO purchase (buyer) VALUES ('x')",
              "UPDATE t SET v = " + (read + 11) + " WHERE id = 1");
        };
    Explorer explorer = database.explorer().task("a", task).task("b", task);
    assertThat(kinds(explorer.explore())).containsExactly(Kind.ANOMALY);
    explorer.ignoreColumns("t.v").explore().assertSafe();
    assertThatThrownBy(explorer.ignoreColumns("t.w")::explore)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("t.w");
  }

  @Test
  void aPartialSearchIsNeverCalledSafe() {
    Action task =
        () ->
            Sql.run(
                data,
                Collections.nCopies(6, "UPDATE t SET v = v + 1 WHERE id = 1")
                    .toArray(String[]::new));
    Exploration exploration =
        database.explorer().task("a", task).task("b", task).budget(50).explore();
    assertThat(exploration.isComplete()).isFalse();
    assertThat(exploration.schedules()).isEqualTo(60);
    exploration.assertNothingFound();
    assertThatThrownBy(exploration::assertSafe)
        .hasMessageContaining("incomplete")
        .hasMessageContaining("may still go wrong");
  }

  @Test
  void samplesPastTheBudgetRepeatWithTheirSeed() {
    // Every update of the first row is a race, and the orderly search starts with the last ones.
    Action task =
        () -> {
          String[] others =
              Collections.nCopies(30, "UPDATE t SET v = v + 1 WHERE id = 1").toArray(String[]::new);
          long read = Sql.number(data, "SELECT v FROM t WHERE id = 2");
          Sql.run(data, others);
          Sql.run(data, "UPDATE t SET v = " + (read + 1) + " WHERE id = 2");
          Sql.run(data, others);
        };
    Explorer explorer = database.explorer().task("a", task).task("b", task).budget(40).seed(3);
    Exploration first = explorer.explore();
    assertThat(first.schedules()).isGreaterThan(40);
    assertThat(kinds(first)).containsExactly(Kind.ANOMALY);
    assertThat(explorer.explore()).hasToString(first.toString());
  }

  @Test
  void tasksThatNeverMeetNeedOneScheduleAPhase() {
    Exploration exploration =
        database
            .explorer()
            .task("a", () -> addToBoth(1, 1))
            .task("b", () -> addToBoth(2, 2))
            .explore();
    exploration.assertSafe();
    assertThat(exploration.schedules()).isEqualTo(2);
  }

  private Explorer opposite() {
    return database.explorer().task("a", () -> addToBoth(1, 2)).task("b", () -> addToBoth(2, 1));
  }

  private void addToBoth(int first, int second) throws SQLException {
    try (Connection connection = data.getConnection()) {
      Sql.run(connection, "BEGIN", "UPDATE t SET v = v + 1 WHERE id = " + first);
      Sql.run(connection, "UPDATE t SET v = v + 1 WHERE id = " + second, "COMMIT");
    }
  }

  private void retrying(int first, int second) throws SQLException {
    try {
      addToBoth(first, second);
    } catch (SQLTransactionRollbackException deadlock) {
      retrying(first, second);
    }
  }

  private void buyTwice(String buyer) throws SQLException {
    try (Connection connection = data.getConnection()) {
      for (int i = 0; i < 2; i++) {
        Sql.run(
            connection,
            "BEGIN",
            "INSERT INTO purchase (buyer) VALUES ('" + buyer + "')",
            "UPDATE purchase SET code = CONCAT('P-', id) WHERE id = "
                + Sql.number(connection, "SELECT LAST_INSERT_ID()"),
            "INSERT INTO item VALUES (LAST_INSERT_ID(), '"
                + buyer
                + "', "
                + System.currentTimeMillis()
                + ", '"
                + UUID.randomUUID()
                + "')",
            "COMMIT");
      }
    }
  }

  private static List<Kind> kinds(Exploration exploration) {
    return exploration.findings().stream().map(Finding::kind).toList();
  }
}
