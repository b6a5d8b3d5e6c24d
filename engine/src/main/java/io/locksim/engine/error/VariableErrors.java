package io.locksim.engine.error;

/** Errors of reading and setting system variables. */
public final class VariableErrors {
  public static final ErrorCode UNKNOWN_VARIABLE =
      new ErrorCode(1193, "HY000", "Unknown system variable '%s'");
  public static final ErrorCode SESSION_ONLY =
      new ErrorCode(
          1228, "HY000", "Variable '%s' is a SESSION variable and can't be used with SET GLOBAL");
  public static final ErrorCode GLOBAL_ONLY =
      new ErrorCode(
          1229, "HY000", "Variable '%s' is a GLOBAL variable and should be set with SET GLOBAL");
  public static final ErrorCode WRONG_VALUE =
      new ErrorCode(1231, "42000", "Variable '%s' can't be set to the value of '%s'");
  public static final ErrorCode WRONG_TYPE =
      new ErrorCode(1232, "42000", "Incorrect argument type to variable '%s'");
  public static final ErrorCode WRONG_SCOPE =
      new ErrorCode(1238, "HY000", "Variable '%s' is a %s variable");

  public static final ErrorCode NO_DEFAULT =
      new ErrorCode(1230, "42000", "Variable '%s' doesn't have a default value");
  public static final ErrorCode COLLATION_OF_OTHER_CHARSET =
      new ErrorCode(1253, "42000", "COLLATION '%s' is not valid for CHARACTER SET '%s'");
  public static final ErrorCode UNKNOWN_ENGINE =
      new ErrorCode(1286, "42000", "Unknown storage engine '%s'");
  public static final ErrorCode TRUNCATED =
      new ErrorCode(1292, "22007", "Truncated incorrect %s value: '%s'");
  public static final ErrorCode UNKNOWN_TIME_ZONE =
      new ErrorCode(1298, "HY000", "Unknown or incorrect time zone: '%s'");
  public static final ErrorCode SESSION_READ_ONLY =
      new ErrorCode(
          1621, "HY000", "SESSION variable '%s' is read-only. Use SET GLOBAL to assign the value");
  public static final ErrorCode LOG_BIN_IN_TRANSACTION =
      new ErrorCode(1694, "HY000", "Cannot modify @@session.sql_log_bin inside a transaction");
  public static final ErrorCode MODES_BELONG_WITH_STRICT =
      new ErrorCode(
          3135,
          "HY000",
          "'NO_ZERO_DATE', 'NO_ZERO_IN_DATE' and 'ERROR_FOR_DIVISION_BY_ZERO' sql modes should be used with strict mode. They will be merged with strict mode in a future release.");
  public static final ErrorCode UTF8_IS_AN_ALIAS =
      new ErrorCode(
          3719,
          "HY000",
          "'utf8' is currently an alias for the character set UTF8MB3, but will be an alias for UTF8MB4 in a future release. Please consider using UTF8MB4 in order to be unambiguous.");

  public static final ErrorCode UNKNOWN_IN_HINT =
      new ErrorCode(3128, "HY000", "Unresolved name '%s' for SET_VAR hint");
  public static final ErrorCode NOT_FOR_HINT =
      new ErrorCode(3637, "HY000", "Variable '%s' cannot be set using SET_VAR hint.");

  private VariableErrors() {}
}
