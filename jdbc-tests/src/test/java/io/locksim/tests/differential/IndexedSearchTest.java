package io.locksim.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Needs no server: an index must not change what a comparison finds, whatever the two types. */
class IndexedSearchTest {
  private static final List<String> OPERATORS = List.of("=", "<", ">=");

  @Test
  void everyColumnAndLiteralGiveTheSameRowsWithAndWithoutAnIndex() throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:locksim:mem:indexed_search?retain=false");
        Statement statement = connection.createStatement()) {
      statement.execute("SET time_zone = '+05:30'");
      for (String sql : Samples.create("indexed", true)) statement.execute(sql);
      for (String sql : Samples.create("plain", false)) statement.execute(sql);
      List<String> differing = new ArrayList<>();
      for (List<String> column : Samples.COLUMNS) {
        for (String operator : OPERATORS) {
          for (String literal : Samples.LITERALS) {
            String where = " WHERE " + column.get(0) + " " + operator + " " + literal;
            Outcome with = Outcome.of(connection, "SELECT id FROM indexed" + where, false);
            Outcome without = Outcome.of(connection, "SELECT id FROM plain" + where, false);
            if (with.errorCode() < 0
                || with.errorCode() != without.errorCode()
                || !with.rows().equals(without.rows()))
              differing.add(where + ": " + with + " but " + without);
          }
        }
      }
      assertThat(differing).isEmpty();
    }
  }
}
