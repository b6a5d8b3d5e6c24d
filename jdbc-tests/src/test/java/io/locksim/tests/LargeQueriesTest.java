package io.locksim.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Queries with more rows or more parts than the recorded scenarios have. */
class LargeQueriesTest {
  private static final int ROWS = 1000;

  private Connection connection;

  @BeforeEach
  void createTable() throws SQLException {
    connection = DriverManager.getConnection("jdbc:locksim:mem:large_queries?retain=false");
    try (Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE t (id INT PRIMARY KEY, v INT)");
      statement.execute(
          "INSERT INTO t VALUES " + parts(ROWS, i -> "(" + i + ", " + valueOf(i) + ")", ", "));
    }
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  @Test
  void aSortWithALimitGivesThePageOfTheWholeSort() throws SQLException {
    List<Long> sorted =
        IntStream.range(0, ROWS)
            .boxed()
            .sorted(Comparator.comparing(i -> -valueOf(i)))
            .map(Long::valueOf)
            .toList();
    for (int offset : List.of(0, 3, 70, 995))
      assertThat(column("SELECT id FROM t ORDER BY v DESC LIMIT 10 OFFSET " + offset))
          .isEqualTo(sorted.subList(offset, Math.min(ROWS, offset + 10)));
  }

  @Test
  void aUnionMayHaveThousandsOfParts() throws SQLException {
    assertThat(
            column(
                "SELECT COUNT(*) FROM ("
                    + parts(3000, i -> "SELECT " + i % 2000, " UNION ")
                    + ") u"))
        .containsExactly(2000L);
  }

  @Test
  void commonTablesThatDoubleAtEachStepAreNotAllMerged() throws SQLException {
    String steps =
        parts(
            12,
            i -> "c" + (i + 1) + " AS (SELECT a.id FROM c" + i + " a JOIN c" + i + " b USING (id))",
            ", ");
    assertThat(
            column(
                "WITH c0 AS (SELECT id FROM t WHERE id < 5), "
                    + steps
                    + " SELECT COUNT(*) FROM c12"))
        .containsExactly(5L);
  }

  @Test
  void aJoinHasAtMost61Tables() throws SQLException {
    IntFunction<String> join =
        tables ->
            "SELECT t.id FROM t"
                + parts(tables - 1, i -> " JOIN t t" + i + " USING (id)", "")
                + " WHERE id = 7";
    assertThat(column(join.apply(61))).containsExactly(7L);
    assertThatThrownBy(() -> column(join.apply(62))).hasMessageContaining("Too many tables");
  }

  @Test
  void anEndlessRecursionEndsAtTheTimeLimit() throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET cte_max_recursion_depth = 4294967295, max_execution_time = 50");
    }
    assertThatThrownBy(
            () ->
                column(
                    "WITH RECURSIVE c (n) AS (SELECT 1 UNION ALL SELECT n FROM c) SELECT COUNT(*) FROM c"))
        .isInstanceOfSatisfying(
            SQLException.class, error -> assertThat(error.getErrorCode()).isEqualTo(3024));
  }

  private static int valueOf(int id) {
    return id * 7919 % 101;
  }

  private static String parts(int count, IntFunction<String> part, String separator) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  private List<Long> column(String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      List<Long> values = new ArrayList<>();
      while (result.next()) values.add(result.getLong(1));
      return values;
    }
  }
}
