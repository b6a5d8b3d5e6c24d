package io.locksim.engine.error;

/** Errors and warnings of converting values and computing with them. */
public final class ValueErrors {
  public static final ErrorCode UNKNOWN_CHARSET =
      new ErrorCode(1115, "42000", "Unknown character set: '%s'");
  public static final ErrorCode OUT_OF_RANGE_FOR_COLUMN =
      new ErrorCode(1264, "22003", "Out of range value for column '%s' at row %s");
  public static final ErrorCode DATA_TRUNCATED =
      new ErrorCode(1265, "01000", "Data truncated for column '%s' at row %s");
  public static final ErrorCode UNKNOWN_COLLATION =
      new ErrorCode(1273, "HY000", "Unknown collation: '%s'");
  public static final ErrorCode TRUNCATED_VALUE =
      new ErrorCode(1292, "22007", "Truncated incorrect %s value: '%s'");
  public static final ErrorCode INCORRECT_TEMPORAL_FOR_COLUMN =
      new ErrorCode(1292, "22007", "Incorrect %s value: '%s' for column '%s' at row %s");
  public static final ErrorCode DIVISION_BY_ZERO = new ErrorCode(1365, "22012", "Division by 0");
  public static final ErrorCode INCORRECT_VALUE_FOR_COLUMN =
      new ErrorCode(1366, "HY000", "Incorrect %s value: '%s' for column '%s' at row %s");
  public static final ErrorCode DATA_TOO_LONG =
      new ErrorCode(1406, "22001", "Data too long for column '%s' at row %s");
  public static final ErrorCode RESULT_OUT_OF_RANGE =
      new ErrorCode(1690, "22003", "%s value is out of range in '%s'");

  private ValueErrors() {}
}
