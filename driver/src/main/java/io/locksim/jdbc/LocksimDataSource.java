package io.locksim.jdbc;

import io.locksim.jdbc.internal.JdbcConnection;
import io.locksim.jdbc.internal.SqlExceptions;
import java.io.PrintWriter;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLNonTransientConnectionException;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A data source for one locksim URL. It does not pool, since a connection costs microseconds.
 * Thread-safe.
 *
 * <pre>{@code
 * DataSource dataSource = new LocksimDataSource("jdbc:locksim:mem:shop");
 * }</pre>
 */
public final class LocksimDataSource implements DataSource, Serializable {
  private static final long serialVersionUID = 1L;

  private volatile @Nullable String url;
  private volatile int loginTimeout;
  private transient volatile @Nullable PrintWriter logWriter;

  /** For containers, which call {@link #setUrl} afterwards. */
  public LocksimDataSource() {}

  /** The URL is checked when the first connection is opened. */
  public LocksimDataSource(String url) {
    this.url = url;
  }

  public @Nullable String getUrl() {
    return url;
  }

  public void setUrl(String url) {
    this.url = url;
  }

  /** Ignored: locksim has no accounts. Pools set it by name. */
  public void setUser(@Nullable String user) {}

  /** Ignored: locksim has no accounts. Pools set it by name. */
  public void setPassword(@Nullable String password) {}

  @Override
  public Connection getConnection() throws SQLException {
    String target = url;
    if (target == null)
      throw new SQLNonTransientConnectionException(
          "The data source has no URL: call setUrl", "08001");
    return JdbcConnection.open(target, new Properties());
  }

  /** The same as {@link #getConnection()}: locksim has no accounts. */
  @Override
  public Connection getConnection(@Nullable String user, @Nullable String password)
      throws SQLException {
    return getConnection();
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return logWriter;
  }

  @Override
  public void setLogWriter(@Nullable PrintWriter writer) {
    logWriter = writer;
  }

  @Override
  public int getLoginTimeout() {
    return loginTimeout;
  }

  @Override
  public void setLoginTimeout(int seconds) {
    loginTimeout = seconds;
  }

  @Override
  public java.util.logging.Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException("locksim logs through SLF4J");
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return SqlExceptions.unwrap(this, type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }

  @Override
  public String toString() {
    return "LocksimDataSource[" + url + "]";
  }
}
