package io.locksim.engine.error;

/** Errors of resolving and running queries. */
public final class QueryErrors {
  public static final ErrorCode AMBIGUOUS_COLUMN =
      new ErrorCode(1052, "23000", "Column '%s' in %s is ambiguous");
  public static final ErrorCode UNKNOWN_COLUMN =
      new ErrorCode(1054, "42S22", "Unknown column '%s' in '%s'");
  public static final ErrorCode DUPLICATE_ALIAS =
      new ErrorCode(1066, "42000", "Not unique table/alias: '%s'");
  public static final ErrorCode NO_TABLES_USED = new ErrorCode(1096, "HY000", "No tables used");
  public static final ErrorCode UNKNOWN_TABLE_IN =
      new ErrorCode(1109, "42S02", "Unknown table '%s' in %s");
  public static final ErrorCode INVALID_GROUP_FUNCTION =
      new ErrorCode(1111, "HY000", "Invalid use of group function");
  public static final ErrorCode TOO_MANY_TABLES =
      new ErrorCode(1116, "HY000", "Too many tables; MySQL can only use %s tables in a join");
  public static final ErrorCode NO_SUCH_KEY =
      new ErrorCode(1176, "42000", "Key '%s' doesn't exist in table '%s'");
  public static final ErrorCode WRONG_ARGUMENTS =
      new ErrorCode(1210, "HY000", "Incorrect arguments to %s");
  public static final ErrorCode OPERAND_COLUMNS =
      new ErrorCode(1241, "21000", "Operand should contain %s column(s)");
  public static final ErrorCode SUBQUERY_ROWS =
      new ErrorCode(1242, "21000", "Subquery returns more than 1 row");
  public static final ErrorCode UNRESOLVED_LOCK_TABLE =
      new ErrorCode(3568, "HY000", "Unresolved table name `%s` in locking clause.");
  public static final ErrorCode DUPLICATE_LOCK_TABLE =
      new ErrorCode(3569, "HY000", "Table `%s` appears in multiple locking clauses.");

  private QueryErrors() {}
}
