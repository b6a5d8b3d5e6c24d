package io.locksim.jdbc.internal;

import io.locksim.engine.session.Request;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.sql.ParameterMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement with parameters. For one thread at a time, but any may cancel or close it. */
final class JdbcPreparedStatement extends ParameterSetters {
  private final PreparedSql sql;
  private final boolean returnsKeys;

  /** For each entry of the batch, a request for each statement of the text. */
  private @Nullable List<Request> batch;

  private int batchSize;

  JdbcPreparedStatement(
      JdbcConnection connection, PreparedSql sql, int resultType, boolean returnsKeys) {
    super(connection, resultType, sql.parameterCount());
    this.sql = sql;
    this.returnsKeys = returnsKeys;
  }

  @Override
  boolean returnsKeys() {
    return returnsKeys;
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
    begin(returnsKeys ? new GeneratedKeys(expectation != Expectation.COUNT) : null);
    requireAllSet();
    runFirst(sql.request(0, values, types), expectation);
    for (int part = 1; part < sql.parts().size(); part++)
      runLater(sql.request(part, values, types));
  }

  @Override
  public void addBatch() throws SQLException {
    requireOpen();
    requireAllSet();
    if (batch == null) batch = new ArrayList<>();
    for (int part = 0; part < sql.parts().size(); part++)
      batch.add(sql.request(part, values, types));
    batchSize++;
  }

  @Override
  public void addBatch(@Nullable String text) throws SQLException {
    throw SqlExceptions.unsupported("addBatch(String) on a PreparedStatement");
  }

  @Override
  public void clearBatch() throws SQLException {
    requireOpen();
    batch = null;
    batchSize = 0;
  }

  @Override
  public long[] executeLargeBatch() throws SQLException {
    List<Request> requests = batch != null ? batch : List.of();
    int size = batchSize;
    int parts = sql.parts().size();
    Request joined =
        size > 1 && parts == 1 && connection.options().rewriteBatchedStatements()
            ? join(requests)
            : null;
    beginBatch(returnsKeys ? new GeneratedKeys(joined == null) : null);
    if (joined != null) return runJoined(joined, size);
    return new Batch() {
      @Override
      long run(int entry) throws SQLException {
        sql.requireParsed();
        runFirst(requests.get(entry * parts), Expectation.COUNT);
        for (int part = 1; part < parts; part++) runLater(requests.get(entry * parts + part));
        return currentCount();
      }
    }.runAll(size, /* listsSkipped= */ false, connection);
  }

  private @Nullable Request join(List<Request> requests) throws SQLException {
    try {
      return InsertRewrite.join(sql.parts().get(0), requests, connection.sqlModes());
    } catch (RuntimeException failure) {
      throw connection.translate(failure);
    }
  }

  private long[] runJoined(Request joined, int size) throws SQLException {
    long[] counts = new long[size];
    try {
      runFirst(joined, Expectation.COUNT);
    } catch (SQLException failure) {
      Arrays.fill(counts, EXECUTE_FAILED);
      throw Batch.failed(failure, counts);
    }
    Arrays.fill(counts, currentCount() > 0 ? SUCCESS_NO_INFO : 0);
    return counts;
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
