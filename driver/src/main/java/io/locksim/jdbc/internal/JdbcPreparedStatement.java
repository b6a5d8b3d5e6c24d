package io.locksim.jdbc.internal;

import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.sql.ParameterMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement with parameters. For one thread at a time, but any may cancel or close it. */
final class JdbcPreparedStatement extends ParameterSetters {
  private final PreparedSql sql;
  private final boolean returnsKeys;

  /**
   * Each is a {@link Request}, or several, or text that was added through {@link
   * Statement#addBatch}.
   */
  private @Nullable List<Object> batch;

  JdbcPreparedStatement(
      JdbcConnection connection, PreparedSql sql, int resultType, boolean returnsKeys) {
    super(connection, resultType, sql.parameterCount());
    this.sql = sql;
    this.returnsKeys = returnsKeys;
  }

  @Override
  public ResultSet executeQuery() throws SQLException {
    run(Expectation.ROWS);
    return currentRows();
  }

  @Override
  public boolean execute() throws SQLException {
    run(Expectation.ANYTHING);
    return hasRows();
  }

  @Override
  public int executeUpdate() throws SQLException {
    return narrow(executeLargeUpdate());
  }

  @Override
  public long executeLargeUpdate() throws SQLException {
    run(Expectation.COUNT);
    return currentCount();
  }

  private void run(Expectation expectation) throws SQLException {
    begin(returnsKeys);
    requireAllSet();
    runFirst(sql.request(0, values, types), expectation);
    for (int part = 1; part < sql.parts().size(); part++)
      runLater(sql.request(part, values, types));
  }

  @Override
  public void addBatch() throws SQLException {
    requireOpen();
    requireAllSet();
    add(new Row(values.clone(), types.clone()));
  }

  @Override
  public void addBatch(@Nullable String text) throws SQLException {
    requireOpen();
    if (text != null) add(text);
  }

  private void add(Object entry) {
    if (batch == null) batch = new ArrayList<>();
    batch.add(entry);
  }

  @Override
  public void clearBatch() throws SQLException {
    requireOpen();
    batch = null;
  }

  @Override
  public long[] executeLargeBatch() throws SQLException {
    List<Object> entries = batch != null ? batch : List.of();
    beginBatch(returnsKeys);
    return new Batch() {
      @Override
      long run(int entry) throws SQLException {
        if (entries.get(entry) instanceof Row row) {
          runFirst(sql.request(0, row.values, row.types), Expectation.COUNT);
          for (int part = 1; part < sql.parts().size(); part++)
            runLater(sql.request(part, row.values, row.types));
        } else {
          runText((String) entries.get(entry), Expectation.COUNT);
        }
        return currentCount();
      }
    }.runAll(entries.size(), connection);
  }

  private static final class Row {
    final @Nullable Object[] values;
    final SqlType[] types;

    Row(@Nullable Object[] values, SqlType[] types) {
      this.values = values;
      this.types = types;
    }
  }

  /**
   * Null unless the statement is a query. A parameter that is not set counts as an empty string.
   */
  @Override
  public @Nullable ResultSetMetaData getMetaData() throws SQLException {
    requireOpen();
    @Nullable Object[] given = values.clone();
    SqlType[] givenTypes = types.clone();
    for (int i = 0; i < given.length; i++)
      if (!isSet(i)) {
        given[i] = "";
        givenTypes[i] = SqlType.VARCHAR;
      }
    try {
      List<ResultColumn> columns = connection.client().describe(sql.request(0, given, givenTypes));
      return columns.isEmpty() ? null : new JdbcResultSetMetaData(columns, connection.options());
    } catch (RuntimeException failure) {
      throw connection.translate(failure);
    }
  }

  @Override
  public ParameterMetaData getParameterMetaData() throws SQLException {
    requireOpen();
    return new JdbcParameterMetaData(values.length);
  }

  /** The statement with its present values in place, for logs. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("locksim prepared statement: ");
    String source = sql.text();
    int at = 0;
    for (int mark = 0; at < source.length(); ) {
      int next = SqlText.skip(source, at, connection.sqlModes());
      if (source.charAt(at) == '?' && mark < values.length) {
        text.append(
            isSet(mark) ? Values.literal(values[mark], types[mark]) : "** NOT SPECIFIED **");
        mark++;
      } else {
        text.append(source, at, next);
      }
      at = next;
    }
    return text.toString();
  }
}
