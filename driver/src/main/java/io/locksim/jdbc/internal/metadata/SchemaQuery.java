package io.locksim.jdbc.internal.metadata;

import io.locksim.jdbc.internal.JdbcConnection;
import io.locksim.jdbc.internal.SqlExceptions;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query of information_schema, while its conditions are gathered. For one thread. */
final class SchemaQuery {
  /** Takes the present row of a result. */
  interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private final JdbcConnection connection;
  private final StringBuilder sql;
  private final List<String> arguments = new ArrayList<>();

  SchemaQuery(JdbcConnection connection, String selectFrom) {
    this.connection = connection;
    sql = new StringBuilder(selectFrom).append(" WHERE TRUE");
  }

  /** Null means every database, unless an option makes it the current one. */
  SchemaQuery inCatalog(String column, @Nullable String catalog) throws SQLException {
    String name =
        catalog == null && connection.options().nullDatabaseMeansCurrent()
            ? connection.getCatalog()
            : catalog;
    return name == null ? this : where(column + " = ?", unquoted(name));
  }

  SchemaQuery ofTable(String column, @Nullable String table) throws SQLException {
    if (table == null) throw SqlExceptions.misuse("Table not specified.");
    return where(column + " = ?", table);
  }

  /** A null pattern matches everything. */
  SchemaQuery like(String column, @Nullable String pattern) {
    return pattern == null ? this : where(column + " LIKE ?", unquoted(pattern));
  }

  SchemaQuery where(String condition, String argument) {
    sql.append(" AND ").append(condition);
    arguments.add(argument);
    return this;
  }

  private static String unquoted(String name) {
    boolean quoted = name.length() > 1 && name.startsWith("`") && name.endsWith("`");
    return quoted ? name.substring(1, name.length() - 1).replace("``", "`") : name;
  }

  void forEach(String order, RowReader reader) throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(sql + " ORDER BY " + order)) {
      query.setMaxRows(0);
      for (int i = 0; i < arguments.size(); i++) query.setString(i + 1, arguments.get(i));
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) reader.read(rows);
      }
    }
  }
}
