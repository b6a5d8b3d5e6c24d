package io.locksim.engine.error;

/** Errors in the text of a statement. */
public final class SyntaxErrors {
  public static final ErrorCode PARSE =
      new ErrorCode(
          1064,
          "42000",
          "You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the right syntax to use near '%s' at line %s");
  public static final ErrorCode EMPTY_QUERY = new ErrorCode(1065, "42000", "Query was empty");
  public static final ErrorCode NOT_SUPPORTED =
      new ErrorCode(1235, "42000", "This version of locksim doesn't yet support '%s'");
  public static final ErrorCode TOO_DEEP =
      new ErrorCode(1436, "HY000", "Thread stack overrun: the statement nests too deeply");

  private SyntaxErrors() {}
}
