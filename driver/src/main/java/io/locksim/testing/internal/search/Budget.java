package io.locksim.testing.internal.search;

import io.locksim.testing.internal.Watchdog;
import java.time.Duration;

/**
 * How far a search may go.
 *
 * @param schedules the most that are searched in order
 * @param patience how long a task may block outside the database
 * @param seed picks the samples
 */
public record Budget(int schedules, Duration time, Duration patience, long seed) {
  public static final Budget DEFAULT =
      new Budget(20_000, Duration.ofMinutes(1), Watchdog.DEFAULT_PATIENCE, 1);

  /** How many more are sampled if that was too few. */
  int samples() {
    return schedules / 5;
  }
}
