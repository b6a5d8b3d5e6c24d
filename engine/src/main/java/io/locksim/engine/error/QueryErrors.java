package io.locksim.engine.error;

/** Errors of resolving and running queries. */
public final class QueryErrors {
  public static final ErrorCode DATABASE_DENIED =
      new ErrorCode(1044, "42000", "Access denied for user 'root'@'localhost' to database '%s'");
  public static final ErrorCode UNKNOWN_TABLE = new ErrorCode(1051, "42S02", "Unknown table '%s'");
  public static final ErrorCode AMBIGUOUS_COLUMN =
      new ErrorCode(1052, "23000", "Column '%s' in %s is ambiguous");
  public static final ErrorCode UNKNOWN_COLUMN =
      new ErrorCode(1054, "42S22", "Unknown column '%s' in '%s'");
  public static final ErrorCode NOT_IN_GROUP_BY =
      new ErrorCode(
          1055,
          "42000",
          "Expression #%s of %s is not in GROUP BY clause and contains nonaggregated column '%s' which is not functionally dependent on columns in GROUP BY clause; this is incompatible with sql_mode=only_full_group_by");
  public static final ErrorCode CANNOT_GROUP_ON =
      new ErrorCode(1056, "42000", "Can't group on '%s'");
  public static final ErrorCode DUPLICATE_COLUMN =
      new ErrorCode(1060, "42S21", "Duplicate column name '%s'");
  public static final ErrorCode DUPLICATE_ALIAS =
      new ErrorCode(1066, "42000", "Not unique table/alias: '%s'");
  public static final ErrorCode NO_TABLES_USED = new ErrorCode(1096, "HY000", "No tables used");
  public static final ErrorCode UNKNOWN_TABLE_IN =
      new ErrorCode(1109, "42S02", "Unknown table '%s' in %s");
  public static final ErrorCode INVALID_GROUP_FUNCTION =
      new ErrorCode(1111, "HY000", "Invalid use of group function");
  public static final ErrorCode TOO_MANY_TABLES =
      new ErrorCode(1116, "HY000", "Too many tables; MySQL can only use %s tables in a join");
  public static final ErrorCode NOT_AGGREGATED =
      new ErrorCode(
          1140,
          "42000",
          "In aggregated query without GROUP BY, expression #%s of %s contains nonaggregated column '%s'; this is incompatible with sql_mode=only_full_group_by");
  public static final ErrorCode TABLE_DENIED =
      new ErrorCode(1142, "42000", "%s command denied to user 'root'@'localhost' for table '%s'");
  public static final ErrorCode INTO_MANY_ROWS =
      new ErrorCode(1172, "42000", "Result consisted of more than one row");
  public static final ErrorCode NO_SUCH_KEY =
      new ErrorCode(1176, "42000", "Key '%s' doesn't exist in table '%s'");
  public static final ErrorCode WRONG_ARGUMENTS =
      new ErrorCode(1210, "HY000", "Incorrect arguments to %s");
  public static final ErrorCode COLUMN_COUNTS_DIFFER =
      new ErrorCode(1222, "21000", "The used SELECT statements have a different number of columns");
  public static final ErrorCode MISPLACED_OPTION =
      new ErrorCode(1234, "42000", "Incorrect usage/placement of '%s'");
  public static final ErrorCode NOT_IN_MYSQL =
      new ErrorCode(1235, "42000", "This version of MySQL doesn't yet support '%s'");
  public static final ErrorCode OPERAND_COLUMNS =
      new ErrorCode(1241, "21000", "Operand should contain %s column(s)");
  public static final ErrorCode SUBQUERY_ROWS =
      new ErrorCode(1242, "21000", "Subquery returns more than 1 row");
  public static final ErrorCode ILLEGAL_REFERENCE =
      new ErrorCode(1247, "42S22", "Reference '%s' not supported (%s)");
  public static final ErrorCode TABLE_IN_GLOBAL_ORDER =
      new ErrorCode(
          1250,
          "42000",
          "Table '%s' from one of the SELECTs cannot be used in global ORDER clause");
  public static final ErrorCode GROUP_CONCAT_CUT =
      new ErrorCode(1260, "HY000", "Row %s was cut by GROUP_CONCAT()");
  public static final ErrorCode FOUND_ROWS_DEPRECATED =
      new ErrorCode(
          1287,
          "HY000",
          "SQL_CALC_FOUND_ROWS is deprecated and will be removed in a future release. Consider using two separate queries instead.");
  public static final ErrorCode NO_DATA =
      new ErrorCode(1329, "02000", "No data - zero rows fetched, selected, or processed");
  public static final ErrorCode COLUMN_NOT_UPDATABLE =
      new ErrorCode(1348, "HY000", "Column '%s' is not updatable");
  public static final ErrorCode INVALID_VIEW =
      new ErrorCode(
          1356,
          "HY000",
          "View '%s.%s' references invalid table(s) or column(s) or function(s) or definer/invoker of view lack rights to use them");
  public static final ErrorCode CHECK_OPTION_FAILED =
      new ErrorCode(1369, "HY000", "CHECK OPTION failed '%s'");
  public static final ErrorCode JOIN_VIEW_TABLES =
      new ErrorCode(
          1393, "HY000", "Can not modify more than one base table through a join view '%s.%s'");
  public static final ErrorCode JOIN_VIEW_COLUMNS =
      new ErrorCode(1394, "HY000", "Can not insert into join view '%s.%s' without fields list");
  public static final ErrorCode JOIN_VIEW_DELETE =
      new ErrorCode(1395, "HY000", "Can not delete from join view '%s.%s'");
  public static final ErrorCode VIEW_RECURSION =
      new ErrorCode(1462, "HY000", "`%s`.`%s` contains view recursion");
  public static final ErrorCode NOT_INSERTABLE =
      new ErrorCode(1471, "HY000", "The target table %s of the %s is not insertable-into");
  public static final ErrorCode NESTED_TOO_DEEP =
      new ErrorCode(1473, "HY000", "Too high level of nesting for select");
  public static final ErrorCode AGGREGATE_ORDERS_SET_OPERATION =
      new ErrorCode(
          3028,
          "HY000",
          "Expression #%s of ORDER BY contains aggregate function and applies to a UNION, EXCEPT or INTERSECT");
  public static final ErrorCode AGGREGATE_ORDERS_PLAIN_QUERY =
      new ErrorCode(
          3029,
          "HY000",
          "Expression #%s of ORDER BY contains aggregate function and applies to the result of a non-aggregated query");
  public static final ErrorCode ORDER_NOT_SELECTED =
      new ErrorCode(
          3065,
          "HY000",
          "Expression #%s of ORDER BY clause is not in SELECT list, references column '%s' which is not in SELECT list; this is incompatible with DISTINCT");
  public static final ErrorCode ORDER_AGGREGATE_NOT_SELECTED =
      new ErrorCode(
          3066,
          "HY000",
          "Expression #%s of ORDER BY clause is not in SELECT list, contains aggregate function; this is incompatible with DISTINCT");
  public static final ErrorCode BIT_AGGREGATE_TOO_LONG =
      new ErrorCode(
          3514,
          "HY000",
          "Aggregate bitwise functions cannot accept arguments longer than 511 bytes; consider using the SUBSTRING() function");
  public static final ErrorCode RECURSION_IN_SET_OPERATION =
      new ErrorCode(
          4114,
          "HY000",
          "Recursive table reference in EXCEPT or INTERSECT operand is not allowed.");
  public static final ErrorCode UNRESOLVED_LOCK_TABLE =
      new ErrorCode(3568, "HY000", "Unresolved table name %s in locking clause.");
  public static final ErrorCode DUPLICATE_LOCK_TABLE =
      new ErrorCode(3569, "HY000", "Table %s appears in multiple locking clauses.");
  public static final ErrorCode RECURSION_NEEDS_UNION =
      new ErrorCode(3573, "HY000", "Recursive Common Table Expression '%s' should contain a UNION");
  public static final ErrorCode RECURSION_NEEDS_SEED =
      new ErrorCode(
          3574,
          "HY000",
          "Recursive Common Table Expression '%s' should have one or more non-recursive query blocks followed by one or more recursive ones");
  public static final ErrorCode RECURSION_AGGREGATES =
      new ErrorCode(
          3575,
          "HY000",
          "Recursive Common Table Expression '%s' can contain neither aggregation nor window functions in recursive query block");
  public static final ErrorCode RECURSION_JOIN_ORDER =
      new ErrorCode(
          3576,
          "HY000",
          "In recursive query block of Recursive Common Table Expression '%s', the recursive table must neither be in the right argument of a LEFT JOIN, nor be forced to be non-first with join order hints");
  public static final ErrorCode RECURSION_REFERENCES =
      new ErrorCode(
          3577,
          "HY000",
          "In recursive query block of Recursive Common Table Expression '%s', the recursive table must be referenced only once, and not in any subquery");
  public static final ErrorCode NO_SUCH_WINDOW =
      new ErrorCode(3579, "HY000", "Window name '%s' is not defined.");
  public static final ErrorCode WINDOW_CYCLE =
      new ErrorCode(3580, "HY000", "There is a circularity in the window dependency graph.");
  public static final ErrorCode WINDOW_REPARTITIONED =
      new ErrorCode(3581, "HY000", "A window which depends on another cannot define partitioning.");
  public static final ErrorCode WINDOW_FRAME_INHERITED =
      new ErrorCode(
          3582,
          "HY000",
          "Window '%s' has a frame definition, so cannot be referenced by another window.");
  public static final ErrorCode WINDOW_REORDERED =
      new ErrorCode(
          3583, "HY000", "Window '%s' cannot inherit '%s' since both contain an ORDER BY clause.");
  public static final ErrorCode WINDOW_FRAME_START =
      new ErrorCode(3584, "HY000", "Window '%s': frame start cannot be UNBOUNDED FOLLOWING.");
  public static final ErrorCode WINDOW_FRAME_END =
      new ErrorCode(3585, "HY000", "Window '%s': frame end cannot be UNBOUNDED PRECEDING.");
  public static final ErrorCode WINDOW_FRAME_ILLEGAL =
      new ErrorCode(
          3586,
          "HY000",
          "Window '%s': frame start or end is negative, NULL or of non-integral type");
  public static final ErrorCode WINDOW_RANGE_ORDER =
      new ErrorCode(
          3587,
          "HY000",
          "Window '%s' with RANGE N PRECEDING/FOLLOWING frame requires exactly one ORDER BY expression, of numeric or temporal type");
  public static final ErrorCode WINDOW_RANGE_TEMPORAL =
      new ErrorCode(
          3588,
          "HY000",
          "Window '%s' with RANGE frame has ORDER BY expression of datetime type. Only INTERVAL bound value allowed.");
  public static final ErrorCode WINDOW_RANGE_NUMERIC =
      new ErrorCode(
          3589,
          "HY000",
          "Window '%s' with RANGE frame has ORDER BY expression of numeric type, INTERVAL bound value not allowed.");
  public static final ErrorCode WINDOW_RANGE_NOT_CONSTANT =
      new ErrorCode(3590, "HY000", "Window '%s' has a non-constant frame bound.");
  public static final ErrorCode WINDOW_DEFINED_TWICE =
      new ErrorCode(3591, "HY000", "Window '%s' is defined twice.");
  public static final ErrorCode WINDOW_POSITION =
      new ErrorCode(
          3592,
          "HY000",
          "Window '%s': ORDER BY or PARTITION BY uses legacy position indication which is not supported, use expression.");
  public static final ErrorCode WINDOW_FUNCTION_MISPLACED =
      new ErrorCode(3593, "HY000", "You cannot use the window function '%s' in this context.'");
  public static final ErrorCode WINDOW_ALIAS_MISPLACED =
      new ErrorCode(
          3594,
          "HY000",
          "You cannot use the alias '%s' of an expression containing a window function in this context.'");
  public static final ErrorCode WINDOW_NESTED =
      new ErrorCode(
          3595, "HY000", "You cannot nest a window function in the specification of window '%s'.");
  public static final ErrorCode WINDOW_ROWS_INTERVAL =
      new ErrorCode(3596, "HY000", "Window '%s': INTERVAL can only be used with RANGE frames.");
  public static final ErrorCode GROUPING_ARGUMENT =
      new ErrorCode(3602, "HY000", "Argument #%s of GROUPING function is not in GROUP BY");
  public static final ErrorCode RECURSION_TOO_DEEP =
      new ErrorCode(
          3636,
          "HY000",
          "Recursive query aborted after %s iterations. Try increasing @@cte_max_recursion_depth to a larger value.");
  public static final ErrorCode JSON_TABLE_MISSING =
      new ErrorCode(3665, "22035", "Missing value for JSON_TABLE column '%s'");
  public static final ErrorCode JSON_TABLE_NOT_SCALAR =
      new ErrorCode(
          3666, "2203F", "Can't store an array or an object in the scalar JSON_TABLE column '%s'");
  public static final ErrorCode JSON_TABLE_OUT_OF_RANGE =
      new ErrorCode(3669, "22003", "Value is out of range for JSON_TABLE's column '%s'");
  public static final ErrorCode EMPTY_ROW =
      new ErrorCode(
          3942,
          "HY000",
          "Each row of a VALUES clause must have at least one column, unless when used as source in an INSERT statement.");

  private QueryErrors() {}
}
