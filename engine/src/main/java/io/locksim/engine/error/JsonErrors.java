package io.locksim.engine.error;

/** Errors and warnings about JSON. */
public final class JsonErrors {
  public static final ErrorCode INVALID_TEXT_FOR_COLUMN =
      new ErrorCode(
          3140, "22032", "Invalid JSON text: \"%s\" at position %s in value for column '%s'.");
  public static final ErrorCode INVALID_TEXT =
      new ErrorCode(
          3141, "22032", "Invalid JSON text in argument %s to function %s: \"%s\" at position %s.");
  public static final ErrorCode INVALID_PATH =
      new ErrorCode(
          3143,
          "42000",
          "Invalid JSON path expression. The error is around character position %s.");
  public static final ErrorCode BINARY_STRING =
      new ErrorCode(
          3144, "22032", "Cannot create a JSON value from a string with CHARACTER SET 'binary'.");
  public static final ErrorCode INVALID_TYPE =
      new ErrorCode(
          3146,
          "22032",
          "Invalid data type for JSON data in argument %s to function %s; a JSON string or JSON type is required.");
  public static final ErrorCode MULTIPLE_PATH =
      new ErrorCode(
          3149,
          "42000",
          "In this situation, path expressions may not contain the * and ** tokens or an array range.");
  public static final ErrorCode PATH_TO_ROOT =
      new ErrorCode(3153, "42000", "The path expression '$' is not allowed in this context.");
  public static final ErrorCode ONE_OR_ALL =
      new ErrorCode(
          3154, "42000", "The oneOrAll argument to %s may take these values: 'one' or 'all'.");
  public static final ErrorCode INVALID_FOR_CAST =
      new ErrorCode(3156, "22018", "Invalid JSON value for CAST to %s from column %s at row %s");
  public static final ErrorCode TOO_DEEP =
      new ErrorCode(3157, "22032", "The JSON document exceeds the maximum depth.");
  public static final ErrorCode NULL_KEY =
      new ErrorCode(3158, "22032", "JSON documents may not contain NULL member names.");
  public static final ErrorCode PATH_NOT_TO_CELL =
      new ErrorCode(3165, "42000", "A path expression is not a path to a cell in an array.");
  public static final ErrorCode INCORRECT_TYPE =
      new ErrorCode(3064, "HY000", "Incorrect type for argument %s in function %s.");
  public static final ErrorCode WRONG_KIND =
      new ErrorCode(
          3853, "22032", "Invalid JSON type in argument %s to function %s; an %s is required.");
  public static final ErrorCode NO_VALUE =
      new ErrorCode(3966, "22035", "No value was found by '%s' on the specified path.");
  public static final ErrorCode SEVERAL_VALUES =
      new ErrorCode(3967, "22034", "More than one value was found by '%s' on the specified path.");

  private JsonErrors() {}
}
