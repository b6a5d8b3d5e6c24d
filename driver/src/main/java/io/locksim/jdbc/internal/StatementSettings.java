package io.locksim.jdbc.internal;

import io.locksim.engine.value.SqlMode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * A statement's settings, and whether it is closed. For one thread at a time, but any may close it.
 */
abstract class StatementSettings implements Statement, Unwrapped {
  private static final int MOST_ROWS = 50_000_000;

  final JdbcConnection connection;
  private final int resultType;
  private volatile boolean closed;
  private long maxRows;
  private int maxFieldSize;
  private int timeoutSeconds;
  private int fetchSize;
  private boolean translatesEscapes = true;
  private boolean poolable;
  private boolean closesOnCompletion;

  StatementSettings(JdbcConnection connection, int resultType) {
    this.connection = connection;
    this.resultType = resultType;
    maxRows = connection.options().maxRows();
    poolable = this instanceof PreparedStatement;
  }

  final void requireOpen() throws SQLException {
    if (isClosed()) throw SqlExceptions.misuse("No operations allowed after statement closed.");
  }

  final int resultType() {
    return resultType;
  }

  final long maxRows() {
    return maxRows;
  }

  final long timeoutNanos() {
    return timeoutSeconds * 1_000_000_000L;
  }

  final boolean translatesEscapes() {
    return translatesEscapes;
  }

  final boolean closesOnCompletion() {
    return closesOnCompletion;
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public final boolean isClosed() {
    return closed || connection.isClosed();
  }

  @Override
  public Connection getConnection() throws SQLException {
    requireOpen();
    return connection;
  }

  @Override
  public int getMaxRows() throws SQLException {
    return (int) getLargeMaxRows();
  }

  @Override
  public long getLargeMaxRows() throws SQLException {
    requireOpen();
    return maxRows;
  }

  @Override
  public void setMaxRows(int rows) throws SQLException {
    setLargeMaxRows(rows);
  }

  @Override
  public void setLargeMaxRows(long rows) throws SQLException {
    requireOpen();
    if (rows < 0 || rows > MOST_ROWS)
      throw SqlExceptions.misuse("setMaxRows() out of range. " + rows + " > " + MOST_ROWS + ".");
    maxRows = rows;
  }

  @Override
  public int getMaxFieldSize() throws SQLException {
    requireOpen();
    return maxFieldSize;
  }

  /** It is only remembered, as in Connector/J. */
  @Override
  public void setMaxFieldSize(int bytes) throws SQLException {
    requireOpen();
    if (bytes < 0) throw SqlExceptions.misuse("Illegal value for setMaxFieldSize().");
    maxFieldSize = bytes;
  }

  @Override
  public int getQueryTimeout() throws SQLException {
    requireOpen();
    return timeoutSeconds;
  }

  @Override
  public void setQueryTimeout(int seconds) throws SQLException {
    requireOpen();
    if (seconds < 0) throw SqlExceptions.misuse("Illegal value for setQueryTimeout().");
    timeoutSeconds = seconds;
  }

  @Override
  public int getFetchSize() throws SQLException {
    requireOpen();
    return fetchSize;
  }

  /** Only a hint. Connector/J takes the least integer to mean streaming, so that is allowed. */
  @Override
  public void setFetchSize(int rows) throws SQLException {
    requireOpen();
    if ((rows < 0 && rows != Integer.MIN_VALUE) || (maxRows > 0 && rows > maxRows))
      throw SqlExceptions.misuse("Illegal value for setFetchSize().");
    fetchSize = rows;
  }

  @Override
  public int getFetchDirection() {
    return ResultSet.FETCH_FORWARD;
  }

  @Override
  public void setFetchDirection(int direction) throws SQLException {
    if (direction < ResultSet.FETCH_FORWARD || direction > ResultSet.FETCH_UNKNOWN)
      throw SqlExceptions.misuse("Illegal value for setFetchDirection().");
  }

  @Override
  public void setEscapeProcessing(boolean on) throws SQLException {
    requireOpen();
    translatesEscapes = on;
  }

  /** MySQL has no positioned updates, for which JDBC says that this does nothing. */
  @Override
  public void setCursorName(String name) throws SQLException {
    requireOpen();
  }

  @Override
  public int getResultSetType() throws SQLException {
    requireOpen();
    return resultType;
  }

  @Override
  public int getResultSetConcurrency() throws SQLException {
    requireOpen();
    return ResultSet.CONCUR_READ_ONLY;
  }

  @Override
  public int getResultSetHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  @Override
  public boolean isPoolable() throws SQLException {
    requireOpen();
    return poolable;
  }

  @Override
  public void setPoolable(boolean on) throws SQLException {
    requireOpen();
    poolable = on;
  }

  @Override
  public void closeOnCompletion() throws SQLException {
    requireOpen();
    closesOnCompletion = true;
  }

  @Override
  public boolean isCloseOnCompletion() throws SQLException {
    requireOpen();
    return closesOnCompletion;
  }

  @Override
  public String enquoteLiteral(String text) {
    String escaped =
        connection.sqlModes().has(SqlMode.NO_BACKSLASH_ESCAPES) ? text : text.replace("\\", "\\\\");
    return "'" + escaped.replace("'", "''") + "'";
  }

  @Override
  public String enquoteNCharLiteral(String text) {
    return "N" + enquoteLiteral(text);
  }

  @Override
  public String enquoteIdentifier(String name, boolean always) throws SQLException {
    return !always && isSimpleIdentifier(name) ? name : ControlRequests.quote(name);
  }
}
