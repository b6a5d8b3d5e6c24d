package io.locksim.jdbc.internal.metadata;

import io.locksim.jdbc.internal.ColumnType;
import io.locksim.jdbc.internal.JdbcConnection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists databases, tables, columns and indexes. */
record TableListings(JdbcConnection connection) {
  static final List<String> TABLE_TYPES =
      List.of("LOCAL TEMPORARY", "SYSTEM TABLE", "SYSTEM VIEW", "TABLE", "VIEW");

  private static final Set<String> SYSTEM_DATABASES = Set.of("mysql", "performance_schema");
  private static final String ROW_COLUMNS =
      "SCOPE# COLUMN_NAME DATA_TYPE# TYPE_NAME COLUMN_SIZE# BUFFER_LENGTH# DECIMAL_DIGITS# PSEUDO_COLUMN#";
  private static final int BUFFER_LENGTH = 65_535;
  private static final long JSON_SIZE = 1 << 30;

  Listing catalogs() throws SQLException {
    Listing listing = new Listing("TABLE_CAT");
    new SchemaQuery(connection, "SELECT SCHEMA_NAME FROM information_schema.SCHEMATA")
        .forEach("SCHEMA_NAME", row -> listing.add(row.getString(1)));
    return listing;
  }

  Listing tables(@Nullable String catalog, @Nullable String pattern, String @Nullable [] types)
      throws SQLException {
    Map<String, List<@Nullable Object[]>> byType = new TreeMap<>();
    new SchemaQuery(
            connection,
            "SELECT TABLE_SCHEMA, TABLE_NAME, TABLE_TYPE, TABLE_COMMENT FROM information_schema.TABLES")
        .inCatalog("TABLE_SCHEMA", catalog)
        .like("TABLE_NAME", pattern)
        .forEach(
            "TABLE_SCHEMA, TABLE_NAME",
            row -> {
              String type = row.getString(3);
              if (type.equals("BASE TABLE"))
                type = SYSTEM_DATABASES.contains(row.getString(1)) ? "SYSTEM TABLE" : "TABLE";
              byType
                  .computeIfAbsent(type, key -> new ArrayList<>())
                  .add(
                      new @Nullable Object[] {
                        row.getString(1), null, row.getString(2), type, row.getString(4)
                      });
            });
    if (types != null && types.length > 0)
      byType.keySet().removeIf(type -> Stream.of(types).noneMatch(type::equalsIgnoreCase));
    Listing listing =
        new Listing(
            "TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME SELF_REFERENCING_COL_NAME REF_GENERATION");
    byType.values().forEach(rows -> rows.forEach(listing::add));
    return listing;
  }

  Listing columns(
      @Nullable String catalog, @Nullable String tablePattern, @Nullable String columnPattern)
      throws SQLException {
    Listing listing =
        new Listing(
            """
        TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE# TYPE_NAME COLUMN_SIZE# BUFFER_LENGTH#
        DECIMAL_DIGITS# NUM_PREC_RADIX# NULLABLE# REMARKS COLUMN_DEF SQL_DATA_TYPE# SQL_DATETIME_SUB#
        CHAR_OCTET_LENGTH# ORDINAL_POSITION# IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE
        SOURCE_DATA_TYPE# IS_AUTOINCREMENT IS_GENERATEDCOLUMN
        """);
    columnsIn(catalog)
        .like("TABLE_NAME", tablePattern)
        .like("COLUMN_NAME", columnPattern)
        .forEach(
            "TABLE_SCHEMA, TABLE_NAME, ORDINAL_POSITION",
            row -> {
              ColumnType type = typeOf(row);
              String extra = row.getString("EXTRA");
              String nullable = row.getString("IS_NULLABLE");
              listing.add(
                  row.getString("TABLE_SCHEMA"),
                  null,
                  row.getString("TABLE_NAME"),
                  row.getString("COLUMN_NAME"),
                  type.jdbcType(connection.options()),
                  type.typeName(),
                  sizeOf(row, type),
                  BUFFER_LENGTH,
                  scaleOf(row),
                  10,
                  nullable.equals("YES")
                      ? DatabaseMetaData.columnNullable
                      : DatabaseMetaData.columnNoNulls,
                  row.getString("COLUMN_COMMENT"),
                  row.getString("COLUMN_DEFAULT"),
                  0,
                  0,
                  row.getObject("CHARACTER_OCTET_LENGTH"),
                  row.getInt("ORDINAL_POSITION"),
                  nullable,
                  null,
                  null,
                  null,
                  null,
                  extra.contains("auto_increment") ? "YES" : "NO",
                  extra.contains("GENERATED") ? "YES" : "NO");
            });
    return listing;
  }

  Listing bestRowIdentifier(@Nullable String catalog, @Nullable String table) throws SQLException {
    Listing listing = new Listing(ROW_COLUMNS);
    columnsIn(catalog)
        .ofTable("TABLE_NAME", table)
        .where("COLUMN_KEY = ?", "PRI")
        .forEach(
            "ORDINAL_POSITION",
            row -> {
              ColumnType type = typeOf(row);
              listing.add(
                  DatabaseMetaData.bestRowSession,
                  row.getString("COLUMN_NAME"),
                  type.jdbcType(connection.options()),
                  row.getString("DATA_TYPE"),
                  sizeOf(row, type),
                  BUFFER_LENGTH,
                  row.getInt("NUMERIC_SCALE"),
                  DatabaseMetaData.bestRowNotPseudo);
            });
    return listing;
  }

  Listing versionColumns(@Nullable String catalog, @Nullable String table) throws SQLException {
    Listing listing = new Listing(ROW_COLUMNS);
    columnsIn(catalog)
        .ofTable("TABLE_NAME", table)
        .like("EXTRA", "%on update%")
        .forEach(
            "ORDINAL_POSITION",
            row -> {
              ColumnType type = typeOf(row);
              listing.add(
                  null,
                  row.getString("COLUMN_NAME"),
                  type.jdbcType(connection.options()),
                  type.typeName(),
                  sizeOf(row, type),
                  BUFFER_LENGTH,
                  null,
                  DatabaseMetaData.versionColumnNotPseudo);
            });
    return listing;
  }

  Listing primaryKeys(@Nullable String catalog, @Nullable String table) throws SQLException {
    Listing listing = new Listing("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME KEY_SEQ# PK_NAME");
    indexPartsOf(catalog, table)
        .where("INDEX_NAME = ?", "PRIMARY")
        .forEach(
            "TABLE_SCHEMA, COLUMN_NAME",
            row ->
                listing.add(
                    row.getString("TABLE_SCHEMA"),
                    null,
                    row.getString("TABLE_NAME"),
                    row.getString("COLUMN_NAME"),
                    row.getInt("SEQ_IN_INDEX"),
                    "PRIMARY"));
    return listing;
  }

  Listing indexes(@Nullable String catalog, @Nullable String table, boolean uniqueOnly)
      throws SQLException {
    Listing listing =
        new Listing(
            "TABLE_CAT TABLE_SCHEM TABLE_NAME NON_UNIQUE? INDEX_QUALIFIER INDEX_NAME TYPE# ORDINAL_POSITION# COLUMN_NAME ASC_OR_DESC CARDINALITY# PAGES# FILTER_CONDITION");
    indexPartsOf(catalog, table)
        .forEach(
            "NON_UNIQUE, INDEX_NAME, SEQ_IN_INDEX",
            row -> {
              if (uniqueOnly && row.getBoolean("NON_UNIQUE")) return;
              listing.add(
                  row.getString("TABLE_SCHEMA"),
                  null,
                  row.getString("TABLE_NAME"),
                  row.getInt("NON_UNIQUE"),
                  null,
                  row.getString("INDEX_NAME"),
                  DatabaseMetaData.tableIndexOther,
                  row.getInt("SEQ_IN_INDEX"),
                  row.getString("COLUMN_NAME"),
                  row.getString("COLLATION"),
                  row.getObject("CARDINALITY"),
                  0);
            });
    return listing;
  }

  private SchemaQuery columnsIn(@Nullable String catalog) throws SQLException {
    return new SchemaQuery(connection, "SELECT * FROM information_schema.COLUMNS")
        .inCatalog("TABLE_SCHEMA", catalog);
  }

  private SchemaQuery indexPartsOf(@Nullable String catalog, @Nullable String table)
      throws SQLException {
    return new SchemaQuery(connection, "SELECT * FROM information_schema.STATISTICS")
        .inCatalog("TABLE_SCHEMA", catalog)
        .ofTable("TABLE_NAME", table);
  }

  private ColumnType typeOf(ResultSet column) throws SQLException {
    String full = column.getString("COLUMN_TYPE");
    if (full.equals("tinyint(1)")) return ColumnType.ofTinyInt1(connection.options());
    boolean unsigned = full.endsWith(" unsigned") || full.endsWith(" zerofill");
    return ColumnType.valueOf(
        column.getString("DATA_TYPE").toUpperCase(Locale.ROOT) + (unsigned ? "_UNSIGNED" : ""));
  }

  private static long sizeOf(ResultSet column, ColumnType type) throws SQLException {
    int digits = column.getInt("DATETIME_PRECISION");
    int fraction = digits > 0 ? digits + 1 : 0;
    if (type == ColumnType.BIT && column.getString("DATA_TYPE").equals("tinyint")) return 1;
    return switch (type) {
      case YEAR -> 4;
      case DATE -> 10;
      case TIME -> 8 + fraction;
      case DATETIME, TIMESTAMP -> 19 + fraction;
      case JSON -> JSON_SIZE;
      case MEDIUMINT_UNSIGNED -> 8;
      default ->
          Math.max(column.getLong("NUMERIC_PRECISION"), column.getLong("CHARACTER_MAXIMUM_LENGTH"));
    };
  }

  private static @Nullable Integer scaleOf(ResultSet column) throws SQLException {
    return Set.of("decimal", "float", "double").contains(column.getString("DATA_TYPE"))
        ? column.getInt("NUMERIC_SCALE")
        : null;
  }
}
