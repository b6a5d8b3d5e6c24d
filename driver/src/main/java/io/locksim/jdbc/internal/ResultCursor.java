package io.locksim.jdbc.internal;

import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The position in a result, all of whose rows are at hand. For one thread at a time. */
abstract class ResultCursor extends LabelledResultSet implements Unwrapped {
  final List<ResultColumn> columns;
  final JdbcConnection connection;
  private final List<@Nullable Object[]> rows;
  private final @Nullable JdbcStatement statement;
  private final int type;

  /** From 1. It is 0 before the first row, and one more than their number after the last. */
  private int position;

  private boolean closed;
  private int fetchSize;
  private int fetchDirection = FETCH_FORWARD;

  ResultCursor(
      Result.Rows result, JdbcConnection connection, @Nullable JdbcStatement statement, int type) {
    columns = result.columns();
    rows = result.rows();
    this.connection = connection;
    this.statement = statement;
    this.type = type;
  }

  final void requireOpen() throws SQLException {
    if (isClosed()) throw new SQLException("Operation not allowed after ResultSet closed", "S1000");
  }

  final @Nullable Object[] currentRow() throws SQLException {
    requireOpen();
    if (!isOnRow())
      throw new SQLException(
          rows.isEmpty()
              ? "Illegal operation on empty result set."
              : position == 0 ? "Before start of result set" : "After end of result set",
          "S1000");
    return rows.get(position - 1);
  }

  /** Closes it because its statement has moved on. */
  final void discard() {
    closed = true;
  }

  private boolean isOnRow() {
    return position > 0 && position <= rows.size();
  }

  private boolean scrollTo(long target) throws SQLException {
    requireOpen();
    if (type == TYPE_FORWARD_ONLY)
      throw new SQLException(
          "Operation not allowed for a result set of type ResultSet.TYPE_FORWARD_ONLY.", "S1000");
    position = (int) Math.max(0, Math.min(target, rows.size() + 1));
    return isOnRow();
  }

  @Override
  public boolean next() throws SQLException {
    requireOpen();
    if (columns.isEmpty()) throw new SQLException("Not a navigable ResultSet.", "S1000");
    if (position <= rows.size()) position++;
    return position <= rows.size();
  }

  @Override
  public boolean previous() throws SQLException {
    return relative(-1);
  }

  @Override
  public boolean relative(int count) throws SQLException {
    return scrollTo((long) position + count);
  }

  @Override
  public boolean absolute(int row) throws SQLException {
    return scrollTo(row >= 0 ? row : rows.size() + 1L + row);
  }

  @Override
  public boolean first() throws SQLException {
    return scrollTo(1);
  }

  @Override
  public boolean last() throws SQLException {
    return scrollTo(rows.size());
  }

  @Override
  public void beforeFirst() throws SQLException {
    scrollTo(0);
  }

  @Override
  public void afterLast() throws SQLException {
    scrollTo(Long.MAX_VALUE);
  }

  @Override
  public int getRow() throws SQLException {
    requireOpen();
    return isOnRow() ? position : 0;
  }

  @Override
  public boolean isBeforeFirst() throws SQLException {
    requireOpen();
    return position == 0 && !rows.isEmpty();
  }

  @Override
  public boolean isAfterLast() throws SQLException {
    requireOpen();
    return position > rows.size() && !rows.isEmpty();
  }

  @Override
  public boolean isFirst() throws SQLException {
    return getRow() == 1;
  }

  @Override
  public boolean isLast() throws SQLException {
    return getRow() == rows.size() && !rows.isEmpty();
  }

  @Override
  public void close() {
    if (closed) return;
    closed = true;
    if (statement != null) statement.resultClosed();
  }

  @Override
  public final boolean isClosed() {
    return closed || (statement != null && statement.isClosed());
  }

  @Override
  public @Nullable Statement getStatement() throws SQLException {
    requireOpen();
    return statement;
  }

  @Override
  public ResultSetMetaData getMetaData() throws SQLException {
    requireOpen();
    return new JdbcResultSetMetaData(columns, connection.options());
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public int getHoldability() {
    return HOLD_CURSORS_OVER_COMMIT;
  }

  @Override
  public int getFetchSize() throws SQLException {
    requireOpen();
    return fetchSize;
  }

  @Override
  public void setFetchSize(int size) throws SQLException {
    requireOpen();
    if (size < 0 && size != Integer.MIN_VALUE)
      throw SqlExceptions.misuse("Value must be between 0 and getMaxRows()");
    fetchSize = size;
  }

  @Override
  public int getFetchDirection() throws SQLException {
    requireOpen();
    return fetchDirection;
  }

  @Override
  public void setFetchDirection(int direction) throws SQLException {
    requireOpen();
    if (direction < FETCH_FORWARD
        || direction > FETCH_UNKNOWN
        || (type == TYPE_FORWARD_ONLY && direction != FETCH_FORWARD))
      throw SqlExceptions.misuse("Illegal value for fetch direction");
    fetchDirection = direction;
  }

  @Override
  public @Nullable SQLWarning getWarnings() throws SQLException {
    requireOpen();
    return null;
  }

  @Override
  public void clearWarnings() throws SQLException {
    requireOpen();
  }

  @Override
  public String getCursorName() throws SQLException {
    throw SqlExceptions.unsupported("positioned updates");
  }

  /** A label counts before {@code table.label}, and the first of equals wins. */
  @Override
  public int findColumn(@Nullable String name) throws SQLException {
    requireOpen();
    for (int i = 0; i < columns.size(); i++)
      if (columns.get(i).label().equalsIgnoreCase(name)) return i + 1;
    for (int i = 0; i < columns.size(); i++) {
      ResultColumn.Base base = columns.get(i).base();
      if (base != null && (base.tableAlias() + "." + columns.get(i).label()).equalsIgnoreCase(name))
        return i + 1;
    }
    throw new SQLException("Column '" + name + "' not found.", "S0022");
  }
}
