package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.QueryGenerator.Generated;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    Map<String, Integer> contradictions = new TreeMap<>();
    try (SideBySide both = new SideBySide("queries")) {
      for (int i = 0; i < SideBySide.count(10_000); i++) {
        long seed = (SideBySide.seed() << 32) + i;
        if (i % QUERIES_OF_ONE_DATA_SET == 0)
          both.setUp(QueryTables.create(seed, i / QUERIES_OF_ONE_DATA_SET % 2 == 0));
        Generated query = new QueryGenerator(seed, seed).query();
        Optional<SideBySide.Difference> difference = both.compare(query.sql(), query.ordered());
        both.count(difference);
        if (difference.isEmpty() || difference.get().aspect().compareTo(Outcome.Aspect.ROWS) > 0)
          continue;
        Optional<String> way = SecondOpinion.find(both, difference.get(), query.ordered());
        way.ifPresentOrElse(
            found -> contradictions.merge(found, 1, Integer::sum),
            () -> System.out.println("Query " + (int) seed + " stands: " + difference.get()));
      }
      both.publish();
      System.out.println("MySQL gives locksim's rows with " + contradictions);
      assertThat(both.agreement()).isGreaterThanOrEqualTo(LEAST_AGREEMENT);
    }
  }
}
