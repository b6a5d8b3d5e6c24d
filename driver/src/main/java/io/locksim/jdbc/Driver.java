package io.locksim.jdbc;

import static java.util.Objects.requireNonNull;

import io.locksim.instance.OptionNames;
import io.locksim.instance.Url;
import io.locksim.jdbc.internal.JdbcConnection;
import io.locksim.jdbc.internal.Product;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The driver for {@code jdbc:locksim:} URLs. {@link DriverManager} finds it by itself. */
public final class Driver implements java.sql.Driver {
  static {
    try {
      DriverManager.registerDriver(new Driver());
    } catch (SQLException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  public Driver() {}

  @Override
  public @Nullable Connection connect(@Nullable String url, @Nullable Properties info)
      throws SQLException {
    return acceptsURL(url)
        ? JdbcConnection.open(requireNonNull(url), info == null ? new Properties() : info)
        : null;
  }

  @Override
  public boolean acceptsURL(@Nullable String url) throws SQLException {
    if (url == null) throw new SQLException("The URL cannot be null", "08001");
    return Url.accepts(url);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties info) {
    return OptionNames.honoured().stream()
        .map(name -> new DriverPropertyInfo(name, info == null ? null : info.getProperty(name)))
        .toArray(DriverPropertyInfo[]::new);
  }

  @Override
  public int getMajorVersion() {
    return Product.DRIVER_MAJOR;
  }

  @Override
  public int getMinorVersion() {
    return Product.DRIVER_MINOR;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public java.util.logging.Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException("locksim logs through SLF4J");
  }
}
