package io.locksim.tests.stress;

import static io.locksim.tests.stress.Load.numbers;
import static io.locksim.tests.stress.Load.update;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many threads on few rows. The interleavings differ from run to run; the invariants must not. */
@org.junit.jupiter.api.Timeout(value = 1, unit = TimeUnit.HOURS)
class StressTest {
  private static final int ACCOUNTS = 60;
  private static final long TOTAL = ACCOUNTS * 100;
  private static final int[] LEVELS = {
    Connection.TRANSACTION_READ_COMMITTED,
    Connection.TRANSACTION_REPEATABLE_READ,
    Connection.TRANSACTION_SERIALIZABLE
  };

  @ParameterizedTest
  @ValueSource(
      strings = {"", "&compat=5.7", "&deadlockPolicy=wait-die", "&deadlockPolicy=wound-wait"})
  void transfersKeepTheirSumInEverySnapshot(String options) throws Exception {
    try (Load load = new Load(options)) {
      createAccounts(load);
      load.workers(
          6,
          200,
          error -> Load.isDeadlock(error) || error.getErrorCode() == 1062,
          StressTest::moveMoney);
      load.companion(error -> false, StressTest::audit);
      load.finish("account");
      audit(load.admin, new Random(0));
    }
  }

  @Test
  void definitionsTimeoutsCancelsAndClosesLeaveNothingBehind() throws Exception {
    try (Load load = new Load("")) {
      createAccounts(load);
      // Besides deadlocks and duplicates: a changed definition, and statements or connections that
      // were ended.
      Set<Integer> codes = Set.of(1213, 1062, 1205, 1412, 1317, 3024, 1094);
      Predicate<SQLException> expected =
          error ->
              codes.contains(error.getErrorCode())
                  || error instanceof SQLTimeoutException
                  || String.valueOf(error.getSQLState()).startsWith("08")
                  || error.getMessage().contains("cancel");
      Set<Long> victims = ConcurrentHashMap.newKeySet();
      load.workers(
          6,
          150,
          expected,
          (connection, random) -> {
            victims.add(numbers(connection, "SELECT CONNECTION_ID()").get(0));
            // A cycle through a row lock and a metadata lock ends only by a timeout or a kill.
            update(connection, "SET innodb_lock_wait_timeout = 1, lock_wait_timeout = 1");
            moveMoney(connection, random);
          });
      load.companion(expected, StressTest::audit);
      load.companion(
          expected,
          (connection, random) ->
              update(
                  connection,
                  List.of(
                          "ALTER TABLE account ADD INDEX extra (balance, branch), DROP INDEX extra",
                          "ALTER TABLE account ENGINE = InnoDB, ALGORITHM = COPY",
                          "ALTER TABLE account COMMENT 'x'")
                      .get(random.nextInt(3))));
      load.companion(
          expected,
          (connection, random) -> {
            audit(connection, random);
            for (long id : List.copyOf(victims)) {
              if (victims.remove(id) && random.nextInt(8) == 0)
                update(connection, (random.nextBoolean() ? "KILL QUERY " : "KILL ") + id);
            }
          });
      load.finish("account");
      audit(load.admin, new Random(0));
    }
  }

  @Test
  void lockingReadsSeeNoPhantoms() throws Exception {
    try (Load load = new Load("")) {
      update(load.admin, "CREATE TABLE t (id INT PRIMARY KEY, k INT, KEY (k))");
      load.workers(
          4,
          600,
          Load::isDeadlock,
          (connection, random) -> {
            int id = random.nextInt(100);
            update(
                connection,
                random.nextBoolean()
                    ? "REPLACE INTO t VALUES (" + id + ", " + random.nextInt(100) + ")"
                    : "DELETE FROM t WHERE id = " + id);
            if (random.nextInt(4) == 0) connection.rollback();
          });
      load.workers(
          3,
          300,
          Load::isDeadlock,
          (connection, random) -> {
            int from = random.nextInt(90);
            String column = random.nextBoolean() ? "id" : "k";
            String read =
                "SELECT id FROM t WHERE "
                    + column
                    + " BETWEEN "
                    + from
                    + " AND "
                    + (from + random.nextInt(15))
                    + " ORDER BY "
                    + column
                    + (random.nextBoolean() ? " DESC" : "")
                    + " FOR SHARE";
            List<Long> first = numbers(connection, read);
            for (int i = 0; i < 3; i++)
              assertThat(numbers(connection, read)).as(read).isEqualTo(first);
          });
      load.finish("t");
    }
  }

  /**
   * Each write raises a row's version, so the versions that were read and written order the
   * transactions.
   */
  @Test
  void serializableHistoriesHaveNoCycle() throws Exception {
    History history = new History();
    try (Load load = new Load("")) {
      update(load.admin, "CREATE TABLE t (id INT PRIMARY KEY, version INT NOT NULL)");
      load.workers(
          6,
          300,
          Load::isDeadlock,
          (connection, random) -> {
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            List<History.Access> accesses = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
              int id = random.nextInt(40);
              boolean writes = random.nextInt(3) == 0;
              if (writes)
                update(
                    connection,
                    "INSERT INTO t VALUES ("
                        + id
                        + ", 1) ON DUPLICATE KEY UPDATE version = version + 1");
              accesses.add(
                  new History.Access(
                      id,
                      numbers(
                              connection,
                              "SELECT COALESCE(MAX(version), 0) FROM t WHERE id = " + id)
                          .get(0),
                      writes));
            }
            connection.commit();
            history.add(accesses);
          });
      load.finish("t");
    }
    assertThat(history.transactionsInCycles()).isZero();
  }

  @Test
  void foreignKeysLeaveNoOrphan() throws Exception {
    try (Load load = new Load("")) {
      update(load.admin, "CREATE TABLE parent (id INT PRIMARY KEY)");
      update(
          load.admin,
          "CREATE TABLE child (id INT AUTO_INCREMENT PRIMARY KEY, parent INT, FOREIGN KEY (parent) REFERENCES parent (id) ON DELETE CASCADE ON UPDATE CASCADE)");
      load.workers(
          6,
          300,
          Load::isDeadlock,
          (connection, random) -> {
            connection.setTransactionIsolation(LEVELS[random.nextInt(2)]);
            for (int i = 0; i < 3; i++) {
              String statement =
                  List.of(
                          "INSERT IGNORE INTO parent VALUES (#)",
                          "INSERT IGNORE INTO child (parent) VALUES (#)",
                          "INSERT IGNORE INTO child (parent) VALUES (#)",
                          "DELETE FROM parent WHERE id = #",
                          "UPDATE IGNORE parent SET id = (id + 7) % 20 WHERE id = #")
                      .get(random.nextInt(5));
              update(connection, statement.replace("#", Integer.toString(random.nextInt(20))));
            }
          });
      load.companion(
          error -> false,
          (connection, random) ->
              assertThat(
                      numbers(
                          connection,
                          "SELECT c.id FROM child c LEFT JOIN parent p ON p.id = c.parent WHERE p.id IS NULL"))
                  .isEmpty());
      load.finish("parent", "child");
    }
  }

  private static void createAccounts(Load load) throws SQLException {
    update(
        load.admin,
        "CREATE TABLE account (id INT PRIMARY KEY, code INT NOT NULL, branch INT, balance INT NOT NULL, UNIQUE KEY by_code (code), KEY by_branch (branch), KEY extra (balance))");
    for (int id = 0; id < ACCOUNTS; id++)
      update(
          load.admin, "INSERT INTO account VALUES (" + id + ", " + id + ", " + id % 7 + ", 100)");
  }

  /**
   * Moves money, and the rows themselves through every index. Each account keeps its code modulo
   * the count.
   */
  private static void moveMoney(Connection connection, Random random) throws SQLException {
    connection.setTransactionIsolation(LEVELS[random.nextInt(LEVELS.length)]);
    int amount = random.nextInt(20);
    for (int sign : new int[] {-1, 1}) {
      int code = random.nextInt(ACCOUNTS);
      String account = " WHERE code = " + code;
      String also =
          List.of("", ", branch = " + random.nextInt(7), ", id = " + random.nextInt(4 * ACCOUNTS))
              .get(random.nextInt(3));
      // At READ COMMITTED a row that moves behind a waiting scan is missed, in MySQL too.
      if (update(
              connection,
              "UPDATE account SET balance = balance + " + sign * amount + also + account)
          == 0) {
        connection.rollback();
        return;
      }
      if (random.nextInt(5) == 0) {
        Savepoint savepoint = connection.setSavepoint();
        update(connection, "DELETE FROM account WHERE branch = " + random.nextInt(7));
        update(
            connection,
            "REPLACE INTO account VALUES ("
                + random.nextInt(4 * ACCOUNTS)
                + ", "
                + code
                + ", 0, 1000000)");
        connection.rollback(savepoint);
      }
    }
    if (random.nextInt(10) == 0) connection.rollback();
  }

  private static void audit(Connection connection, Random random) throws SQLException {
    connection.setTransactionIsolation(LEVELS[random.nextInt(2)]);
    for (String way :
        List.of(
            "FORCE INDEX (PRIMARY) WHERE id >= 0",
            "FORCE INDEX (by_code) WHERE code >= 0 ORDER BY code DESC",
            "FORCE INDEX (by_branch) WHERE branch >= 0")) {
      List<Long> balances = numbers(connection, "SELECT balance FROM account " + way);
      assertThat(balances).as(way).hasSize(ACCOUNTS);
      assertThat(balances.stream().mapToLong(Long::longValue).sum()).as(way).isEqualTo(TOTAL);
    }
  }
}
