package io.locksim.testing.internal.run;

import io.locksim.engine.error.SqlError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one statement, as a report shows it: from where it starts or goes on to where it
 * ends or stops.
 *
 * @param turn the place in the schedule
 * @param resumed whether the statement began in an earlier move
 * @param incidental whether it only sets up the session
 * @param places where the statement is written, innermost first
 * @param settings statements that give a new connection the state that this one had when the task
 *     first used it; empty on later uses
 * @param locks those that it gained
 * @param outcome in a few words; empty if there is nothing to say
 * @param error null unless it failed
 */
public record Move(
    int turn,
    int task,
    long connection,
    String sql,
    boolean resumed,
    boolean incidental,
    List<String> places,
    List<String> settings,
    List<String> locks,
    State state,
    String outcome,
    @Nullable SqlError error) {
  /** How the statement stands afterwards. */
  public enum State {
    ENDED,
    WAITING,
    /** Another task runs before its next lock request or its commit. */
    PAUSED
  }
}
