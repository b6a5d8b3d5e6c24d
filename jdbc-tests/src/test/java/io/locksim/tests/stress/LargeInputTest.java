package io.locksim.tests.stress;

import static io.locksim.tests.stress.Load.numbers;
import static io.locksim.tests.stress.Load.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large input works, and input past a limit gets an error after which the connection goes on. */
class LargeInputTest {
  private Connection connection;

  @BeforeEach
  void insertFiveThousandRowsAtOnce() throws SQLException {
    connection = DriverManager.getConnection("jdbc:locksim:mem:limits?retain=false");
    update(connection, "CREATE TABLE t (id INT PRIMARY KEY, v INT, data LONGTEXT)");
    assertThat(
            update(
                connection,
                "INSERT INTO t (id, v) VALUES "
                    + joined(5000, ", ", i -> "(" + i + ", " + i + ")")))
        .isEqualTo(5000);
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"id", "v"})
  void longListsWork(String column) throws SQLException {
    assertThat(
            numbers(
                connection,
                "SELECT COUNT(*) FROM t WHERE "
                    + column
                    + " IN ("
                    + joined(50_000, ", ", i -> "" + 2 * i)
                    + ") FOR UPDATE"))
        .containsExactly(2500L);
    assertThat(
            numbers(
                connection,
                "SELECT COUNT(*) FROM t WHERE "
                    + column
                    + " NOT IN ("
                    + joined(50_000, ", ", i -> "" + 2 * i)
                    + ")"))
        .containsExactly(2500L);
    assertThat(
            numbers(
                connection,
                "SELECT COUNT(*) FROM t WHERE " + joined(3000, " OR ", i -> column + " = " + i)))
        .containsExactly(3000L);
    assertThat(
            numbers(
                connection,
                "SELECT COUNT(*) FROM t WHERE " + joined(3000, " AND ", i -> column + " <> " + i)))
        .containsExactly(2000L);
  }

  @Test
  void aTenMegabyteValueWorks() throws SQLException {
    String value = "0123456789".repeat(1 << 20);
    update(connection, "UPDATE t SET data = '" + value + "' WHERE id = 1");
    assertThat(Load.texts(connection, "SELECT data FROM t WHERE id = 1", 1).get(0).equals(value))
        .isTrue();
  }

  @Test
  void theWidestJoinWorks() throws SQLException {
    assertThat(numbers(connection, join(61))).containsExactly(7L);
  }

  @Test
  void pastEachLimitThereIsAnError() throws SQLException {
    assertRefused(1116, join(62));
    assertRefused(1436, "SELECT " + "(".repeat(10_000) + "1" + ")".repeat(10_000));
    assertRefused(1473, "SELECT " + "(SELECT ".repeat(5000) + "1" + ")".repeat(5000));
    assertRefused(
        3636,
        "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT COUNT(*) FROM n");
    assertRefused(3699, "SELECT REPEAT('a', 60) REGEXP '(a+)+b'");
    assertRefused(1153, "SELECT '" + "x".repeat(65 << 20) + "'");
    assertRefused(3024, "SELECT /*+ MAX_EXECUTION_TIME(10) */ COUNT(*) FROM t a, t b, t c");
  }

  private void assertRefused(int code, String sql) throws SQLException {
    assertThat(
            catchThrowableOfType(SQLException.class, () -> numbers(connection, sql)).getErrorCode())
        .isEqualTo(code);
    assertThat(numbers(connection, "SELECT COUNT(*) FROM t")).containsExactly(5000L);
  }

  private static String join(int tables) {
    return "SELECT t0.v FROM t t0 "
        + joined(
            tables - 1, " ", i -> "JOIN t t" + (i + 1) + " ON t" + (i + 1) + ".id = t" + i + ".v")
        + " WHERE t0.id = 7";
  }

  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }
}
