package io.locksim.scenario;

import io.locksim.engine.error.SyntaxErrors;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How a statement ended. */
public sealed interface Outcome {
  /** As a scenario file records it. */
  List<String> lines();

  /** It gave an update count. */
  record Count(long count) implements Outcome {
    @Override
    public List<String> lines() {
      return List.of("ok " + count);
    }
  }

  /**
   * It gave rows. Each value is written as in a scenario file; the header is null unless asked for.
   */
  record Rows(List<String> labels, @Nullable String header, List<List<String>> rows)
      implements Outcome {
    @Override
    public List<String> lines() {
      List<String> lines = new ArrayList<>();
      if (header != null) lines.add("columns " + header);
      for (List<String> row : rows) lines.add("row " + String.join(" | ", row));
      if (rows.isEmpty()) lines.add("no rows");
      return lines;
    }
  }

  /** It failed. */
  record Failure(SQLException error) implements Outcome {
    @Override
    public List<String> lines() {
      Class<?> standard = error.getClass();
      while (!standard.getPackageName().equals("java.sql")) standard = standard.getSuperclass();
      String summary =
          "error "
              + error.getErrorCode()
              + " "
              + error.getSQLState()
              + " "
              + standard.getSimpleName();
      if (error.getErrorCode() == SyntaxErrors.PARSE.number()) return List.of(summary);
      return List.of(
          summary, "message " + String.valueOf(error.getMessage()).lines().findFirst().orElse(""));
    }
  }

  static Outcome of(Connection connection, String sql, boolean describe) {
    try (Statement statement = connection.createStatement()) {
      return statement.execute(sql)
          ? rowsOf(statement.getResultSet(), describe)
          : new Count(statement.getUpdateCount());
    } catch (SQLException error) {
      return new Failure(error);
    }
  }

  private static Rows rowsOf(ResultSet result, boolean describe) throws SQLException {
    ResultSetMetaData columns = result.getMetaData();
    List<String> labels = new ArrayList<>();
    StringJoiner header = new StringJoiner(" | ");
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      labels.add(columns.getColumnLabel(i));
      if (describe)
        header.add(
            escaped(columns.getColumnLabel(i))
                + " "
                + columns.getColumnClassName(i).replaceAll(".*\\.", ""));
    }
    List<List<String>> rows = new ArrayList<>();
    while (result.next()) {
      List<String> row = new ArrayList<>();
      for (int i = 1; i <= labels.size(); i++) row.add(written(result, i));
      rows.add(row);
    }
    return new Rows(labels, describe ? header.toString() : null, rows);
  }

  private static String written(ResultSet result, int column) throws SQLException {
    Object value = result.getObject(column);
    if (value instanceof String text) return "'" + escaped(text) + "'";
    if (value instanceof byte[] bytes) return "0x" + HexFormat.of().formatHex(bytes);
    return value == null ? "NULL" : result.getString(column);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\0", "\\0")
        .replace("\r", "\\r")
        .replace("\n", "\\n");
  }
}
