package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Needs no server: expressions of the sizes that generated SQL reaches. */
class LargeExpressionTest {
  private static final int ROWS = 1000;

  private Connection connection;

  @BeforeEach
  void fillTable() throws SQLException {
    connection = DriverManager.getConnection("jdbc:locksim:mem:large_expressions?retain=false");
    try (Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE t (id INT PRIMARY KEY, n INT, s VARCHAR(10))");
      statement.execute(
          "INSERT INTO t VALUES " + list(ROWS, ", ", i -> "(" + i + ", " + i + ", 'k" + i + "')"));
    }
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @Test
  void fiftyThousandItemsInAList() {
    assertThat(count("id IN (" + list(50_000, ",", i -> Integer.toString(2 * i)) + ")"))
        .isEqualTo(ROWS / 2);
    assertThat(count("s NOT IN (" + list(50_000, ",", i -> "'K" + 4 * i + "'") + ")"))
        .isEqualTo(ROWS * 3 / 4);
  }

  @Test
  void thousandsOfRowsInAList() {
    assertThat(
            count(
                "(n, s) IN (" + list(5000, ",", i -> "(" + i + ", 'k" + (i - i % 2) + "')") + ")"))
        .isEqualTo(ROWS / 2);
  }

  @Test
  void thousandsOfAlternatives() {
    assertThat(count(list(3000, " OR ", i -> "n = " + 2 * i))).isEqualTo(ROWS / 2);
    assertThat(count(list(3000, " OR ", i -> "(id = " + 2 * i + " AND n >= 0)")))
        .isEqualTo(ROWS / 2);
  }

  @Test
  void aPatternOfManyWildcardsDoesNotBacktrackForEver() {
    assertThat(count("REPEAT('a', 2000) LIKE CONCAT(REPEAT('%a', 500), 'b') OR id = 1"))
        .isEqualTo(1);
  }

  @Test
  void aNumberWithAHugeExponentIsOnlyLarge() {
    assertThat(count("CAST('1e999999999' AS DECIMAL(5,0)) > n AND n > '-1e-999999999'"))
        .isEqualTo(ROWS - 1);
  }

  private int count(String condition) {
    Outcome outcome = Outcome.of(connection, "SELECT COUNT(*) FROM t WHERE " + condition, true);
    assertThat(outcome.message()).isEmpty();
    return Integer.parseInt(outcome.rows().get(0));
  }

  private static String list(int size, String separator, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(separator));
  }
}
