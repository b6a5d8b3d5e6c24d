package io.locksim.engine.error;

/** Errors that only ALTER TABLE gives. */
public final class AlterErrors {
  public static final ErrorCode OPTION_IGNORED =
      new ErrorCode(1031, "HY000", "Table storage engine for '%s' doesn't have this option");
  public static final ErrorCode ALL_COLUMNS_DROPPED =
      new ErrorCode(
          1090, "42000", "You can't delete all columns with ALTER TABLE; use DROP TABLE instead");
  public static final ErrorCode CANNOT_DROP =
      new ErrorCode(1091, "42000", "Can't DROP '%s'; check that column/key exists");
  public static final ErrorCode INVALID_NULL =
      new ErrorCode(1138, "22004", "Invalid use of NULL value");
  public static final ErrorCode NO_SUCH_KEY =
      new ErrorCode(1176, "42000", "Key '%s' doesn't exist in table '%s'");
  public static final ErrorCode TRUNCATED =
      new ErrorCode(1265, "01000", "Data truncated for column '%s' at row %s");
  public static final ErrorCode NOT_DECIMAL =
      new ErrorCode(1366, "HY000", "Incorrect DECIMAL value: '0' for column '' at row -1");
  public static final ErrorCode ZERO_DATE =
      new ErrorCode(1292, "22007", "Incorrect %s value: '%s' for column '%s' at row %s");
  public static final ErrorCode TWO_CHARSETS =
      new ErrorCode(
          1302, "HY000", "Conflicting declarations: 'CHARACTER SET %s' and 'CHARACTER SET %s'");
  public static final ErrorCode UNSAFE_DEFAULT =
      new ErrorCode(
          1674,
          "HY000",
          "Statement is unsafe because it uses a system function that may return a different value on the slave.");
  public static final ErrorCode UNKNOWN_ALGORITHM =
      new ErrorCode(1800, "HY000", "Unknown ALGORITHM '%s'");
  public static final ErrorCode UNKNOWN_LOCK =
      new ErrorCode(1801, "HY000", "Unknown LOCK type '%s'");
  public static final ErrorCode NOT_SUPPORTED =
      new ErrorCode(1845, "0A000", "%s is not supported for this operation. Try %s.");
  public static final ErrorCode NOT_SUPPORTED_BECAUSE =
      new ErrorCode(1846, "0A000", "%s is not supported. Reason: %s. Try %s.");
  public static final ErrorCode GENERATED_NEEDS_COLUMN =
      new ErrorCode(3108, "HY000", "Column '%s' has a generated column dependency.");
  public static final ErrorCode DEFAULT_NEEDS_COLUMN =
      new ErrorCode(
          3766,
          "HY000",
          "Column '%s' of table '%s' has a default value expression dependency and cannot be dropped or renamed.");
  public static final ErrorCode INDEX_NEEDS_COLUMN =
      new ErrorCode(
          3837,
          "HY000",
          "Column '%s' has a functional index dependency and cannot be dropped or renamed.");

  private AlterErrors() {}
}
