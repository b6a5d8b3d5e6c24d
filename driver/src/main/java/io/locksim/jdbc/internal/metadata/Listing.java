package io.locksim.jdbc.internal.metadata;

import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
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

  /**
   * The labels stand between spaces. One that ends in {@code #} is that of a number, and in {@code
   * ?} that of a truth.
   */
  Listing(String labels) {
    for (String label : labels.strip().split("\\s+", -1)) {
      SqlType type =
          label.endsWith("#")
              ? SqlType.INT
              : label.endsWith("?") ? SqlType.of(TypeKind.BIT, 1, 0) : SqlType.VARCHAR;
      columns.add(ResultColumn.of(label.replace("#", "").replace("?", ""), type));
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
