package io.locksim.jdbc.internal.metadata;

import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.jdbc.internal.JdbcConnection;
import io.locksim.jdbc.internal.JdbcResultSet;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a metadata result, while they are gathered. For one thread. */
final class Listing {

  private final List<ResultColumn> columns = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** The labels stand between spaces. One that ends in {@code #} is that of a number. */
  Listing(String labels) {
    for (String label : labels.strip().split("\\s+", -1)) {
      boolean number = label.endsWith("#");
      columns.add(
          ResultColumn.of(
              number ? label.substring(0, label.length() - 1) : label,
              number ? SqlType.INT : SqlType.VARCHAR));
    }
  }

  /** Columns beyond the values are null. */
  void add(@Nullable Object... values) {
    @Nullable Object[] row = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null)
        row[i] =
            value instanceof Number number
                ? (Object) Math.min(number.longValue(), Integer.MAX_VALUE)
                : value.toString();
    }
    rows.add(row);
  }

  ResultSet result(JdbcConnection connection) {
    return new JdbcResultSet(new Result.Rows(columns, rows), connection);
  }
}
