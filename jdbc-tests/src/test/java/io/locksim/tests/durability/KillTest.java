package io.locksim.tests.durability;

import static io.locksim.tests.jdbc.EmptyDatabase.execute;
import static io.locksim.tests.jdbc.EmptyDatabase.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a real JVM under load, again and again on one folder. {@code locksim.kills} says how often.
 */
class KillTest {
  private static final int KILLS = Integer.getInteger("locksim.kills", 20);

  private final Random random = new Random(Long.getLong("locksim.seed", 1));
  private final long[] acknowledged = new long[KilledWriter.WRITERS + 1];

  @Test
  @Timeout(value = 1, unit = TimeUnit.HOURS)
  void everyAcknowledgedCommitSurvivesWhole(@TempDir Path folder) throws Exception {
    String url = "jdbc:locksim:file:" + folder;
    try (Connection connection = DriverManager.getConnection(url)) {
      execute(
          connection,
          "CREATE TABLE account (id INT PRIMARY KEY, balance BIGINT, KEY (balance))",
          "INSERT INTO account VALUES (-2, 0), (-1, 0), (1, 0), (2, 0), (3, 0), (4, 0)",
          "CREATE TABLE ledger (writer INT, number BIGINT, PRIMARY KEY (writer, number), KEY (number))",
          "INSERT INTO ledger WITH RECURSIVE n (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM n WHERE n + 1 < "
              + KilledWriter.KEPT
              + ") SELECT id, -n FROM account, n WHERE id > 0",
          "CREATE TABLE steady (a INT, KEY (a))",
          "INSERT INTO steady VALUES (1), (2), (3)");
    }
    for (int kill = 0; kill < KILLS; kill++) {
      // Every fifth is killed as it starts, and leaves its recovery to the next.
      runAndKill(url, kill % 5 == 3 ? 0 : 1 + random.nextInt(200));
      if (kill % 5 != 2) verify(url);
    }
    verify(url);
    assertThat(LongStream.of(acknowledged).sum()).isGreaterThan(KILLS);
  }

  private void runAndKill(String url, int commits) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dlocksim.internal.leastLogBytes=2000",
                "-cp",
                System.getProperty("java.class.path"),
                KilledWriter.class.getName(),
                url,
                random.nextBoolean() ? "1" : "2")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader output = child.inputReader(StandardCharsets.UTF_8)) {
      assertThat(output.readLine()).isEqualTo("opening");
      for (int i = 0; i < commits; i++) note(output.readLine());
      if (commits > 0)
        assertThatThrownBy(() -> DriverManager.getConnection(url))
            .hasMessageContaining("open in another process");
      // Unlike the process itself, its handle leaves the pipe open for what is still in it.
      child.toHandle().destroyForcibly();
      child.waitFor();
      output.lines().forEach(this::note);
    } finally {
      child.destroyForcibly().waitFor();
    }
  }

  private void note(String line) {
    assertThat(line).matches("\\d \\d+");
    acknowledged[line.charAt(0) - '0'] = Long.parseLong(line.substring(2));
  }

  private void verify(String url) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      assertThat(rows(connection, "SELECT SUM(balance) FROM account")).containsExactly("0");
      for (int writer = 1; writer <= KilledWriter.WRITERS; writer++) {
        long balance =
            Long.parseLong(
                rows(connection, "SELECT balance FROM account WHERE id = " + writer).get(0));
        // A commit may have been made and not yet reported, by each of two children.
        assertThat(balance).isBetween(acknowledged[writer], acknowledged[writer] + 2);
        acknowledged[writer] = balance;
        assertThat(
                rows(
                    connection,
                    "SELECT COUNT(*), MIN(number), MAX(number) FROM ledger WHERE writer = "
                        + writer))
            .containsExactly(
                KilledWriter.KEPT + " " + (balance - KilledWriter.KEPT + 1) + " " + balance);
      }
      assertThat(rows(connection, "SELECT a FROM steady ORDER BY a"))
          .containsExactly("1", "2", "3");
      assertThat(rows(connection, "SHOW TABLES"))
          .isSubsetOf("account", "ledger", "spare", "steady");
      assertThat(rows(connection, "CHECK TABLE account, ledger, steady"))
          .hasSize(3)
          .allMatch(row -> row.endsWith("status OK"));
    }
  }
}
