package io.locksim.jdbc.internal;

import java.sql.DataTruncation;

/** A {@link DataTruncation} with a message and an error code, which that class has no room for. */
final class Truncation extends DataTruncation {
  private static final long serialVersionUID = 1L;

  private final String message;
  private final int errorCode;

  Truncation(String message, int errorCode) {
    super(0, true, false, 0, 0);
    this.message = message;
    this.errorCode = errorCode;
  }

  @Override
  public String getMessage() {
    return super.getMessage() + ": " + message;
  }

  @Override
  public int getErrorCode() {
    return errorCode;
  }
}
