package io.locksim.engine.session;

import io.locksim.engine.error.ErrorCode;

/** A row of SHOW WARNINGS. */
public record Warning(Level level, ErrorCode code, String message) {
  /** How grave it is. */
  public enum Level {
    NOTE,
    WARNING,
    ERROR
  }
}
