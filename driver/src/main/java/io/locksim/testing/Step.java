package io.locksim.testing;

import io.locksim.engine.error.LockErrors;
import io.locksim.testing.internal.Performance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement or a block that an {@link Actor} has started. Each method tells how it stands now, so
 * a step that waited can be asked again later.
 */
public final class Step {
  record Rows(List<List<@Nullable Object>> rows) {}

  private final Performance performance;

  Step(Performance performance) {
    this.performance = performance;
  }

  /** Asserts that it has ended without an exception. */
  public Step assertFinished() {
    performance.requireFinished();
    return this;
  }

  /** Asserts that it waits for a lock. */
  public Step assertWaits() {
    performance.requireWaiting();
    return this;
  }

  /** Asserts that it waits for a lock that the other holds, or has asked for earlier. */
  public Step assertWaitsFor(Actor other) {
    performance.requireWaitingFor(other.performer);
    return this;
  }

  /**
   * Asserts that its transaction was rolled back to break a deadlock, whether or not the code
   * caught that.
   */
  public Step assertDeadlockVictim() {
    performance.requireError("to be the victim of a deadlock", LockErrors.DEADLOCK.number());
    return this;
  }

  /** Asserts that one of its statements got this MySQL error, whether or not the code caught it. */
  public Step assertError(int code) {
    performance.requireError("to get error " + code, code);
    return this;
  }

  /** Makes the timeout of its wait expire now, which for a lock on a row gives error 1205. */
  public Step timeOut() {
    performance.expireWait();
    return this;
  }

  /** What it threw. Fails the test unless it has. */
  public Throwable exception() {
    return performance.requireFailure();
  }

  /** The rows of a finished query, each value as {@code getObject} gives it. */
  public List<List<@Nullable Object>> rows() {
    if (performance.requireFinished().orElse(null) instanceof Rows result) return result.rows();
    throw new IllegalStateException("Only a query that was given to execute() has rows");
  }

  /** The update count of a finished statement. */
  public int updateCount() {
    if (performance.requireFinished().orElse(null) instanceof Integer count) return count;
    throw new IllegalStateException(
        "Only a statement that was given to execute(), and is no query, has an update count");
  }

  @Override
  public String toString() {
    return performance.toString();
  }
}
