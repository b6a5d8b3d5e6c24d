package io.locksim.engine.value;

import io.locksim.engine.error.ErrorCode;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What a conversion needs to know of the session, and where its complaints go. */
public interface ValueContext {
  SqlModes sqlModes();

  ZoneId timeZone();

  /** When the statement began, in microseconds since the epoch: the same at each call. */
  long statementMicros();

  /** Whether {@link #complain} would throw: a write in strict mode, without IGNORE. */
  boolean isStrictWrite();

  /** Reports bad data: an error in a strict write, else a warning. */
  void complain(ErrorCode code, @Nullable Object... arguments);

  /** A warning that no mode makes an error. */
  void warn(ErrorCode code, @Nullable Object... arguments);

  void note(ErrorCode code, @Nullable Object... arguments);
}
