package io.locksim.engine.error;

/** Errors and warnings of converting values and computing with them. */
public final class ValueErrors {
  public static final ErrorCode CAST_CHANGED_SIGN =
      new ErrorCode(1105, "HY000", "Cast to %s converted %s integer to its %s complement");
  public static final ErrorCode UNKNOWN_CHARSET =
      new ErrorCode(1115, "42000", "Unknown character set: '%s'");
  public static final ErrorCode COLLATION_OF_OTHER_CHARSET =
      new ErrorCode(1253, "42000", "COLLATION '%s' is not valid for CHARACTER SET '%s'");
  public static final ErrorCode OUT_OF_RANGE_FOR_COLUMN =
      new ErrorCode(1264, "22003", "Out of range value for column '%s' at row %s");
  public static final ErrorCode DATA_TRUNCATED =
      new ErrorCode(1265, "01000", "Data truncated for column '%s' at row %s");
  public static final ErrorCode MIX_OF_TWO_COLLATIONS =
      new ErrorCode(1267, "HY000", "Illegal mix of collations %s and %s for operation '%s'");
  public static final ErrorCode MIX_OF_THREE_COLLATIONS =
      new ErrorCode(1270, "HY000", "Illegal mix of collations %s, %s, %s for operation '%s'");
  public static final ErrorCode MIX_OF_COLLATIONS =
      new ErrorCode(1271, "HY000", "Illegal mix of collations for operation '%s'");
  public static final ErrorCode UNKNOWN_COLLATION =
      new ErrorCode(1273, "HY000", "Unknown collation: '%s'");
  public static final ErrorCode TRUNCATED_VALUE =
      new ErrorCode(1292, "22007", "Truncated incorrect %s value: '%s'");
  public static final ErrorCode INCORRECT_TEMPORAL_FOR_COLUMN =
      new ErrorCode(1292, "22007", "Incorrect %s value: '%s' for column '%s' at row %s");
  public static final ErrorCode INCORRECT_VALUE =
      new ErrorCode(1292, "22007", "Incorrect %s value: '%s'");
  public static final ErrorCode INVALID_CHARACTERS =
      new ErrorCode(1300, "HY000", "Invalid %s character string: '%s'");
  public static final ErrorCode RESULT_TOO_LARGE =
      new ErrorCode(
          1301, "HY000", "Result of %s() was larger than max_allowed_packet (%s) - truncated");
  public static final ErrorCode DIVISION_BY_ZERO = new ErrorCode(1365, "22012", "Division by 0");
  public static final ErrorCode INCORRECT_VALUE_FOR_COLUMN =
      new ErrorCode(1366, "HY000", "Incorrect %s value: '%s' for column '%s' at row %s");
  public static final ErrorCode DATA_TOO_LONG =
      new ErrorCode(1406, "22001", "Data too long for column '%s' at row %s");
  public static final ErrorCode SCALE_TOO_BIG =
      new ErrorCode(1425, "42000", "Too big scale %s specified for column '%s'. Maximum is %s.");
  public static final ErrorCode PRECISION_TOO_BIG =
      new ErrorCode(1426, "42000", "Too-big precision %s specified for '%s'. Maximum is %s.");
  public static final ErrorCode SCALE_ABOVE_PRECISION =
      new ErrorCode(
          1427,
          "42000",
          "For float(M,D), double(M,D) or decimal(M,D), M must be >= D (column '%s').");
  public static final ErrorCode DATETIME_OVERFLOW =
      new ErrorCode(1441, "22008", "Datetime function: %s field overflow");
  public static final ErrorCode WRONG_VALUE =
      new ErrorCode(1525, "HY000", "Incorrect %s value: '%s'");
  public static final ErrorCode RESULT_OUT_OF_RANGE =
      new ErrorCode(1690, "22003", "%s value is out of range in '%s'");
  public static final ErrorCode UNEQUAL_BIT_OPERANDS =
      new ErrorCode(3513, "HY000", "Binary operands of bitwise operators must be of equal length");
  public static final ErrorCode CANNOT_CONVERT_STRING =
      new ErrorCode(3854, "HY000", "Cannot convert string '%s' from %s to %s");

  public static final ErrorCode JSON_AS_CONDITION =
      new ErrorCode(
          3986,
          "HY000",
          "Evaluating a JSON value in SQL boolean context does an implicit comparison against JSON"
              + " integer 0; if this is not what you want, consider converting JSON to a SQL numeric"
              + " type with JSON_VALUE RETURNING");
  public static final ErrorCode ODD_DELIMITER =
      new ErrorCode(
          4095,
          "HY000",
          "Delimiter '%s' in position %s in datetime value '%s' at row %s is deprecated. Prefer the"
              + " standard '%s'.");
  public static final ErrorCode SUPERFLUOUS_DELIMITER =
      new ErrorCode(
          4096,
          "HY000",
          "Delimiter '%s' in position %s in datetime value '%s' at row %s is superfluous and is"
              + " deprecated. Please remove.");

  private ValueErrors() {}
}
