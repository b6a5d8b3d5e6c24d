package io.locksim.tests.differential;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a query to MySQL again, with parts of its optimizer turned off, or in other words of the
 * same meaning. If it then gives locksim's rows, it has contradicted its first answer.
 */
final class SecondOpinion {
  private static final List<String> OPTIMIZATIONS =
      List.of(
          "derived_merge",
          "derived_condition_pushdown",
          "semijoin",
          "materialization",
          "block_nested_loop");

  private static final String ROW_COMPARISON = "\\([\\w.]+, [\\w.]+\\) [<>=]+ \\([^()]+\\)";
  private static final String EQUALITY = "x\\d+\\.\\w+ = x\\d+\\.\\w+";
  private static final Pattern QUANTIFIED = Pattern.compile(" (IN|ANY|ALL) \\((?=SELECT )");

  private SecondOpinion() {}

  /** The way of asking that gives locksim's rows, if there is one. */
  static Optional<String> find(SideBySide both, SideBySide.Difference difference, boolean ordered)
      throws SQLException {
    String sql = difference.sql();
    Map<String, String> wordings = new LinkedHashMap<>();
    wordings.put("row comparisons in COALESCE", opaque(sql, ROW_COMPARISON));
    wordings.put("equalities in COALESCE", opaque(sql, EQUALITY));
    wordings.put("negated conditions in COALESCE", opaqueNegations(sql));
    wordings.put("subqueries as derived tables", throughDerivedTables(sql));
    for (Map.Entry<String, String> wording : wordings.entrySet()) {
      if (agrees(both.askMySql("default", wording.getValue(), ordered), difference))
        return Optional.of(wording.getKey());
    }
    for (String name : OPTIMIZATIONS) {
      if (agrees(both.askMySql(name + "=off", sql, ordered), difference))
        return Optional.of(name + "=off");
    }
    String plainest =
        throughDerivedTables(opaqueNegations(opaque(opaque(sql, ROW_COMPARISON), EQUALITY)));
    return agrees(
            both.askMySql(String.join("=off,", OPTIMIZATIONS) + "=off", plainest, ordered),
            difference)
        ? Optional.of("all at once")
        : Optional.empty();
  }

  private static boolean agrees(Outcome second, SideBySide.Difference difference) {
    return second.errorCode() == difference.locksim().errorCode()
        && second.rows().equals(difference.locksim().rows());
  }

  /** The optimizer draws no conclusions from what is inside COALESCE. */
  private static String opaque(String sql, String condition) {
    return sql.replaceAll(condition, "COALESCE($0)");
  }

  private static String opaqueNegations(String sql) {
    return sql.replace("NOT (", "NOT COALESCE(");
  }

  /** With a LIMIT, such a table is computed before anything is compared with its rows. */
  private static String throughDerivedTables(String sql) {
    Matcher start = QUANTIFIED.matcher(sql);
    if (!start.find()) return sql;
    int end = start.end();
    for (int open = 1; open > 0; end++)
      open += sql.charAt(end) == '(' ? 1 : sql.charAt(end) == ')' ? -1 : 0;
    return sql.substring(0, start.end())
        + "SELECT * FROM ("
        + throughDerivedTables(sql.substring(start.end(), end - 1))
        + " LIMIT 1000000) whole)"
        + throughDerivedTables(sql.substring(end));
  }
}
