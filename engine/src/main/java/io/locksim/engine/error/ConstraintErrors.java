package io.locksim.engine.error;

/** Errors in defining foreign keys and checks, and in DDL that would break one. */
public final class ConstraintErrors {
  public static final ErrorCode CANNOT_ADD_FOREIGN_KEY =
      new ErrorCode(1215, "HY000", "Cannot add foreign key constraint");
  public static final ErrorCode COLUMN_COUNTS_DIFFER =
      new ErrorCode(
          1239,
          "42000",
          "Incorrect foreign key definition for '%s': Key reference and table reference don't match");
  public static final ErrorCode INDEX_NEEDED =
      new ErrorCode(1553, "HY000", "Cannot drop index '%s': needed in a foreign key constraint");
  public static final ErrorCode TRUNCATE_PARENT =
      new ErrorCode(
          1701,
          "42000",
          "Cannot truncate a table referenced in a foreign key constraint (`%s`.`%s`, CONSTRAINT `%s`)");
  public static final ErrorCode NO_PARENT_INDEX =
      new ErrorCode(
          1822,
          "HY000",
          "Failed to add the foreign key constraint. Missing index for constraint '%s' in the referenced table '%s'");
  public static final ErrorCode NO_PARENT_TABLE =
      new ErrorCode(1824, "HY000", "Failed to open the referenced table '%s'");
  public static final ErrorCode DUPLICATE_FOREIGN_KEY =
      new ErrorCode(1826, "HY000", "Duplicate foreign key constraint name '%s'");
  public static final ErrorCode CHILD_COLUMN_NEEDED =
      new ErrorCode(
          1828, "HY000", "Cannot drop column '%s': needed in a foreign key constraint '%s'");
  public static final ErrorCode PARENT_COLUMN_NEEDED =
      new ErrorCode(
          1829,
          "HY000",
          "Cannot drop column '%s': needed in a foreign key constraint '%s' of table '%s'");
  public static final ErrorCode SET_NULL_NEEDS_NULL =
      new ErrorCode(
          1830,
          "HY000",
          "Column '%s' cannot be NOT NULL: needed in a foreign key constraint '%s' SET NULL");
  public static final ErrorCode CHILD_COLUMN_FIXED =
      new ErrorCode(
          1832, "HY000", "Cannot change column '%s': used in a foreign key constraint '%s'");
  public static final ErrorCode PARENT_COLUMN_FIXED =
      new ErrorCode(
          1833,
          "HY000",
          "Cannot change column '%s': used in a foreign key constraint '%s' of table '%s.%s'");
  public static final ErrorCode ACTION_ON_GENERATED =
      new ErrorCode(
          3104, "HY000", "Cannot define foreign key with %s clause on a generated column.");
  public static final ErrorCode DROP_PARENT =
      new ErrorCode(
          3730,
          "HY000",
          "Cannot drop table '%s' referenced by a foreign key constraint '%s' on table '%s'.");
  public static final ErrorCode VIRTUAL_IN_FOREIGN_KEY =
      new ErrorCode(
          3733, "HY000", "Foreign key '%s' uses virtual column '%s' which is not supported.");
  public static final ErrorCode NO_PARENT_COLUMN =
      new ErrorCode(
          3734,
          "HY000",
          "Failed to add the foreign key constraint. Missing column '%s' for constraint '%s' in the referenced table '%s'");
  public static final ErrorCode ENGINE_IN_FOREIGN_KEY =
      new ErrorCode(
          3776,
          "HY000",
          "Cannot change table's storage engine because the table participates in a foreign key constraint.");
  public static final ErrorCode INCOMPATIBLE_COLUMNS =
      new ErrorCode(
          3780,
          "HY000",
          "Referencing column '%s' and referenced column '%s' in foreign key constraint '%s' are incompatible.");
  public static final ErrorCode CHECK_NOT_BOOLEAN =
      new ErrorCode(
          3812, "HY000", "An expression of non-boolean type specified to a check constraint '%s'.");
  public static final ErrorCode CHECK_OTHER_COLUMN =
      new ErrorCode(3813, "HY000", "Column check constraint '%s' references other column.");
  public static final ErrorCode CHECK_FUNCTION =
      new ErrorCode(
          3814,
          "HY000",
          "An expression of a check constraint '%s' contains disallowed function: %s.");
  public static final ErrorCode CHECK_FORBIDDEN =
      new ErrorCode(
          3815, "HY000", "An expression of a check constraint '%s' contains disallowed function.");
  public static final ErrorCode CHECK_VARIABLE =
      new ErrorCode(
          3816,
          "HY000",
          "An expression of a check constraint '%s' cannot refer to a user or system variable.");
  public static final ErrorCode CHECK_AUTO_INCREMENT =
      new ErrorCode(
          3818, "HY000", "Check constraint '%s' cannot refer to an auto-increment column.");
  public static final ErrorCode CHECK_UNKNOWN_COLUMN =
      new ErrorCode(3820, "HY000", "Check constraint '%s' refers to non-existing column '%s'.");
  public static final ErrorCode NO_SUCH_CHECK =
      new ErrorCode(3821, "HY000", "Check constraint '%s' is not found in the table.");
  public static final ErrorCode DUPLICATE_CHECK =
      new ErrorCode(3822, "HY000", "Duplicate check constraint name '%s'.");
  public static final ErrorCode CHECK_ON_ACTION_COLUMN =
      new ErrorCode(
          3823,
          "HY000",
          "Column '%s' cannot be used in a check constraint '%s': needed in a foreign key constraint '%s' referential action.");
  public static final ErrorCode AMBIGUOUS_CONSTRAINT =
      new ErrorCode(
          3939,
          "HY000",
          "Table has multiple constraints with the name '%s'. Use constraint specific '%s' clause.");
  public static final ErrorCode NO_SUCH_CONSTRAINT =
      new ErrorCode(3940, "HY000", "Constraint '%s' does not exist.");
  public static final ErrorCode NOT_ENFORCEABLE =
      new ErrorCode(
          3941,
          "HY000",
          "Altering constraint enforcement is not supported for the constraint '%s'. Enforcement state alter is not supported for the PRIMARY, UNIQUE and FOREIGN KEY type constraints.");
  public static final ErrorCode CHECK_NEEDS_COLUMN =
      new ErrorCode(
          3959,
          "HY000",
          "Check constraint '%s' uses column '%s', hence column cannot be dropped or renamed.");

  public static final ErrorCode FOREIGN_KEY_WITH_QUERY =
      new ErrorCode(
          3978,
          "HY000",
          "Foreign key creation is not allowed with CREATE TABLE as SELECT and CREATE TABLE with START TRANSACTION statement.");

  private ConstraintErrors() {}
}
