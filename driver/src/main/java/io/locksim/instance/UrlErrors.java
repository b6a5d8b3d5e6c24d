package io.locksim.instance;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SqlError;

/** Errors in a URL or its options. The state is the standard's "unable to connect". */
final class UrlErrors {
  private static final ErrorCode BAD_URL = new ErrorCode(0, "08001", "%s");

  private UrlErrors() {}

  static SqlError of(String message) {
    return BAD_URL.error(message);
  }

  static SqlError badValue(String option, String value, String expected) {
    return of("The option '" + option + "' must be " + expected + ", not '" + value + "'");
  }
}
