package io.locksim.jdbc.internal;

import io.locksim.engine.value.SqlType;
import java.sql.Types;

/** The types that Connector/J tells apart, with the JDBC type and the Java class of each. */
public enum ColumnType {
  NULL(Types.NULL, "java.lang.Object"),
  BIT(Types.BIT, "java.lang.Boolean"),
  BOOLEAN(Types.BOOLEAN, "java.lang.Boolean"),
  TINYINT(Types.TINYINT, "java.lang.Integer"),
  TINYINT_UNSIGNED(Types.TINYINT, "java.lang.Integer"),
  SMALLINT(Types.SMALLINT, "java.lang.Integer"),
  SMALLINT_UNSIGNED(Types.SMALLINT, "java.lang.Integer"),
  MEDIUMINT(Types.INTEGER, "java.lang.Integer"),
  MEDIUMINT_UNSIGNED(Types.INTEGER, "java.lang.Integer"),
  INT(Types.INTEGER, "java.lang.Integer"),
  INT_UNSIGNED(Types.INTEGER, "java.lang.Long"),
  BIGINT(Types.BIGINT, "java.lang.Long"),
  BIGINT_UNSIGNED(Types.BIGINT, "java.math.BigInteger"),
  DECIMAL(Types.DECIMAL, "java.math.BigDecimal"),
  DECIMAL_UNSIGNED(Types.DECIMAL, "java.math.BigDecimal"),
  FLOAT(Types.REAL, "java.lang.Float"),
  FLOAT_UNSIGNED(Types.REAL, "java.lang.Float"),
  DOUBLE(Types.DOUBLE, "java.lang.Double"),
  DOUBLE_UNSIGNED(Types.DOUBLE, "java.lang.Double"),
  CHAR(Types.CHAR, "java.lang.String"),
  VARCHAR(Types.VARCHAR, "java.lang.String"),
  ENUM(Types.CHAR, "java.lang.String"),
  SET(Types.CHAR, "java.lang.String"),
  TINYTEXT(Types.VARCHAR, "java.lang.String"),
  TEXT(Types.LONGVARCHAR, "java.lang.String"),
  MEDIUMTEXT(Types.LONGVARCHAR, "java.lang.String"),
  LONGTEXT(Types.LONGVARCHAR, "java.lang.String"),
  JSON(Types.LONGVARCHAR, "java.lang.String"),
  BINARY(Types.BINARY, "[B"),
  VARBINARY(Types.VARBINARY, "[B"),
  TINYBLOB(Types.VARBINARY, "[B"),
  BLOB(Types.LONGVARBINARY, "[B"),
  MEDIUMBLOB(Types.LONGVARBINARY, "[B"),
  LONGBLOB(Types.LONGVARBINARY, "[B"),
  YEAR(Types.DATE, "java.sql.Date"),
  DATE(Types.DATE, "java.sql.Date"),
  TIME(Types.TIME, "java.sql.Time"),
  DATETIME(Types.TIMESTAMP, "java.time.LocalDateTime"),
  TIMESTAMP(Types.TIMESTAMP, "java.sql.Timestamp");

  private final int jdbcType;
  private final String className;

  ColumnType(int jdbcType, String className) {
    this.jdbcType = jdbcType;
    this.className = className;
  }

  /** The type of a result's column, where ENUM and SET look like CHAR. */
  static ColumnType of(SqlType type, DriverOptions options) {
    boolean unsigned = type.unsigned();
    return switch (type.kind()) {
      case NULL -> NULL;
      case TINYINT ->
          unsigned ? TINYINT_UNSIGNED : type.length() == 1 ? ofTinyInt1(options) : TINYINT;
      case SMALLINT -> unsigned ? SMALLINT_UNSIGNED : SMALLINT;
      case MEDIUMINT -> unsigned ? MEDIUMINT_UNSIGNED : MEDIUMINT;
      case INT -> unsigned ? INT_UNSIGNED : INT;
      case BIGINT -> unsigned ? BIGINT_UNSIGNED : BIGINT;
      case DECIMAL -> unsigned ? DECIMAL_UNSIGNED : DECIMAL;
      case FLOAT -> unsigned ? FLOAT_UNSIGNED : FLOAT;
      case DOUBLE -> unsigned ? DOUBLE_UNSIGNED : DOUBLE;
      case BIT -> BIT;
      case YEAR -> YEAR;
      case CHAR, ENUM, SET -> CHAR;
      case VARCHAR -> VARCHAR;
      case TEXT -> bySize(type, TINYTEXT, TEXT, MEDIUMTEXT, LONGTEXT);
      case BINARY -> BINARY;
      case VARBINARY -> VARBINARY;
      case BLOB -> bySize(type, TINYBLOB, BLOB, MEDIUMBLOB, LONGBLOB);
      case DATE -> DATE;
      case DATETIME -> DATETIME;
      case TIMESTAMP -> TIMESTAMP;
      case TIME -> TIME;
      case JSON -> JSON;
    };
  }

  /** What TINYINT(1), which is what MySQL makes of BOOLEAN, counts as. */
  public static ColumnType ofTinyInt1(DriverOptions options) {
    return !options.tinyInt1isBit() ? TINYINT : options.transformedBitIsBoolean() ? BOOLEAN : BIT;
  }

  public int jdbcType(DriverOptions options) {
    return this == YEAR && !options.yearIsDateType() ? Types.SMALLINT : jdbcType;
  }

  public String typeName() {
    return name().replace('_', ' ');
  }

  String className(DriverOptions options) {
    return this == YEAR && !options.yearIsDateType() ? "java.lang.Short" : className;
  }

  private static ColumnType bySize(
      SqlType type, ColumnType tiny, ColumnType plain, ColumnType medium, ColumnType large) {
    return type.length() <= 0xFF
        ? tiny
        : type.length() <= 0xFFFF ? plain : type.length() <= 0xFF_FFFF ? medium : large;
  }
}
