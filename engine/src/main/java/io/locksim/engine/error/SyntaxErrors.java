package io.locksim.engine.error;

/** Errors in the text of a statement. */
public final class SyntaxErrors {
  public static final ErrorCode PARSE =
      new ErrorCode(
          1064,
          "42000",
          "You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '%s' at line %s");
  public static final ErrorCode EMPTY_QUERY = new ErrorCode(1065, "42000", "Query was empty");

  /**
   * The server's state is 08S01, but here the connection goes on, as it does when Connector/J
   * refuses.
   */
  public static final ErrorCode PACKET_TOO_LARGE =
      new ErrorCode(1153, "HY000", "Got a packet bigger than 'max_allowed_packet' bytes");

  public static final ErrorCode NOT_SUPPORTED =
      new ErrorCode(1235, "42000", "This version of locksim doesn't yet support '%s'");
  public static final ErrorCode TOO_DEEP =
      new ErrorCode(1436, "HY000", "Thread stack overrun: the statement nests too deeply");

  public static final ErrorCode QUERY_TOO_DEEP =
      new ErrorCode(1473, "HY000", "Too high level of nesting for select");
  public static final ErrorCode ILLEGAL_VALUE =
      new ErrorCode(1367, "22007", "Illegal %s '%s' value found during parsing");
  public static final ErrorCode INVALID_STRING =
      new ErrorCode(1300, "HY000", "Invalid %s character string: '%s'");
  public static final ErrorCode WRONG_USAGE =
      new ErrorCode(1221, "HY000", "Incorrect usage of %s and %s");
  public static final ErrorCode TABLE_FUNCTION_NEEDS_ALIAS =
      new ErrorCode(3667, "42000", "Every table function must have an alias");
  public static final ErrorCode DERIVED_NEEDS_ALIAS =
      new ErrorCode(1248, "42000", "Every derived table must have its own alias");
  public static final ErrorCode UNDECLARED_VARIABLE =
      new ErrorCode(1327, "42000", "Undeclared variable: %s");
  public static final ErrorCode TOO_BIG_PRECISION =
      new ErrorCode(1426, "42000", "Too-big precision %s specified for '%s'. Maximum is %s.");
  public static final ErrorCode NO_STORED_FUNCTION =
      new ErrorCode(1305, "42000", "FUNCTION %s does not exist");
  public static final ErrorCode WRONG_STORED_PARAMETERS =
      new ErrorCode(1584, "42000", "Incorrect parameters in the call to stored function `%s`");
  public static final ErrorCode FUNCTION_NAME_COLLISION =
      new ErrorCode(
          1630,
          "42000",
          "FUNCTION %s does not exist. Check the 'Function Name Parsing and Resolution' section in the Reference Manual");
  public static final ErrorCode UNKNOWN_EXPLAIN_FORMAT =
      new ErrorCode(1791, "HY000", "Unknown EXPLAIN format name: '%s'");
  public static final ErrorCode DELAYED_CONVERTED =
      new ErrorCode(
          3005, "HY000", "%s DELAYED is no longer supported. The statement was converted to %s.");
  public static final ErrorCode MULTIPLE_INTO =
      new ErrorCode(3953, "HY000", "Multiple INTO clauses in one query block.");
  public static final ErrorCode MISPLACED_INTO =
      new ErrorCode(
          3954,
          "HY000",
          "Misplaced INTO clause, INTO is not allowed inside subqueries, and must be placed at end of UNION clauses.");

  public static final ErrorCode UNKNOWN_PREPARED =
      new ErrorCode(1243, "HY000", "Unknown prepared statement handler (%s) given to %s");
  public static final ErrorCode WRONG_EXECUTE_ARGUMENTS =
      new ErrorCode(1210, "HY000", "Incorrect arguments to EXECUTE");
  public static final ErrorCode NOT_PREPARABLE =
      new ErrorCode(
          1295, "HY000", "This command is not supported in the prepared statement protocol yet");
  public static final ErrorCode TOO_MANY_PREPARED =
      new ErrorCode(
          1461,
          "42000",
          "Can't create more than max_prepared_stmt_count statements (current value: %s)");

  public static final ErrorCode ASSIGNMENT_DEPRECATED =
      new ErrorCode(
          1287,
          "HY000",
          "Setting user variables within expressions is deprecated and will be removed in a future release. Consider alternatives: 'SET variable=expression, ...', or 'SELECT expression(s) INTO variables(s)'.");

  private SyntaxErrors() {}
}
