package io.locksim.jdbc.internal;

import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;

/** Describes the columns of a result. Immutable. */
final class JdbcResultSetMetaData implements ResultSetMetaData, Unwrapped {
  private final List<ResultColumn> columns;
  private final DriverOptions options;

  JdbcResultSetMetaData(List<ResultColumn> columns, DriverOptions options) {
    this.columns = columns;
    this.options = options;
  }

  private ResultColumn column(int index) throws SQLException {
    if (index < 1 || index > columns.size())
      throw new SQLException("Column index out of range.", "S1002");
    return columns.get(index - 1);
  }

  private ColumnType type(int index) throws SQLException {
    return ColumnType.of(column(index).type(), options);
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public String getColumnLabel(int index) throws SQLException {
    return column(index).label();
  }

  @Override
  public String getColumnName(int index) throws SQLException {
    ResultColumn.Base base = column(index).base();
    return base == null || base.column().isEmpty() ? getColumnLabel(index) : base.column();
  }

  @Override
  public String getTableName(int index) throws SQLException {
    ResultColumn.Base base = column(index).base();
    return base == null ? "" : base.table();
  }

  @Override
  public String getCatalogName(int index) throws SQLException {
    ResultColumn.Base base = column(index).base();
    return base == null ? "" : base.schema();
  }

  @Override
  public String getSchemaName(int index) throws SQLException {
    column(index);
    return "";
  }

  @Override
  public int getColumnType(int index) throws SQLException {
    return type(index).jdbcType(options);
  }

  @Override
  public String getColumnTypeName(int index) throws SQLException {
    return type(index).typeName();
  }

  @Override
  public String getColumnClassName(int index) throws SQLException {
    return type(index).className(options);
  }

  @Override
  public int getColumnDisplaySize(int index) throws SQLException {
    return getPrecision(index);
  }

  @Override
  public int getPrecision(int index) throws SQLException {
    SqlType type = column(index).type();
    int fraction = type.scale() > 0 && type.scale() != SqlType.FLOATING ? type.scale() + 1 : 0;
    long precision =
        switch (type.kind()) {
          case NULL -> 0;
          case TINYINT -> type(index) == ColumnType.BIT ? 1 : 3;
          case SMALLINT -> 5;
          case MEDIUMINT -> type.unsigned() ? 8 : 7;
          case INT -> 10;
          case BIGINT -> type.unsigned() ? 20 : 19;
          case FLOAT -> type.length() > 0 ? type.length() : 12;
          case DOUBLE -> type.length() > 0 ? type.length() : 22;
          case YEAR -> 4;
          case ENUM -> type.labels().stream().mapToInt(String::length).max().orElse(0);
          case SET -> String.join(",", type.labels()).length();
          case DECIMAL, BIT, CHAR, VARCHAR, BINARY, VARBINARY, BLOB -> type.length();
          case TEXT ->
              Math.min(type.length(), Integer.MAX_VALUE) / type.collation().maxBytesPerCharacter();
          case DATE -> 10;
          case TIME -> 10 + fraction;
          case DATETIME, TIMESTAMP -> 19 + fraction;
          case JSON -> Integer.MAX_VALUE;
        };
    return (int) Math.min(precision, Integer.MAX_VALUE);
  }

  @Override
  public int getScale(int index) throws SQLException {
    SqlType type = column(index).type();
    boolean fixed =
        (type.carrier() == Carrier.DECIMAL || type.carrier() == Carrier.DOUBLE)
            && type.scale() != SqlType.FLOATING;
    return fixed ? type.scale() : 0;
  }

  @Override
  public boolean isSigned(int index) throws SQLException {
    SqlType type = column(index).type();
    boolean number =
        type.kind().isInteger()
            || type.carrier() == Carrier.DECIMAL
            || type.carrier() == Carrier.DOUBLE;
    return number
        && !type.unsigned()
        && type(index) != ColumnType.BIT
        && type(index) != ColumnType.BOOLEAN;
  }

  @Override
  public boolean isCaseSensitive(int index) throws SQLException {
    SqlType type = column(index).type();
    return switch (type.kind()) {
      case CHAR, VARCHAR, TEXT, ENUM, SET -> !type.collation().sqlName().endsWith("_ci");
      case NULL, DECIMAL, BINARY, VARBINARY, BLOB, JSON -> true;
      default -> false;
    };
  }

  @Override
  public boolean isAutoIncrement(int index) throws SQLException {
    ResultColumn.Base base = column(index).base();
    return base != null && base.autoIncrement();
  }

  @Override
  public int isNullable(int index) throws SQLException {
    return column(index).nullable() ? columnNullable : columnNoNulls;
  }

  @Override
  public boolean isSearchable(int index) {
    return true;
  }

  @Override
  public boolean isCurrency(int index) {
    return false;
  }

  @Override
  public boolean isReadOnly(int index) throws SQLException {
    return column(index).base() == null;
  }

  @Override
  public boolean isWritable(int index) throws SQLException {
    return !isReadOnly(index);
  }

  @Override
  public boolean isDefinitelyWritable(int index) throws SQLException {
    return isWritable(index);
  }
}
