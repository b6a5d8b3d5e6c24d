package io.locksim.tests.benchmarks;

import io.locksim.testing.Exploration;
import io.locksim.testing.Explorer;
import io.locksim.testing.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/**
 * Measures the explorer's schedules a second, and the time to copy a schema for a test. Each figure
 * is the median of its rounds, after a warm-up.
 */
public final class TestKitBenchmark {
  private static final int TABLES = 50;
  private static final int ROWS_PER_TABLE = 200;
  private static final int COPIES = 500;
  private static final int ROUNDS = 7;
  private static final long ROUND_NANOS = TimeUnit.SECONDS.toNanos(1);

  private TestKitBenchmark() {}

  public static void main(String[] arguments) throws SQLException {
    exploring();
    copying();
  }

  /**
   * Each statement commits by itself and meets the other task's, so there are many orders, and each
   * has many switches.
   */
  private static void exploring() throws SQLException {
    try (TestDatabase database = TestDatabase.create()) {
      database.execute(
          "CREATE TABLE account (id INT PRIMARY KEY, balance INT NOT NULL); INSERT INTO account VALUES (1, 0), (2, 0)");
      Explorer explorer =
          database
              .explorer()
              .task("first", () -> deposit(database.dataSource(), 1))
              .task("second", () -> deposit(database.dataSource(), 2));
      double[] rates = new double[ROUNDS];
      for (int round = -3; round < ROUNDS; round++) {
        long start = System.nanoTime();
        long schedules = 0;
        while (System.nanoTime() - start < ROUND_NANOS) {
          Exploration exploration = explorer.explore();
          exploration.assertSafe();
          schedules += exploration.schedules();
        }
        if (round >= 0) rates[round] = schedules * 1e9 / (System.nanoTime() - start);
      }
      System.out.printf(
          Locale.ROOT,
          "Two tasks of five statements: %,.0f schedules a second (%,d in a search)%n",
          median(rates),
          explorer.explore().schedules());
    }
  }

  private static void deposit(DataSource dataSource, int amount) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement update =
            connection.prepareStatement("UPDATE account SET balance = balance + ? WHERE id = ?")) {
      for (int i = 0; i < 5; i++) {
        update.setInt(1, amount);
        update.setInt(2, 1 + i % 2);
        update.executeUpdate();
      }
    }
  }

  private static void copying() throws SQLException {
    try (TestDatabase template = TestDatabase.create()) {
      for (int table = 0; table < TABLES; table++) template.execute(tableWithRows(table));
      double[] millis = new double[COPIES];
      for (int i = 0; i < COPIES; i++) {
        long start = System.nanoTime();
        try (TestDatabase copy = template.copy();
            Connection connection = copy.dataSource().getConnection();
            Statement statement = connection.createStatement()) {
          statement.executeQuery("SELECT name FROM t7 WHERE id = 7").close();
        }
        millis[i] = (System.nanoTime() - start) / 1e6;
      }
      System.out.printf(
          Locale.ROOT,
          "A copy of %d tables and %,d rows, with a query and its closing: %.2f ms (copies 2 to 20: %.2f ms)%n",
          TABLES,
          TABLES * ROWS_PER_TABLE,
          median(millis),
          median(Arrays.copyOfRange(millis, 1, 20)));
    }
  }

  /** Three indexes each, and a foreign key to the table before. */
  private static String tableWithRows(int number) {
    String parent =
        number == 0 ? "KEY (parent)" : "FOREIGN KEY (parent) REFERENCES t" + (number - 1) + " (id)";
    return "CREATE TABLE t"
        + number
        + " (id BIGINT AUTO_INCREMENT PRIMARY KEY, parent BIGINT, name VARCHAR(40) UNIQUE, amount DECIMAL(10, 2), "
        + parent
        + ");"
        + IntStream.rangeClosed(1, ROWS_PER_TABLE)
            .mapToObj(
                row ->
                    "(" + (1 + row * 7 % ROWS_PER_TABLE) + ", 'name " + row + "', " + row + ".50)")
            .collect(
                Collectors.joining(
                    ", ", "INSERT INTO t" + number + " (parent, name, amount) VALUES ", ""));
  }

  private static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }
}
