package io.locksim.tests.stress;

import static io.locksim.tests.stress.Load.numbers;
import static io.locksim.tests.stress.Load.update;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs work in a JVM whose heap is far too small for it if anything were kept that need not be. */
@org.junit.jupiter.api.Timeout(value = 1, unit = TimeUnit.HOURS)
class HeapTest {
  private static final String URL = "jdbc:locksim:mem:heap?retain=false";

  @ParameterizedTest
  @CsvSource({
    "updatesOfOneRow, 32",
    "instances, 32",
    "distinctStatements, 96",
    "aMillionRows, 1024"
  })
  void fits(String work, int megabytes) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx" + megabytes + "m",
                "-Dlocksim.stress.scale=" + Load.SCALE,
                "-cp",
                System.getProperty("java.class.path"),
                HeapTest.class.getName(),
                work)
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
  }

  public static void main(String[] arguments) throws SQLException {
    try (Connection connection = DriverManager.getConnection(URL)) {
      update(connection, "CREATE TABLE t (id INT PRIMARY KEY, k INT, text VARCHAR(40), KEY (k))");
      update(connection, "INSERT INTO t VALUES (0, 0, 'first')");
      switch (arguments[0]) {
        case "updatesOfOneRow" -> updatesOfOneRow(connection, 500_000L * Load.SCALE);
        case "instances" -> instances(10_000);
        case "distinctStatements" -> distinctStatements(connection, 50_000 * Load.SCALE);
        default -> aMillionRows(connection);
      }
    }
  }

  private static void updatesOfOneRow(Connection connection, long count) throws SQLException {
    for (int i = 0; i < count; i++) update(connection, "UPDATE t SET k = k + 1 WHERE id = 0");
    assertThat(numbers(connection, "SELECT k FROM t")).containsExactly(count);
  }

  private static void instances(int count) throws SQLException {
    for (int i = 0; i < count; i++) {
      try (Connection connection = DriverManager.getConnection(URL.replace("heap", "heap" + i))) {
        update(connection, "CREATE TABLE t (id INT PRIMARY KEY, text TEXT)");
        assertThat(update(connection, "INSERT INTO t VALUES (1, REPEAT('x', 10000))")).isOne();
      }
    }
  }

  private static void distinctStatements(Connection connection, int count) throws SQLException {
    for (int i = 0; i < count; i++)
      assertThat(numbers(connection, "SELECT k AS name" + i + " FROM t WHERE id = 0"))
          .containsExactly(0L);
  }

  private static void aMillionRows(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    for (int rows = 1; rows < 1_000_000; rows *= 2)
      update(
          connection,
          "INSERT INTO t SELECT id + " + rows + ", id, CONCAT('row number ', id) FROM t");
    connection.commit();
    List<Long> before = numbers(connection, "SELECT SUM(k) FROM t FOR UPDATE");
    assertThat(update(connection, "UPDATE t SET k = k + 1, text = CONCAT(text, '!')"))
        .isEqualTo(1 << 20);
    connection.rollback();
    assertThat(numbers(connection, "SELECT SUM(k) FROM t")).isEqualTo(before);
  }
}
