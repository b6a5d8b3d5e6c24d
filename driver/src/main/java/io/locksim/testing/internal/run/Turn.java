package io.locksim.testing.internal.run;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.session.Request;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one task did between two switch points. Sets of tasks are bits.
 *
 * @param enabled those that could have been chosen
 * @param woken those whose waits it ended
 * @param statement the last one that it ran a part of and that others could notice
 */
public record Turn(
    int task, int enabled, Start start, Accesses accesses, int woken, @Nullable Request statement) {
  /** Where a turn begins. */
  public enum Start {
    BEFORE_STATEMENT,
    IN_STATEMENT,
    /** With a timeout, since nobody could run. */
    TIMEOUT,
    /** It is purge's, whose number follows those of the tasks. */
    PURGE
  }

  /** Whether this is what the other was, but for the values of parameters. */
  public boolean repeats(Turn other) {
    return start == other.start
        && woken == other.woken
        && accesses.equals(other.accesses)
        && isAlike(statement, other.statement);
  }

  /** Drivers make up the names of savepoints. */
  private static boolean isAlike(@Nullable Request one, @Nullable Request other) {
    if (one == null || other == null) return one == other;
    Command command = one.command();
    return Objects.equals(command, other.command())
        || (command instanceof Control && command.getClass() == other.command().getClass());
  }
}
