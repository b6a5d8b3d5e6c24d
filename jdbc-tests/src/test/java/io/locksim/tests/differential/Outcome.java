package io.locksim.tests.differential;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * All that a program can see of one statement.
 *
 * @param errorCode 0 if it succeeded
 * @param classes the Java class of each column
 * @param rows each as one text; for a statement without a result, its update count
 * @param warnings the distinct codes
 */
record Outcome(
    int errorCode,
    String message,
    List<String> classes,
    List<String> rows,
    SortedSet<Integer> warnings) {
  /** What may differ between two outcomes, the gravest first. */
  enum Aspect {
    ERROR,
    ROWS,
    CLASSES,
    MESSAGE,
    WARNINGS
  }

  /** Unless {@code ordered}, the rows are sorted. */
  static Outcome of(Connection connection, String sql, boolean ordered) {
    List<String> classes = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    SortedSet<Integer> warnings = new TreeSet<>();
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      if (statement.execute(sql)) read(statement.getResultSet(), classes, rows);
      else rows.add("count " + statement.getUpdateCount());
      for (SQLWarning warning = statement.getWarnings();
          warning != null;
          warning = warning.getNextWarning()) warnings.add(warning.getErrorCode());
    } catch (SQLException error) {
      return new Outcome(
          error.getErrorCode() == 0 ? -1 : error.getErrorCode(),
          String.valueOf(error.getMessage()),
          List.of(),
          List.of(),
          new TreeSet<>());
    } catch (RuntimeException | AssertionError crash) {
      return new Outcome(
          -1,
          crash + " at " + Arrays.stream(crash.getStackTrace()).limit(3).toList(),
          List.of(),
          List.of(),
          new TreeSet<>());
    }
    if (!ordered) Collections.sort(rows);
    return new Outcome(0, "", classes, rows, warnings);
  }

  /** The gravest aspect in which the two differ. */
  Optional<Aspect> differenceFrom(Outcome other) {
    if (errorCode != other.errorCode) return Optional.of(Aspect.ERROR);
    if (!rows.equals(other.rows)) return Optional.of(Aspect.ROWS);
    if (!classes.equals(other.classes)) return Optional.of(Aspect.CLASSES);
    if (!message.equals(other.message)) return Optional.of(Aspect.MESSAGE);
    return warnings.equals(other.warnings) ? Optional.empty() : Optional.of(Aspect.WARNINGS);
  }

  @Override
  public String toString() {
    return (errorCode != 0 ? "error " + errorCode : classes.toString())
        + (message.isEmpty() ? "" : " " + message)
        + (rows.isEmpty() ? "" : " " + rows)
        + (warnings.isEmpty() ? "" : " warnings " + warnings);
  }

  private static void read(ResultSet result, List<String> classes, List<String> rows)
      throws SQLException {
    ResultSetMetaData columns = result.getMetaData();
    for (int i = 1; i <= columns.getColumnCount(); i++)
      classes.add(columns.getColumnClassName(i).replaceFirst(".*\\.", ""));
    while (result.next()) {
      StringJoiner row = new StringJoiner(" | ");
      for (int i = 1; i <= classes.size(); i++)
        row.add(cell(result, i, classes.get(i - 1).equals("[B")));
      rows.add(row.toString());
    }
  }

  private static String cell(ResultSet result, int column, boolean binary) {
    try {
      byte[] bytes = binary ? result.getBytes(column) : null;
      String text =
          bytes != null ? "0x" + HexFormat.of().formatHex(bytes) : result.getString(column);
      return text == null ? "NULL" : text;
    } catch (SQLException | DateTimeException unreadable) {
      return "unreadable";
    }
  }
}
