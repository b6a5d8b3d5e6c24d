package io.locksim.tests.differential;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * What a generated query gave, in a form that two correct databases agree on.
 *
 * @param columns each label with its Java class
 * @param rows in lower case, since either of 'a' and 'A' may stand for a group; or the error's
 *     number
 */
record QueryOutcome(List<String> columns, List<String> rows) {
  static QueryOutcome of(Connection connection, QueryGenerator.Generated query) {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query.sql())) {
      ResultSetMetaData description = result.getMetaData();
      List<String> columns = new ArrayList<>();
      for (int i = 1; i <= description.getColumnCount(); i++)
        columns.add(description.getColumnLabel(i) + " " + description.getColumnClassName(i));
      List<String> rows = new ArrayList<>();
      while (result.next()) {
        StringJoiner row = new StringJoiner("|");
        for (int i = 1; i <= columns.size(); i++)
          row.add(
              result.getObject(i) instanceof Double number
                  ? Double.toString(number + 0.0)
                  : result.getString(i));
        rows.add(row.toString().toLowerCase(Locale.ROOT));
      }
      if (!query.ordered()) Collections.sort(rows);
      return new QueryOutcome(columns, rows);
    } catch (SQLException error) {
      return new QueryOutcome(List.of(), List.of("error " + error.getErrorCode()));
    }
  }

  boolean isError() {
    return columns.isEmpty();
  }
}
