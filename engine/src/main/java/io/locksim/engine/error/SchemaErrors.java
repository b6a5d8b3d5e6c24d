package io.locksim.engine.error;

/** Errors of defining and finding databases, tables and their parts. */
public final class SchemaErrors {
  public static final ErrorCode DATABASE_EXISTS =
      new ErrorCode(1007, "HY000", "Can't create database '%s'; database exists");
  public static final ErrorCode CANNOT_DROP_DATABASE =
      new ErrorCode(1008, "HY000", "Can't drop database '%s'; database doesn't exist");
  public static final ErrorCode NO_DATABASE_SELECTED =
      new ErrorCode(1046, "3D000", "No database selected");
  public static final ErrorCode UNKNOWN_DATABASE =
      new ErrorCode(1049, "42000", "Unknown database '%s'");
  public static final ErrorCode TABLE_EXISTS =
      new ErrorCode(1050, "42S01", "Table '%s' already exists");
  public static final ErrorCode UNKNOWN_TABLE = new ErrorCode(1051, "42S02", "Unknown table '%s'");
  public static final ErrorCode DUPLICATE_COLUMN =
      new ErrorCode(1060, "42S21", "Duplicate column name '%s'");
  public static final ErrorCode DUPLICATE_KEY_NAME =
      new ErrorCode(1061, "42000", "Duplicate key name '%s'");
  public static final ErrorCode MULTIPLE_PRIMARY_KEYS =
      new ErrorCode(1068, "42000", "Multiple primary key defined");
  public static final ErrorCode NO_SUCH_KEY_COLUMN =
      new ErrorCode(1072, "42000", "Key column '%s' doesn't exist in table");
  public static final ErrorCode NO_SUCH_TABLE =
      new ErrorCode(1146, "42S02", "Table '%s' doesn't exist");

  private SchemaErrors() {}
}
