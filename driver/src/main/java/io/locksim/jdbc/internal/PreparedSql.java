package io.locksim.jdbc.internal;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.session.Request;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.FrontEnd;
import io.locksim.sql.ParsedSql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a prepared statement, parsed. Immutable. Text that does not parse is still prepared,
 * and fails when it is run, since that is when Connector/J first shows it to the server.
 *
 * @param parts its statements: one, unless {@code allowMultiQueries} is on; none if there is an
 *     error
 */
record PreparedSql(
    String text, List<ParsedSql> parts, int parameterCount, @Nullable SqlError error) {
  static PreparedSql of(JdbcConnection connection, String given) throws SQLException {
    SqlModes modes = connection.sqlModes();
    String sql = Escapes.translate(given, modes);
    try {
      if (!connection.options().allowMultiQueries() || sql.indexOf(';') < 0) {
        ParsedSql parsed = FrontEnd.INSTANCE.prepare(sql, modes);
        return new PreparedSql(sql, List.of(parsed), parsed.parameterCount(), null);
      }
      List<ParsedSql> parts = new ArrayList<>();
      for (String part : FrontEnd.INSTANCE.split(sql, modes))
        parts.add(FrontEnd.INSTANCE.prepare(part, modes));
      if (parts.isEmpty()) throw SyntaxErrors.EMPTY_QUERY.error();
      return new PreparedSql(
          sql, parts, parts.stream().mapToInt(ParsedSql::parameterCount).sum(), null);
    } catch (SqlError error) {
      return new PreparedSql(sql, List.of(), SqlText.countMarks(sql, modes), error);
    } catch (RuntimeException fault) {
      throw SqlExceptions.internal(fault);
    }
  }

  void requireParsed() throws SQLException {
    if (error != null) throw SqlExceptions.of(error);
  }

  /** The request of one of the statements, given the values of all. */
  Request request(int part, @Nullable Object[] values, SqlType[] types) throws SQLException {
    requireParsed();
    if (parts.size() == 1) return parts.get(0).request(values, types);
    int from = 0;
    for (int i = 0; i < part; i++) from += parts.get(i).parameterCount();
    int to = from + parts.get(part).parameterCount();
    return parts
        .get(part)
        .request(Arrays.copyOfRange(values, from, to), Arrays.copyOfRange(types, from, to));
  }
}
