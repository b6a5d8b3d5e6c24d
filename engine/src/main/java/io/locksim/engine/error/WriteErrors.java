package io.locksim.engine.error;

/** Errors of INSERT, UPDATE and DELETE, and of the constraints that they check. */
public final class WriteErrors {
  public static final ErrorCode NULL_IN_COLUMN =
      new ErrorCode(1048, "23000", "Column '%s' cannot be null");
  public static final ErrorCode DUPLICATE_ENTRY =
      new ErrorCode(1062, "23000", "Duplicate entry '%s' for key '%s'");
  public static final ErrorCode TARGET_TABLE_READ =
      new ErrorCode(1093, "HY000", "You can't specify target table '%s' for update in FROM clause");
  public static final ErrorCode COLUMN_TWICE =
      new ErrorCode(1110, "42000", "Column '%s' specified twice");
  public static final ErrorCode VALUE_COUNT =
      new ErrorCode(1136, "21S01", "Column count doesn't match value count at row %s");
  public static final ErrorCode UNSAFE_UPDATE =
      new ErrorCode(
          1175,
          "HY000",
          "You are using safe update mode and you tried to update a table without a WHERE that uses a KEY column. ");
  public static final ErrorCode WRONG_USAGE =
      new ErrorCode(1221, "HY000", "Incorrect usage of %s and %s");
  public static final ErrorCode NOT_UPDATABLE =
      new ErrorCode(1288, "HY000", "The target table %s of the %s is not updatable");
  public static final ErrorCode NO_DEFAULT =
      new ErrorCode(1364, "HY000", "Field '%s' doesn't have a default value");
  public static final ErrorCode NO_DEFAULT_IN_VIEW =
      new ErrorCode(
          1423, "HY000", "Field of view '%s' underlying table doesn't have a default value");
  public static final ErrorCode VIEW_READS_TARGET =
      new ErrorCode(
          1443, "HY000", "The definition of table '%s' prevents operation %s on table '%s'.");
  public static final ErrorCode ROW_IS_REFERENCED =
      new ErrorCode(
          1451,
          "23000",
          "Cannot delete or update a parent row: a foreign key constraint fails (%s)");
  public static final ErrorCode NO_REFERENCED_ROW =
      new ErrorCode(
          1452, "23000", "Cannot add or update a child row: a foreign key constraint fails (%s)");
  public static final ErrorCode AUTO_INCREMENT_EXHAUSTED =
      new ErrorCode(1467, "HY000", "Failed to read auto-increment value from storage engine");
  public static final ErrorCode KEY_UPDATED_TWICE =
      new ErrorCode(
          1706,
          "HY000",
          "Primary key/partition key update is not allowed since the table is updated both as '%s' and '%s'.");
  public static final ErrorCode CASCADE_DUPLICATE =
      new ErrorCode(
          1761,
          "23000",
          "Foreign key constraint for table '%s', record '%s' would lead to a duplicate entry in table '%s', key '%s'");
  public static final ErrorCode AUTO_INCREMENT_CONFLICT =
      new ErrorCode(
          1869,
          "HY000",
          "Auto-increment value in UPDATE conflicts with internally generated values");
  public static final ErrorCode CASCADE_TOO_DEEP =
      new ErrorCode(3008, "HY000", "Foreign key cascade delete/update exceeds max depth of %s.");
  public static final ErrorCode REPLACES_HIDDEN_ROW =
      new ErrorCode(
          3059,
          "HY000",
          "REPLACE cannot be executed as it requires deleting rows that are not in the view");
  public static final ErrorCode GENERATED_COLUMN_VALUE =
      new ErrorCode(
          3105,
          "HY000",
          "The value specified for generated column '%s' in table '%s' is not allowed.");
  public static final ErrorCode DEFAULT_IS_EXPRESSION =
      new ErrorCode(
          3774, "HY000", "DEFAULT function cannot be used with default value expressions");
  public static final ErrorCode ALIAS_COUNT =
      new ErrorCode(
          1353,
          "HY000",
          "In definition of view, derived table or common table expression, SELECT list and column names list have different column counts");
  public static final ErrorCode CHECK_VIOLATED =
      new ErrorCode(3819, "HY000", "Check constraint '%s' is violated.");

  private WriteErrors() {}
}
