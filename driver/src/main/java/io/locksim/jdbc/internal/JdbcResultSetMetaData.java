package io.locksim.jdbc.internal;

import io.locksim.engine.session.ResultColumn;
import java.sql.ResultSetMetaData;
import java.util.List;

/** The description of a result's columns. Immutable. */
final class JdbcResultSetMetaData implements ResultSetMetaData {
  private final List<ResultColumn> columns;

  JdbcResultSetMetaData(List<ResultColumn> columns) {
    this.columns = columns;
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public String getColumnLabel(int column) {
    return columns.get(column - 1).label();
  }

  @Override
  public boolean isAutoIncrement(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isAutoIncrement");
  }

  @Override
  public boolean isCaseSensitive(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isCaseSensitive");
  }

  @Override
  public boolean isSearchable(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isSearchable");
  }

  @Override
  public boolean isCurrency(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isCurrency");
  }

  @Override
  public int isNullable(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isNullable");
  }

  @Override
  public boolean isSigned(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isSigned");
  }

  @Override
  public int getColumnDisplaySize(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getColumnDisplaySize");
  }

  @Override
  public java.lang.String getColumnName(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getColumnName");
  }

  @Override
  public java.lang.String getSchemaName(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getSchemaName");
  }

  @Override
  public int getPrecision(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getPrecision");
  }

  @Override
  public int getScale(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getScale");
  }

  @Override
  public java.lang.String getTableName(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getTableName");
  }

  @Override
  public java.lang.String getCatalogName(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getCatalogName");
  }

  @Override
  public int getColumnType(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getColumnType");
  }

  @Override
  public java.lang.String getColumnTypeName(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getColumnTypeName");
  }

  @Override
  public boolean isReadOnly(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isReadOnly");
  }

  @Override
  public boolean isWritable(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isWritable");
  }

  @Override
  public boolean isDefinitelyWritable(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("isDefinitelyWritable");
  }

  @Override
  public java.lang.String getColumnClassName(int a0) throws java.sql.SQLException {
    throw SqlExceptions.unsupported("getColumnClassName");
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
