package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.QueryGenerator.Generated;
import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Random queries, in locksim and in MySQL. */
@EnabledIfSystemProperty(named = SideBySide.URL_PROPERTY, matches = ".+")
class QueryDifferentialTest {
  private static final int QUERIES_OF_ONE_DATA_SET = 500;

  /** In the rest, MySQL's choice of plan makes an Integer a Long, or its optimizer errs. */
  private static final double LEAST_AGREEMENT = 98;

  @Test
  void randomQueriesGiveTheSameResults() throws SQLException, IOException {
    try (SideBySide both = new SideBySide("queries")) {
      for (int i = 0; i < SideBySide.count(10_000); i++) {
        long seed = (SideBySide.seed() << 32) + i;
        if (i % QUERIES_OF_ONE_DATA_SET == 0)
          both.setUp(QueryTables.create(seed, i / QUERIES_OF_ONE_DATA_SET % 2 == 0));
        Generated query = new QueryGenerator(seed, seed).query();
        both.count(both.compare(query.sql(), query.ordered()));
      }
      both.publish();
      assertThat(both.agreement()).isGreaterThanOrEqualTo(LEAST_AGREEMENT);
    }
  }
}
