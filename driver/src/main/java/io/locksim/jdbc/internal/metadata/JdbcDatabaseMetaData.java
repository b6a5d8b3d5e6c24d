package io.locksim.jdbc.internal.metadata;

import io.locksim.jdbc.internal.JdbcConnection;
import io.locksim.jdbc.internal.Product;
import io.locksim.jdbc.internal.Unwrapped;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Says that the product is MySQL, and lists what an instance holds. Immutable. */
public final class JdbcDatabaseMetaData extends Conventions implements Unwrapped {
  private final JdbcConnection connection;
  private final TableListings tables;
  private final ForeignKeyListings foreignKeys;

  public JdbcDatabaseMetaData(JdbcConnection connection) {
    this.connection = connection;
    tables = new TableListings(connection);
    foreignKeys = new ForeignKeyListings(connection);
  }

  @Override
  public Connection getConnection() {
    return connection;
  }

  @Override
  public String getURL() {
    return connection.url().canonical();
  }

  @Override
  public String getUserName() {
    return "root@localhost";
  }

  @Override
  public String getDatabaseProductName() {
    return "MySQL";
  }

  @Override
  public String getDatabaseProductVersion() {
    return "8.0.31";
  }

  @Override
  public int getDatabaseMajorVersion() {
    return 8;
  }

  @Override
  public int getDatabaseMinorVersion() {
    return 0;
  }

  @Override
  public String getDriverName() {
    return Product.DRIVER_NAME;
  }

  @Override
  public String getDriverVersion() {
    return Product.DRIVER_VERSION;
  }

  @Override
  public int getDriverMajorVersion() {
    return Product.DRIVER_MAJOR;
  }

  @Override
  public int getDriverMinorVersion() {
    return Product.DRIVER_MINOR;
  }

  @Override
  public int getJDBCMajorVersion() {
    return 4;
  }

  @Override
  public int getJDBCMinorVersion() {
    return 3;
  }

  @Override
  public String getSQLKeywords() {
    return Vocabulary.KEYWORDS;
  }

  @Override
  public String getNumericFunctions() {
    return Vocabulary.NUMERIC_FUNCTIONS;
  }

  @Override
  public String getStringFunctions() {
    return Vocabulary.STRING_FUNCTIONS;
  }

  @Override
  public String getSystemFunctions() {
    return Vocabulary.SYSTEM_FUNCTIONS;
  }

  @Override
  public String getTimeDateFunctions() {
    return Vocabulary.TIME_FUNCTIONS;
  }

  @Override
  public ResultSet getCatalogs() throws SQLException {
    return tables.catalogs().result(connection);
  }

  @Override
  public ResultSet getTableTypes() {
    Listing listing = new Listing("TABLE_TYPE");
    TableListings.TABLE_TYPES.forEach(listing::add);
    return listing.result(connection);
  }

  @Override
  public ResultSet getTypeInfo() {
    return new TypeListing(connection.options()).list().result(connection);
  }

  @Override
  public ResultSet getTables(String catalog, String schema, String table, String[] types)
      throws SQLException {
    return tables.tables(catalog, table, types).result(connection);
  }

  @Override
  public ResultSet getColumns(String catalog, String schema, String table, String column)
      throws SQLException {
    return tables.columns(catalog, table, column).result(connection);
  }

  @Override
  public ResultSet getBestRowIdentifier(
      String catalog, String schema, String table, int scope, boolean nullable)
      throws SQLException {
    return tables.bestRowIdentifier(catalog, table).result(connection);
  }

  @Override
  public ResultSet getVersionColumns(String catalog, String schema, String table)
      throws SQLException {
    return tables.versionColumns(catalog, table).result(connection);
  }

  @Override
  public ResultSet getPrimaryKeys(String catalog, String schema, String table) throws SQLException {
    return tables.primaryKeys(catalog, table).result(connection);
  }

  @Override
  public ResultSet getIndexInfo(
      String catalog, String schema, String table, boolean unique, boolean approximate)
      throws SQLException {
    return tables.indexes(catalog, table, unique).result(connection);
  }

  @Override
  public ResultSet getImportedKeys(String catalog, String schema, String table)
      throws SQLException {
    return foreignKeys.imported(catalog, table).result(connection);
  }

  @Override
  public ResultSet getExportedKeys(String catalog, String schema, String table)
      throws SQLException {
    return foreignKeys.exported(catalog, table).result(connection);
  }

  @Override
  public ResultSet getCrossReference(
      String parentCatalog,
      String parentSchema,
      String parent,
      String childCatalog,
      String childSchema,
      String child)
      throws SQLException {
    return foreignKeys.between(parentCatalog, parent, childCatalog, child).result(connection);
  }

  @Override
  public ResultSet getSchemas() {
    return none("TABLE_SCHEM TABLE_CATALOG");
  }

  @Override
  public ResultSet getSchemas(String catalog, String schema) {
    return getSchemas();
  }

  @Override
  public ResultSet getProcedures(String catalog, String schema, String name) {
    return none(
        "PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME reserved1 reserved2 reserved3 REMARKS PROCEDURE_TYPE# SPECIFIC_NAME");
  }

  @Override
  public ResultSet getProcedureColumns(String catalog, String schema, String name, String column) {
    return none(
        "PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME COLUMN_NAME COLUMN_TYPE# DATA_TYPE# TYPE_NAME PRECISION# LENGTH# SCALE# RADIX# NULLABLE# REMARKS COLUMN_DEF SQL_DATA_TYPE# SQL_DATETIME_SUB# CHAR_OCTET_LENGTH# ORDINAL_POSITION# IS_NULLABLE SPECIFIC_NAME");
  }

  @Override
  public ResultSet getFunctions(String catalog, String schema, String name) {
    return none("FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME REMARKS FUNCTION_TYPE# SPECIFIC_NAME");
  }

  @Override
  public ResultSet getFunctionColumns(String catalog, String schema, String name, String column) {
    return none(
        "FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME COLUMN_NAME COLUMN_TYPE# DATA_TYPE# TYPE_NAME PRECISION# LENGTH# SCALE# RADIX# NULLABLE# REMARKS CHAR_OCTET_LENGTH# ORDINAL_POSITION# IS_NULLABLE SPECIFIC_NAME");
  }

  @Override
  public ResultSet getTablePrivileges(String catalog, String schema, String table) {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
  }

  @Override
  public ResultSet getColumnPrivileges(String catalog, String schema, String table, String column) {
    return none(
        "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME GRANTOR GRANTEE PRIVILEGE IS_GRANTABLE");
  }

  @Override
  public ResultSet getUDTs(String catalog, String schema, String name, int[] types) {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME CLASS_NAME DATA_TYPE# REMARKS BASE_TYPE#");
  }

  @Override
  public ResultSet getSuperTypes(String catalog, String schema, String name) {
    return none("TYPE_CAT TYPE_SCHEM TYPE_NAME SUPERTYPE_CAT SUPERTYPE_SCHEM SUPERTYPE_NAME");
  }

  @Override
  public ResultSet getSuperTables(String catalog, String schema, String table) {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME SUPERTABLE_NAME");
  }

  @Override
  public ResultSet getAttributes(String catalog, String schema, String type, String name) {
    return none(
        "TYPE_CAT TYPE_SCHEM TYPE_NAME ATTR_NAME DATA_TYPE# ATTR_TYPE_NAME ATTR_SIZE# DECIMAL_DIGITS# NUM_PREC_RADIX# NULLABLE# REMARKS ATTR_DEF SQL_DATA_TYPE# SQL_DATETIME_SUB# CHAR_OCTET_LENGTH# ORDINAL_POSITION# IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE SOURCE_DATA_TYPE#");
  }

  @Override
  public ResultSet getPseudoColumns(String catalog, String schema, String table, String column) {
    return none(
        "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE# COLUMN_SIZE# DECIMAL_DIGITS# NUM_PREC_RADIX# COLUMN_USAGE REMARKS CHAR_OCTET_LENGTH# IS_NULLABLE");
  }

  @Override
  public ResultSet getClientInfoProperties() {
    return none("NAME MAX_LEN# DEFAULT_VALUE DESCRIPTION");
  }

  /** The listing of something that an instance never has. */
  private ResultSet none(String labels) {
    return new Listing(labels).result(connection);
  }
}
