package io.locksim.engine.error;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** An error as MySQL would report it. It has no stack trace: the driver's exception has that. */
public final class SqlError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient ErrorCode code;

  public SqlError(ErrorCode code, String message) {
    this(code, message, null);
  }

  public SqlError(ErrorCode code, String message, @Nullable Throwable cause) {
    super(message, cause, true, false);
    this.code = code;
  }

  /** Refuses valid MySQL by the name of the feature that locksim lacks. */
  public static SqlError unsupported(String feature) {
    return SyntaxErrors.NOT_SUPPORTED.error(feature);
  }

  public ErrorCode code() {
    return code;
  }

  public boolean is(ErrorCode other) {
    return code.number() == other.number();
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
