package io.locksim.jdbc.internal;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.session.Result;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** A statement. For one thread, but for {@link #cancel}. */
class JdbcStatement implements Statement {
  final JdbcConnection connection;
  private Result result = Result.OK;

  JdbcStatement(JdbcConnection connection) {
    this.connection = connection;
  }

  final boolean keep(Result latest) {
    result = latest;
    return latest instanceof Result.Rows;
  }

  @Override
  public boolean execute(String sql) throws SQLException {
    return keep(connection.run(sql));
  }

  @Override
  public ResultSet executeQuery(String sql) throws SQLException {
    execute(sql);
    return requireNonNull(getResultSet());
  }

  @Override
  public int executeUpdate(String sql) throws SQLException {
    execute(sql);
    return getUpdateCount();
  }

  @Override
  public @Nullable ResultSet getResultSet() {
    return result instanceof Result.Rows rows ? new JdbcResultSet(rows) : null;
  }

  @Override
  public int getUpdateCount() {
    return result instanceof Result.Count count ? (int) count.found() : -1;
  }

  @Override
  public void cancel() {
    connection.client().cancel();
  }

  @Override
  public void close() {
    result = Result.OK;
  }

  @Override
  public int getMaxFieldSize() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getMaxFieldSize");
  }

  @Override
  public void setMaxFieldSize(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setMaxFieldSize");
  }

  @Override
  public int getMaxRows() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getMaxRows");
  }

  @Override
  public void setMaxRows(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setMaxRows");
  }

  @Override
  public void setEscapeProcessing(boolean a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setEscapeProcessing");
  }

  @Override
  public int getQueryTimeout() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getQueryTimeout");
  }

  @Override
  public void setQueryTimeout(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setQueryTimeout");
  }

  @Override
  public java.sql.SQLWarning getWarnings() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getWarnings");
  }

  @Override
  public void clearWarnings() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("clearWarnings");
  }

  @Override
  public void setCursorName(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setCursorName");
  }

  @Override
  public boolean getMoreResults() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getMoreResults");
  }

  @Override
  public void setFetchDirection(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setFetchDirection");
  }

  @Override
  public int getFetchDirection() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getFetchDirection");
  }

  @Override
  public void setFetchSize(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setFetchSize");
  }

  @Override
  public int getFetchSize() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getFetchSize");
  }

  @Override
  public int getResultSetConcurrency() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getResultSetConcurrency");
  }

  @Override
  public int getResultSetType() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getResultSetType");
  }

  @Override
  public void addBatch(java.lang.String a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("addBatch");
  }

  @Override
  public void clearBatch() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("clearBatch");
  }

  @Override
  public int[] executeBatch() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("executeBatch");
  }

  @Override
  public java.sql.Connection getConnection() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getConnection");
  }

  @Override
  public boolean getMoreResults(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getMoreResults");
  }

  @Override
  public java.sql.ResultSet getGeneratedKeys() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getGeneratedKeys");
  }

  @Override
  public int executeUpdate(java.lang.String a0, int a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("executeUpdate");
  }

  @Override
  public int executeUpdate(java.lang.String a0, int[] a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("executeUpdate");
  }

  @Override
  public int executeUpdate(java.lang.String a0, java.lang.String[] a1)
      throws java.sql.SQLException {
    throw SqlExceptions.unsupported("executeUpdate");
  }

  @Override
  public boolean execute(java.lang.String a0, int a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("execute");
  }

  @Override
  public boolean execute(java.lang.String a0, int[] a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("execute");
  }

  @Override
  public boolean execute(java.lang.String a0, java.lang.String[] a1) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("execute");
  }

  @Override
  public int getResultSetHoldability() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getResultSetHoldability");
  }

  @Override
  public boolean isClosed() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isClosed");
  }

  @Override
  public void setPoolable(boolean a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("setPoolable");
  }

  @Override
  public boolean isPoolable() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isPoolable");
  }

  @Override
  public void closeOnCompletion() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("closeOnCompletion");
  }

  @Override
  public boolean isCloseOnCompletion() throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isCloseOnCompletion");
  }

  @Override
  public <T> T unwrap(java.lang.Class<T> a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("unwrap");
  }

  @Override
  public boolean isWrapperFor(java.lang.Class<?> a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isWrapperFor");
  }
}
