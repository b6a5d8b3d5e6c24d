package io.locksim.engine.error;

/** Errors and warnings of built-in functions. */
public final class FunctionErrors {
  public static final ErrorCode JSON_NOT_COMPARED =
      new ErrorCode(
          1235,
          "42000",
          "This version of MySQL doesn't yet support 'comparison of JSON in the %s'");
  public static final ErrorCode UNCOMPRESSED_TOO_BIG =
      new ErrorCode(
          1256,
          "HY000",
          "Uncompressed data size too large; the maximum size is %s (probably, length of uncompressed data was corrupted)");
  public static final ErrorCode ZLIB_BUFFER =
      new ErrorCode(
          1258,
          "HY000",
          "ZLIB: Not enough room in the output buffer (probably, length of uncompressed data was corrupted)");
  public static final ErrorCode ZLIB_DATA =
      new ErrorCode(1259, "HY000", "ZLIB: Input data corrupted");
  public static final ErrorCode DEPRECATED =
      new ErrorCode(
          1287,
          "HY000",
          "%s is deprecated and will be removed in a future release. Consider using %s instead.");
  public static final ErrorCode NO_SUCH_FUNCTION =
      new ErrorCode(1305, "42000", "FUNCTION %s does not exist");
  public static final ErrorCode INCORRECT_VALUE =
      new ErrorCode(1411, "HY000", "Incorrect %s value: '%s' for function %s");
  public static final ErrorCode WRONG_ARGUMENT_COUNT =
      new ErrorCode(1582, "42000", "Incorrect parameter count in the call to native function '%s'");
  public static final ErrorCode WRONG_PARAMETERS =
      new ErrorCode(1583, "42000", "Incorrect parameters in the call to native function '%s'");
  public static final ErrorCode OPTION_IGNORED =
      new ErrorCode(1618, "HY000", "<%s> option ignored");
  public static final ErrorCode UNKNOWN_LOCALE =
      new ErrorCode(1649, "HY000", "Unknown locale: '%s'");
  public static final ErrorCode SHORT_IV =
      new ErrorCode(
          1882,
          "HY000",
          "The initialization vector supplied to %s is too short. Must be at least 16 bytes long");
  public static final ErrorCode INVALID_LOGARITHM =
      new ErrorCode(3020, "2201E", "Invalid argument for logarithm");

  public static final ErrorCode REGEXP_ILLEGAL_ARGUMENT =
      new ErrorCode(3685, "HY000", "Illegal argument to a regular expression.");
  public static final ErrorCode REGEXP_INDEX =
      new ErrorCode(3686, "HY000", "Index out of bounds in regular expression search.");
  public static final ErrorCode REGEXP_INTERNAL =
      new ErrorCode(3687, "HY000", "Internal error in the regular expression library.");
  public static final ErrorCode REGEXP_SYNTAX =
      new ErrorCode(3688, "HY000", "Syntax error in regular expression on line %s, character %s.");
  public static final ErrorCode REGEXP_ESCAPE =
      new ErrorCode(3689, "HY000", "Unrecognized escape sequence in regular expression.");
  public static final ErrorCode REGEXP_UNIMPLEMENTED =
      new ErrorCode(
          3690,
          "HY000",
          "The regular expression contains a feature that is not implemented in this library version.");
  public static final ErrorCode REGEXP_PARENTHESIS =
      new ErrorCode(3691, "HY000", "Mismatched parenthesis in regular expression.");
  public static final ErrorCode REGEXP_INTERVAL =
      new ErrorCode(3692, "HY000", "Incorrect description of a {min,max} interval.");
  public static final ErrorCode REGEXP_MAX_BELOW_MIN =
      new ErrorCode(3693, "HY000", "The maximum is less than the minumum in a {min,max} interval.");
  public static final ErrorCode REGEXP_BACK_REFERENCE =
      new ErrorCode(3694, "HY000", "Invalid back-reference in regular expression.");
  public static final ErrorCode REGEXP_LOOK_BEHIND =
      new ErrorCode(
          3695, "HY000", "The look-behind assertion exceeds the limit in regular expression.");
  public static final ErrorCode REGEXP_BRACKET =
      new ErrorCode(
          3696, "HY000", "The regular expression contains an unclosed bracket expression.");
  public static final ErrorCode REGEXP_RANGE =
      new ErrorCode(
          3697,
          "HY000",
          "The regular expression contains an [x-y] character range where x comes after y.");
  public static final ErrorCode REGEXP_STACK =
      new ErrorCode(3698, "HY000", "Overflow in the regular expression backtrack stack.");
  public static final ErrorCode REGEXP_TIMEOUT =
      new ErrorCode(3699, "HY000", "Timeout exceeded in regular expression match.");
  public static final ErrorCode REGEXP_TOO_BIG =
      new ErrorCode(
          3700, "HY000", "The regular expression pattern exceeds limits on size or complexity.");
  public static final ErrorCode REGEXP_GROUP_NAME =
      new ErrorCode(3887, "HY000", "A capture group has an invalid name.");
  public static final ErrorCode REGEXP_FLAG =
      new ErrorCode(3900, "HY000", "Invalid match mode flag in regular expression.");
  public static final ErrorCode CHARSET_MISMATCH =
      new ErrorCode(
          3995,
          "HY000",
          "Character set '%s' cannot be used in conjunction with '%s' in call to %s.");
  public static final ErrorCode REGEXP_NUMBER =
      new ErrorCode(4007, "HY000", "Decimal number in regular expression is too large.");

  private FunctionErrors() {}
}
