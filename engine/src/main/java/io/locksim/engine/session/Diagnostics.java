package io.locksim.engine.session;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.variable.Variables;
import java.util.ArrayList;
import java.util.List;

/** The warnings of a session's last statement. Only the thread that runs the session uses it. */
public final class Diagnostics {
  private final Variables variables;
  private final List<Warning> warnings = new ArrayList<>(0);
  private long count;
  private long errors;
  private long previousCount;
  private long previousErrors;

  Diagnostics(Variables variables) {
    this.variables = variables;
  }

  public void add(Warning.Level level, ErrorCode code, String message) {
    count++;
    if (level == Warning.Level.ERROR) errors++;
    if (warnings.size() < variables.get(SystemVariables.MAX_ERROR_COUNT))
      warnings.add(new Warning(level, code, message));
  }

  public boolean contains(String message) {
    return warnings.stream().anyMatch(warning -> warning.message().equals(message));
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Including those that were not kept. */
  public long count() {
    return count;
  }

  public long errors() {
    return errors;
  }

  /** {@code @@warning_count}, which speaks of the statement before the one that reads it. */
  public long previousCount() {
    return previousCount;
  }

  public long previousErrors() {
    return previousErrors;
  }

  public void clear() {
    previousCount = count;
    previousErrors = errors;
    warnings.clear();
    count = 0;
    errors = 0;
  }
}
