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

  private VariableErrors() {}
}
