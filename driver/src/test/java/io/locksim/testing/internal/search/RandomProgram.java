package io.locksim.testing.internal.search;

import io.locksim.scenario.Outcome;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.run.Program;
import io.locksim.testing.internal.run.Task;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A few short tasks that crowd onto a few rows, drawn from a seed. */
record RandomProgram(String options, List<List<String>> tasks) {
  static final String SCHEMA =
      """
      CREATE TABLE t (id INT PRIMARY KEY, u INT, k INT, v INT, UNIQUE KEY u (u), KEY k (k));
      INSERT INTO t VALUES (2, 2, 4, 0), (4, 4, 2, 0);
      CREATE TABLE child (id INT AUTO_INCREMENT PRIMARY KEY, t INT, FOREIGN KEY (t) REFERENCES t (id) ON DELETE CASCADE);
      INSERT INTO child VALUES (1, 4);
      CREATE TABLE log (at DATETIME(6), v INT);
      """;

  /** Each # becomes a key from 1 to 5, and each $ one of the two that exist. */
  private static final List<String> COMMON =
      List.of(
          "SELECT * FROM t WHERE id = $",
          "SELECT * FROM t",
          "SELECT * FROM t WHERE k >= #",
          "SELECT * FROM child",
          "SELECT * FROM t WHERE id = # FOR UPDATE",
          "SELECT * FROM t WHERE id = $ FOR SHARE",
          "SELECT * FROM t WHERE k = # FOR UPDATE",
          "SELECT id FROM t WHERE u = # FOR SHARE",
          "SELECT * FROM t WHERE id > # FOR SHARE",
          "SELECT * FROM t WHERE id <= # FOR UPDATE",
          "SELECT * FROM t WHERE id = $ FOR UPDATE NOWAIT",
          "SELECT * FROM t LIMIT 1 FOR UPDATE SKIP LOCKED",
          "SELECT * FROM t ORDER BY id DESC LIMIT 1 FOR UPDATE",
          "UPDATE t SET v = 2 * v + # WHERE id = $",
          "UPDATE t SET v = 2 * v + # WHERE id = #",
          "UPDATE t SET v = v + 1 WHERE k = $",
          "UPDATE t SET v = # WHERE v = 0",
          "UPDATE t SET k = # WHERE id = $",
          "UPDATE t SET u = # WHERE id = $",
          "UPDATE t SET id = # WHERE id = $",
          "INSERT INTO t VALUES (#, #, #, 7)",
          "INSERT INTO t VALUES (3, 3, 3, #)",
          "INSERT INTO t VALUES (#, #, #, 7) ON DUPLICATE KEY UPDATE v = v + 1",
          "INSERT IGNORE INTO t VALUES (#, NULL, #, 8)",
          "REPLACE INTO t VALUES (#, #, #, 9)",
          "DELETE FROM t WHERE id = #",
          "DELETE FROM t WHERE u = $",
          "DELETE FROM child WHERE t = $",
          "INSERT INTO child (t) VALUES (#)",
          "INSERT INTO child VALUES (#, NULL)",
          "INSERT INTO log VALUES (NOW(6), #)",
          "INSERT INTO log SELECT NULL, v FROM t WHERE id = $");

  private static final List<String> RARE =
      List.of(
          "SELECT GET_LOCK('a', 5)",
          "SELECT IS_FREE_LOCK('a')",
          "LOCK TABLES t READ",
          "TRUNCATE log",
          "ALTER TABLE t ADD KEY v (v)",
          "SELECT COUNT(*) FROM performance_schema.data_locks",
          "SELECT SLEEP(1)",
          "SET GLOBAL innodb_deadlock_detect = OFF");

  private static final List<String> LEVELS =
      List.of(
          "REPEATABLE READ",
          "REPEATABLE READ",
          "REPEATABLE READ",
          "READ COMMITTED",
          "READ COMMITTED",
          "SERIALIZABLE",
          "READ UNCOMMITTED");

  static RandomProgram of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextInt(3) == 0 ? 3 : 2;
    // Drawing from a few statements makes the tasks meet.
    List<String> menu =
        Stream.generate(() -> pick(random, random.nextInt(25) == 0 ? RARE : COMMON))
            .limit(4)
            .toList();
    List<List<String>> tasks = new ArrayList<>();
    while (tasks.size() < count) {
      List<String> task =
          new ArrayList<>(
              List.of("SET SESSION TRANSACTION ISOLATION LEVEL " + pick(random, LEVELS)));
      boolean explicit = random.nextInt(4) > 0;
      if (explicit)
        task.add(random.nextInt(8) == 0 ? "START TRANSACTION WITH CONSISTENT SNAPSHOT" : "BEGIN");
      for (int left = 1 + random.nextInt(5 - count); left > 0; left--)
        task.add(withKeys(random, pick(random, menu)));
      if (explicit && random.nextInt(12) > 0)
        task.add(random.nextInt(4) == 0 ? "ROLLBACK" : "COMMIT");
      tasks.add(task);
    }
    return new RandomProgram(
        pick(
            random,
            List.of(
                "",
                "",
                "",
                "",
                "",
                "compat=5.7",
                "compat=5.7",
                "deadlockPolicy=timeout",
                "deadlockPolicy=wound-wait")),
        tasks);
  }

  /** Each task returns all that its statements answered. */
  Program on(Sandbox sandbox) {
    List<Connection> open = new ArrayList<>();
    List<Task> built = new ArrayList<>();
    for (List<String> statements : tasks) {
      built.add(
          new Task(
              "task " + built.size(),
              () -> {
                Connection connection = sandbox.connect();
                open.add(connection);
                return statements.stream()
                    .map(sql -> Outcome.of(connection, sql, false).lines())
                    .toList();
              }));
    }
    Callable<Boolean> disconnect =
        () -> {
          for (Connection connection : open) connection.close();
          open.clear();
          return true;
        };
    return new Program(built, List.of(disconnect), List.of());
  }

  private static String pick(SplittableRandom random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String withKeys(SplittableRandom random, String template) {
    return Pattern.compile("[#$]")
        .matcher(template)
        .replaceAll(
            mark ->
                ""
                    + (mark.group().equals("#")
                        ? 1 + random.nextInt(5)
                        : 2 + 2 * random.nextInt(2)));
  }
}
