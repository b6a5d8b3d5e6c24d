package io.locksim.jdbc.internal.metadata;

import io.locksim.jdbc.internal.ColumnType;
import io.locksim.jdbc.internal.DriverOptions;
import java.sql.DatabaseMetaData;
import java.util.List;

/** Lists the types that a column may have, in the order of their JDBC types. For one thread. */
final class TypeListing {
  private static final String SIGN = " [UNSIGNED] [ZEROFILL]";
  private static final String CHARSET = " [CHARACTER SET charset_name] [COLLATE collation_name]";
  private static final int MEDIUM = 0xFF_FFFF;
  private static final int PLAIN = 0xFFFF;

  private final Listing listing =
      new Listing(
          """
      TYPE_NAME DATA_TYPE# PRECISION# LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS NULLABLE#
      CASE_SENSITIVE SEARCHABLE# UNSIGNED_ATTRIBUTE FIXED_PREC_SCALE AUTO_INCREMENT LOCAL_TYPE_NAME
      MINIMUM_SCALE# MAXIMUM_SCALE# SQL_DATA_TYPE# SQL_DATETIME_SUB# NUM_PREC_RADIX#
      """);
  private final DriverOptions options;

  TypeListing(DriverOptions options) {
    this.options = options;
  }

  Listing list() {
    add("BIT", ColumnType.BIT, 1, "[(M)]", "", false, 0);
    integer("TINYINT", ColumnType.TINYINT, 3);
    integer("TINYINT UNSIGNED", ColumnType.TINYINT_UNSIGNED, 3);
    integer("BIGINT", ColumnType.BIGINT, 19);
    integer("BIGINT UNSIGNED", ColumnType.BIGINT_UNSIGNED, 20);
    quoted("LONG VARBINARY", ColumnType.MEDIUMBLOB, MEDIUM, "");
    quoted("MEDIUMBLOB", ColumnType.MEDIUMBLOB, MEDIUM, "");
    quoted("LONGBLOB", ColumnType.LONGBLOB, Integer.MAX_VALUE, "");
    quoted("BLOB", ColumnType.BLOB, PLAIN, "[(M)]");
    quoted("VARBINARY", ColumnType.VARBINARY, PLAIN, "(M)");
    quoted("TINYBLOB", ColumnType.TINYBLOB, 255, "");
    quoted("BINARY", ColumnType.BINARY, 255, "(M)");
    quoted("LONG VARCHAR", ColumnType.MEDIUMTEXT, MEDIUM, CHARSET);
    quoted("MEDIUMTEXT", ColumnType.MEDIUMTEXT, MEDIUM, CHARSET);
    quoted("LONGTEXT", ColumnType.LONGTEXT, Integer.MAX_VALUE, CHARSET);
    quoted("TEXT", ColumnType.TEXT, PLAIN, "[(M)]" + CHARSET);
    quoted("CHAR", ColumnType.CHAR, 255, "[(M)]" + CHARSET);
    quoted("ENUM", ColumnType.ENUM, PLAIN, "('value1','value2',...)" + CHARSET);
    quoted("SET", ColumnType.SET, 64, "('value1','value2',...)" + CHARSET);
    for (String name : List.of("DECIMAL", "NUMERIC"))
      add(name, ColumnType.DECIMAL, 65, "[(M[,D])]" + SIGN, "", false, 308);
    integer("INTEGER", ColumnType.INT, 10);
    integer("INT", ColumnType.INT, 10);
    integer("MEDIUMINT", ColumnType.MEDIUMINT, 7);
    integer("INTEGER UNSIGNED", ColumnType.INT_UNSIGNED, 10);
    integer("INT UNSIGNED", ColumnType.INT_UNSIGNED, 10);
    integer("MEDIUMINT UNSIGNED", ColumnType.MEDIUMINT_UNSIGNED, 8);
    integer("SMALLINT", ColumnType.SMALLINT, 5);
    integer("SMALLINT UNSIGNED", ColumnType.SMALLINT_UNSIGNED, 5);
    floating("FLOAT", ColumnType.FLOAT, 12, 38);
    for (String name : List.of("DOUBLE", "DOUBLE PRECISION", "REAL"))
      floating(name, ColumnType.DOUBLE, 22, 308);
    for (String name : List.of("DOUBLE UNSIGNED", "DOUBLE PRECISION UNSIGNED"))
      floating(name, ColumnType.DOUBLE_UNSIGNED, 22, 308);
    quoted("VARCHAR", ColumnType.VARCHAR, PLAIN, "(M)" + CHARSET);
    quoted("TINYTEXT", ColumnType.TINYTEXT, 255, CHARSET);
    add("BOOL", ColumnType.BOOLEAN, 3, "", "", true, 0);
    quoted("DATE", ColumnType.DATE, 10, "");
    add("YEAR", ColumnType.YEAR, 4, "[(4)]", "", false, 0);
    quoted("TIME", ColumnType.TIME, 16, "[(fsp)]");
    quoted("DATETIME", ColumnType.DATETIME, 26, "[(fsp)]");
    quoted("TIMESTAMP", ColumnType.TIMESTAMP, 26, "[(fsp)]");
    return listing;
  }

  private void integer(String name, ColumnType type, int digits) {
    add(name, type, digits, "[(M)]" + SIGN, "", true, 0);
  }

  private void floating(String name, ColumnType type, int digits, int exponent) {
    add(name, type, digits, "[(M,D)]" + SIGN, "", true, exponent);
  }

  private void quoted(String name, ColumnType type, int length, String parameters) {
    add(name, type, length, parameters, "'", false, 0);
  }

  private void add(
      String name,
      ColumnType type,
      int precision,
      String parameters,
      String quote,
      boolean autoIncrement,
      int mostScale) {
    listing.add(
        name,
        type.jdbcType(options),
        precision,
        quote,
        quote,
        parameters,
        DatabaseMetaData.typeNullable,
        true,
        DatabaseMetaData.typeSearchable,
        name.endsWith("UNSIGNED"),
        false,
        autoIncrement,
        type.typeName(),
        -mostScale,
        mostScale,
        0,
        0,
        10);
  }
}
