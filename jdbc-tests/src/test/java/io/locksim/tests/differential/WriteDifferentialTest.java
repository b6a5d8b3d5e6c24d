package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.tests.differential.SideBySide.Difference;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Random writes, in locksim and in MySQL. */
@EnabledIfSystemProperty(named = SideBySide.URL_PROPERTY, matches = ".+")
class WriteDifferentialTest {
  private static final int STATEMENTS_OF_ONE_SCHEMA = 60;
  private static final double LEAST_AGREEMENT = 99;
  private static final Pattern COUNTER = Pattern.compile("AUTO_INCREMENT=\\d+");

  @Test
  void randomWritesHaveTheSameEffects() throws SQLException, IOException {
    try (SideBySide both = new SideBySide("writes")) {
      int left = SideBySide.count(10_000);
      for (long seed = SideBySide.seed() << 32; left > 0; seed++)
        left -= play(both, new Random(seed), Math.min(left, STATEMENTS_OF_ONE_SCHEMA));
      both.publish();
      assertThat(both.agreement()).isGreaterThanOrEqualTo(LEAST_AGREEMENT);
    }
  }

  /**
   * Writes to new tables, and gives the number of statements. It stops at a grave difference, after
   * which the two may hold other rows. A difference is reported with all the steps that led to it.
   */
  private static int play(SideBySide both, Random random, int most) throws SQLException {
    String[] schema = new WriteTables(random).create();
    both.setUp(schema);
    List<String> script = new ArrayList<>(List.of(schema));
    WriteGenerator generator = new WriteGenerator(random);
    for (int done = 1; ; done++) {
      String sql = generator.statement();
      script.add(sql);
      // Reading either of these destroys the other.
      String aftermath = random.nextInt(4) == 0 ? "SELECT ROW_COUNT()" : "SHOW WARNINGS";
      Optional<Difference> difference =
          both.compare(String.join(";\n", script), connection -> run(connection, sql, aftermath));
      both.count(difference);
      if (done == most || difference.filter(Difference::isGrave).isPresent()) return done;
    }
  }

  /** The rows are all that the write left behind; the message is the error's, or the warnings'. */
  private static Outcome run(Connection connection, String sql, String aftermath) {
    List<String> effects = new ArrayList<>();
    int errorCode = 0;
    String message = "";
    try (Statement statement = connection.createStatement()) {
      int count = statement.executeUpdate(sql, Statement.RETURN_GENERATED_KEYS);
      ResultSet keys = statement.getGeneratedKeys();
      effects.add("count " + count + ", key " + (keys.next() ? keys.getString(1) : "none"));
    } catch (SQLException error) {
      errorCode = error.getErrorCode();
      message = String.valueOf(error.getMessage());
    }
    List<String> told = Outcome.of(connection, aftermath, true).rows();
    if (!aftermath.startsWith("SHOW")) effects.add("ROW_COUNT " + told);
    else if (errorCode == 0) message = told.stream().distinct().toList().toString();
    effects.add("last id " + Outcome.of(connection, "SELECT LAST_INSERT_ID()", true).rows());
    for (String table : WriteTables.NAMES) {
      effects.add(table + Outcome.of(connection, "TABLE " + table + " ORDER BY id", true).rows());
      Matcher counter =
          COUNTER.matcher(Outcome.of(connection, "SHOW CREATE TABLE " + table, true).toString());
      if (counter.find()) effects.add(counter.group());
    }
    return new Outcome(errorCode, message, List.of(), effects, new TreeSet<>());
  }
}
