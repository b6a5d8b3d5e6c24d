package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.QueryGenerator.Generated;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan changes what a query locks and how long it takes, and never its rows. */
class QueryPlansTest {
  private static final int QUERIES = SideBySide.count(400);

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void indexesChangeNoResult(long seed) throws SQLException {
    try (Connection plain = open("plain", seed, false);
        Connection indexed = open("indexed", seed, true)) {
      int withRows = 0;
      for (int i = 0; i < QUERIES; i++) {
        Generated query = generate(seed * QUERIES + i, i);
        Outcome expected = run(plain, query);
        Outcome actual = run(indexed, query);
        assertSameRows(query, actual, expected);
        assertThat(widened(actual)).as(query.sql()).isEqualTo(widened(expected));
        if (!expected.rows().isEmpty()) withRows++;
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
        run(connection, generate(shape, -i - 1));
        Generated query = generate(shape, i);
        Outcome cached = run(connection, query);
        // A change of the schema ends all plans.
        statement.execute("CREATE OR REPLACE VIEW unused AS SELECT 1");
        Outcome fresh = run(connection, query);
        assertSameRows(query, cached, fresh);
        assertThat(cached.classes()).as(query.sql()).isEqualTo(fresh.classes());
      }
    }
  }

  private static Outcome run(Connection connection, Generated query) {
    return Outcome.of(connection, query.sql(), query.ordered());
  }

  /** Warnings are left out, since they come from the rows that are looked at. */
  private static void assertSameRows(Generated query, Outcome actual, Outcome expected) {
    assertThat(actual.errorCode()).as("%s: %s", query.sql(), actual).isZero();
    assertThat(actual.rows()).as(query.sql()).isEqualTo(expected.rows());
  }

  /** As in MySQL, an index can spare a temporary table, which decides between Integer and Long. */
  private static List<String> widened(Outcome outcome) {
    return outcome.classes().stream().map(name -> name.equals("Integer") ? "Long" : name).toList();
  }

  private static Generated generate(long shape, long literals) {
    QueryGenerator generator = new QueryGenerator(shape, literals);
    return shape % 3 == 0 ? generator.query() : generator.search();
  }

  private static Connection open(String name, long seed, boolean indexed) throws SQLException {
    Connection connection =
        DriverManager.getConnection("jdbc:locksim:mem:plans_" + name + seed + "?retain=false");
    try (Statement statement = connection.createStatement()) {
      for (String sql : QueryTables.create(seed, indexed)) statement.execute(sql);
    }
    return connection;
  }
}
