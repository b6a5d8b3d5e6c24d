package io.locksim.jdbc.internal;

import java.sql.ParameterMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;

/** Knows only how many parameters there are, which is all that Connector/J knows by default. */
record JdbcParameterMetaData(int count) implements ParameterMetaData, Unwrapped {
  @Override
  public int getParameterCount() {
    return count;
  }

  @Override
  public int getParameterMode(int parameter) {
    return parameterModeIn;
  }

  @Override
  public int isNullable(int parameter) throws SQLException {
    throw unknown();
  }

  @Override
  public boolean isSigned(int parameter) throws SQLException {
    throw unknown();
  }

  @Override
  public int getPrecision(int parameter) throws SQLException {
    throw unknown();
  }

  @Override
  public int getScale(int parameter) throws SQLException {
    throw unknown();
  }

  @Override
  public int getParameterType(int parameter) throws SQLException {
    throw unknown();
  }

  @Override
  public String getParameterTypeName(int parameter) throws SQLException {
    throw unknown();
  }

  @Override
  public String getParameterClassName(int parameter) throws SQLException {
    throw unknown();
  }

  private static SQLException unknown() {
    return new SQLFeatureNotSupportedException(
        "Parameter metadata not available for the given statement", "S1C00");
  }
}
