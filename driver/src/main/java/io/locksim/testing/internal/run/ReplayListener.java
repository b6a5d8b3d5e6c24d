package io.locksim.testing.internal.run;

import io.locksim.engine.Instance;
import java.util.Map;

/**
 * Follows a schedule that is being replayed. No task runs during a call, so the instance can be
 * looked at, but it must not be changed.
 */
public interface ReplayListener {
  ReplayListener NONE = new ReplayListener() {};

  /** The set-up is done, and no task has started. */
  default void starting(Instance instance) {}

  /** Purge has removed delete-marked records. */
  default void purged(Instance instance) {}

  /** {@code names} has the task that last used each connection. */
  default void moved(Instance instance, Map<Long, String> names, Move move) {}
}
