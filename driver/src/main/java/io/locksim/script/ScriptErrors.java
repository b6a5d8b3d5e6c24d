package io.locksim.script;

import io.locksim.engine.error.ErrorCode;

/** Errors in a script's file, with the numbers that MySQL has for the like. */
final class ScriptErrors {
  static final ErrorCode UNREADABLE = new ErrorCode(29, "HY000", "Cannot read the script '%s': %s");
  static final ErrorCode NOT_TEXT =
      new ErrorCode(1300, "HY000", "%s, line %s: %s; save the file as UTF-8");
  static final ErrorCode NO_DELIMITER =
      new ErrorCode(1064, "42000", "%s, line %s: DELIMITER must be followed by the new delimiter");

  private ScriptErrors() {}
}
