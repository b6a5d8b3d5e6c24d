package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.QueryGenerator.Generated;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compares random queries with a real MySQL 8.0, in which it makes and drops a database of its own.
 */
@EnabledIfSystemProperty(named = "locksim.mysql.url", matches = ".+")
class QueryDifferentialTest {
  private static final String DATABASE = "locksim_random_queries";
  private static final int QUERIES = Integer.getInteger("locksim.queries", 10_000);
  private static final long SEED = Long.getLong("locksim.seed", 1);
  private static final int QUERIES_OF_ONE_DATA_SET = 1000;

  /** MySQL's own optimizer gets a few queries wrong, and those cannot be told from faults here. */
  private static final double LEAST_AGREEMENT = 0.99;

  @Test
  void randomQueriesGiveWhatMySqlGives() throws SQLException {
    int sameRows = 0;
    int same = 0;
    for (int first = 0; first < QUERIES; first += QUERIES_OF_ONE_DATA_SET) {
      try (Connection mysql = open(System.getProperty("locksim.mysql.url"), first);
          Connection locksim = open("jdbc:locksim:mem:random_queries?retain=false", first);
          Statement cleanUp = mysql.createStatement()) {
        for (int i = first; i < Math.min(QUERIES, first + QUERIES_OF_ONE_DATA_SET); i++) {
          Generated query = new QueryGenerator((SEED << 32) + i, (SEED << 32) + i).query();
          QueryOutcome expected = QueryOutcome.of(mysql, query);
          QueryOutcome actual = QueryOutcome.of(locksim, query);
          if (actual.rows().equals(expected.rows())) sameRows++;
          if (actual.equals(expected)) same++;
          else System.out.printf("%s%n  MySQL   %s%n  locksim %s%n", query.sql(), expected, actual);
        }
        cleanUp.execute("DROP DATABASE " + DATABASE);
      }
    }
    System.out.printf(
        "Of %d queries, %d have the same rows and %d the same columns too%n",
        QUERIES, sameRows, same);
    assertThat(same).isGreaterThanOrEqualTo((int) (LEAST_AGREEMENT * QUERIES));
  }

  /** Every other data set has indexes. */
  private static Connection open(String url, int firstQuery) throws SQLException {
    Connection connection = DriverManager.getConnection(url);
    try (Statement statement = connection.createStatement()) {
      statement.execute("DROP DATABASE IF EXISTS " + DATABASE);
      statement.execute("CREATE DATABASE " + DATABASE);
    }
    connection.setCatalog(DATABASE);
    QueryTables.create(
        connection, (SEED << 32) + firstQuery, firstQuery / QUERIES_OF_ONE_DATA_SET % 2 == 0);
    return connection;
  }
}
