package io.locksim.engine.session;

import io.locksim.engine.error.ErrorCode;
import java.util.ArrayList;
import java.util.List;

/** The warnings of a session's last statement. Only the thread that runs the session uses it. */
public final class Diagnostics {
  /** {@code max_error_count}. */
  private static final int MOST_KEPT = 1024;

  private final List<Warning> warnings = new ArrayList<>(0);
  private long count;

  public void add(Warning.Level level, ErrorCode code, String message) {
    count++;
    if (warnings.size() < MOST_KEPT) warnings.add(new Warning(level, code, message));
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Including those that were not kept. */
  public long count() {
    return count;
  }

  public void clear() {
    warnings.clear();
    count = 0;
  }
}
