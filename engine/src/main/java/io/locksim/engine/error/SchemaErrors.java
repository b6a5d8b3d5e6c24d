package io.locksim.engine.error;

/** Errors of defining and finding databases, tables and views. */
public final class SchemaErrors {
  public static final ErrorCode DATABASE_EXISTS =
      new ErrorCode(1007, "HY000", "Can't create database '%s'; database exists");
  public static final ErrorCode CANNOT_DROP_DATABASE =
      new ErrorCode(1008, "HY000", "Can't drop database '%s'; database doesn't exist");
  public static final ErrorCode DATABASE_DENIED =
      new ErrorCode(1044, "42000", "Access denied for user 'root'@'localhost' to database '%s'");
  public static final ErrorCode NO_DATABASE_SELECTED =
      new ErrorCode(1046, "3D000", "No database selected");
  public static final ErrorCode UNKNOWN_DATABASE =
      new ErrorCode(1049, "42000", "Unknown database '%s'");
  public static final ErrorCode TABLE_EXISTS =
      new ErrorCode(1050, "42S01", "Table '%s' already exists");
  public static final ErrorCode UNKNOWN_TABLE = new ErrorCode(1051, "42S02", "Unknown table '%s'");
  public static final ErrorCode NAME_TOO_LONG =
      new ErrorCode(1059, "42000", "Identifier name '%s' is too long");
  public static final ErrorCode DUPLICATE_COLUMN =
      new ErrorCode(1060, "42S21", "Duplicate column name '%s'");
  public static final ErrorCode DUPLICATE_KEY_NAME =
      new ErrorCode(1061, "42000", "Duplicate key name '%s'");
  public static final ErrorCode NAMED_TWICE =
      new ErrorCode(1066, "42000", "Not unique table/alias: '%s'");
  public static final ErrorCode MULTIPLE_PRIMARY_KEYS =
      new ErrorCode(1068, "42000", "Multiple primary key defined");
  public static final ErrorCode NO_SUCH_KEY_COLUMN =
      new ErrorCode(1072, "42000", "Key column '%s' doesn't exist in table");
  public static final ErrorCode BAD_DATABASE_NAME =
      new ErrorCode(1102, "42000", "Incorrect database name '%s'");
  public static final ErrorCode BAD_TABLE_NAME =
      new ErrorCode(1103, "42000", "Incorrect table name '%s'");
  public static final ErrorCode NO_SUCH_TABLE =
      new ErrorCode(1146, "42S02", "Table '%s' doesn't exist");
  public static final ErrorCode BAD_COLUMN_NAME =
      new ErrorCode(1166, "42000", "Incorrect column name '%s'");
  public static final ErrorCode ENGINE_SUBSTITUTED =
      new ErrorCode(1266, "HY000", "Using storage engine %s for table '%s'");
  public static final ErrorCode BAD_INDEX_NAME =
      new ErrorCode(1280, "42000", "Incorrect index name '%s'");
  public static final ErrorCode UNKNOWN_ENGINE =
      new ErrorCode(1286, "42000", "Unknown storage engine '%s'");
  public static final ErrorCode WRONG_OBJECT = new ErrorCode(1347, "HY000", "'%s.%s' is not %s");
  public static final ErrorCode VIEW_HAS_CLAUSE =
      new ErrorCode(1350, "HY000", "View's SELECT contains a '%s' clause");
  public static final ErrorCode VIEW_HAS_VARIABLE =
      new ErrorCode(1351, "HY000", "View's SELECT contains a variable or parameter");
  public static final ErrorCode VIEW_OF_TEMPORARY =
      new ErrorCode(1352, "HY000", "View's SELECT refers to a temporary table '%s'");
  public static final ErrorCode VIEW_NOT_MERGEABLE =
      new ErrorCode(
          1354,
          "HY000",
          "View merge algorithm can't be used here for now (assumed undefined algorithm)");
  public static final ErrorCode VIEW_NOT_CHECKABLE =
      new ErrorCode(1368, "HY000", "CHECK OPTION on non-updatable view '%s.%s'");
  public static final ErrorCode VIEW_CHANGES_SCHEMA =
      new ErrorCode(1450, "HY000", "Changing schema from '%s' to '%s' is not allowed.");
  public static final ErrorCode NO_SUCH_DATABASE =
      new ErrorCode(3503, "42Y07", "Database '%s' doesn't exist");
  public static final ErrorCode SYSTEM_SCHEMA =
      new ErrorCode(3552, "HY000", "Access to system schema '%s' is rejected.");

  private SchemaErrors() {}
}
