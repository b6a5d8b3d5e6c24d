package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.QueryGenerator.Generated;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan changes what a query locks and how long it takes, and never its rows. */
class QueryPlansTest {
  private static final int QUERIES = Integer.getInteger("locksim.queries", 600);

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void indexesChangeNoResult(long seed) throws SQLException {
    try (Connection plain = open("plain", seed, false);
        Connection indexed = open("indexed", seed, true)) {
      int withRows = 0;
      for (int i = 0; i < QUERIES; i++) {
        Generated query = generate(seed * QUERIES + i, i);
        QueryOutcome expected = QueryOutcome.of(plain, query);
        assertThat(QueryOutcome.of(indexed, query)).as(query.sql()).isEqualTo(expected);
        if (!expected.isError() && !expected.rows().isEmpty()) withRows++;
      }
      assertThat(withRows).isGreaterThan(QUERIES / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {3})
  void aPlanMadeForOtherLiteralsGivesWhatAFreshOneDoes(long seed) throws SQLException {
    try (Connection connection = open("cached", seed, true);
        Statement statement = connection.createStatement()) {
      for (int i = 0; i < QUERIES; i++) {
        long shape = seed * QUERIES + i;
        QueryOutcome.of(connection, generate(shape, -i - 1));
        Generated query = generate(shape, i);
        QueryOutcome cached = QueryOutcome.of(connection, query);
        // A change of the schema ends all plans.
        statement.execute("CREATE OR REPLACE VIEW unused AS SELECT 1");
        assertThat(cached).as(query.sql()).isEqualTo(QueryOutcome.of(connection, query));
      }
    }
  }

  private static Generated generate(long shape, long literals) {
    QueryGenerator generator = new QueryGenerator(shape, literals);
    return shape % 3 == 0 ? generator.query() : generator.search();
  }

  private static Connection open(String name, long seed, boolean indexed) throws SQLException {
    Connection connection =
        DriverManager.getConnection("jdbc:locksim:mem:plans_" + name + seed + "?retain=false");
    QueryTables.create(connection, seed, indexed);
    return connection;
  }
}
