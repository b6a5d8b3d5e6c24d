package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Expressions, stored values and indexed comparisons, in locksim and in MySQL. */
@EnabledIfSystemProperty(named = SideBySide.URL_PROPERTY, matches = ".+")
class ExpressionDifferentialTest {
  private static final double LEAST_AGREEMENT = 98;

  @Test
  void randomExpressionsGiveTheSameResults() throws SQLException, IOException {
    try (SideBySide both = new SideBySide("expressions")) {
      both.setUp(Samples.create("t", false));
      ExpressionGenerator generator = new ExpressionGenerator(SideBySide.seed());
      for (int i = SideBySide.count(20_000); i > 0; i--)
        both.count(smallestDifference(both, generator.next()));
      check(both);
    }
  }

  @Test
  void everyLiteralIsStoredAlikeInEveryColumn() throws SQLException, IOException {
    try (SideBySide both = new SideBySide("stores")) {
      both.setUp(Samples.create("t", false));
      both.setUp("SET autocommit = 0");
      List<String> values = new ArrayList<>(Samples.LITERALS);
      Samples.COLUMNS.forEach(column -> values.add(column.get(0)));
      for (String mode : List.of("DEFAULT", "''")) {
        both.setUp("SET sql_mode = " + mode);
        for (List<String> column : Samples.COLUMNS) {
          for (String value : values) both.count(store(both, column.get(0), value, mode));
        }
      }
      check(both);
    }
  }

  @Test
  void everyColumnIsSearchedAlikeForEveryLiteral() throws SQLException, IOException {
    try (SideBySide both = new SideBySide("searches")) {
      both.setUp(Samples.create("t", true));
      for (List<String> column : Samples.COLUMNS) {
        for (String literal : Samples.LITERALS) {
          for (String operator : List.of(" = ", " > "))
            both.count(
                both.compare(
                    "SELECT id FROM t WHERE " + column.get(0) + operator + literal, false));
        }
      }
      check(both);
    }
  }

  /** If the whole differs, the least part of it that differs as gravely is the one to report. */
  private static Optional<SideBySide.Difference> smallestDifference(
      SideBySide both, ExpressionGenerator.Node node) {
    Optional<SideBySide.Difference> whole = both.compare("SELECT " + node.sql() + " FROM t", true);
    for (int i = 0; whole.isPresent() && i < node.operands().size(); i++) {
      Optional<SideBySide.Difference> part = smallestDifference(both, node.operands().get(i));
      if (part.isPresent() && part.get().isGrave() == whole.get().isGrave()) return part;
    }
    return whole;
  }

  private static Optional<SideBySide.Difference> store(
      SideBySide both, String column, String value, String mode) throws SQLException {
    String label = " /* " + column + " = " + value + ", mode " + mode + " */";
    Optional<SideBySide.Difference> written =
        both.compare(
            "UPDATE t SET " + column + " = " + value + " WHERE id = 3 /* " + mode + " */", true);
    Optional<SideBySide.Difference> read =
        both.compare("SELECT CAST(" + column + " AS BINARY) FROM t WHERE id = 3" + label, true);
    both.setUp("ROLLBACK");
    return written.filter(SideBySide.Difference::isGrave).or(() -> read).or(() -> written);
  }

  private static void check(SideBySide both) throws IOException {
    both.publish();
    assertThat(both.agreement()).isGreaterThanOrEqualTo(LEAST_AGREEMENT);
  }
}
