package io.locksim.engine.error;

/** Errors and warnings of built-in functions. */
public final class FunctionErrors {
  public static final ErrorCode NO_SUCH_FUNCTION =
      new ErrorCode(1305, "42000", "FUNCTION %s does not exist");
  public static final ErrorCode PRECISION_TOO_BIG =
      new ErrorCode(1426, "42000", "Too-big precision %s specified for '%s'. Maximum is %s.");
  public static final ErrorCode WRONG_ARGUMENT_COUNT =
      new ErrorCode(1582, "42000", "Incorrect parameter count in the call to native function '%s'");

  private FunctionErrors() {}
}
