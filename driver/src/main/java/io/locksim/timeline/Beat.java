package io.locksim.timeline;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One step, and what it led to.
 *
 * @param line in the scenario file; 0 if there is none
 * @param connection null for set-up and for a directive
 * @param results of its own statement, unless that waits, and of those that ended in this step
 * @param taken locks that were not there before, or have stopped waiting
 * @param released how many granted locks each connection lost
 * @param waits every wait that there is afterwards
 * @param difference null unless a recording says otherwise
 * @param scene null unless a page is being made
 */
public record Beat(
    int line,
    @Nullable String connection,
    String sql,
    String comment,
    List<Result> results,
    List<Held> taken,
    Map<String, Integer> released,
    List<Edge> waits,
    List<Cycle> deadlocks,
    @Nullable Difference difference,
    @Nullable Scene scene) {
  /**
   * How a statement ended. {@code error} is 0 unless it failed, and values are written as in a
   * scenario file.
   */
  public record Result(
      String connection, String summary, int error, List<String> columns, List<List<String>> rows) {
    /** Whether it lost a deadlock. One among GET_LOCK's locks has an error of its own. */
    public boolean isVictim() {
      return error == 1213 || error == 3058;
    }
  }

  /** A lock, or {@code count} like locks on one index. */
  public record Held(String owner, String lock, int count, boolean waiting, String why) {}

  /**
   * An arrow of the wait-for graph. {@code queued} says that the holder itself only waits, but came
   * first.
   */
  public record Edge(String waiter, String wants, String holder, String holds, boolean queued) {}

  /** A deadlock. {@code locks} are those of its edges. */
  public record Cycle(
      String victim, List<Edge> edges, List<Scene.Placed> locks, String explanation) {}

  /** The lines that the file records for the step, and those that it gave. */
  public record Difference(List<String> recorded, List<String> actual) {}

  public Beat with(Difference found) {
    return new Beat(
        line, connection, sql, comment, results, taken, released, waits, deadlocks, found, scene);
  }

  /** Whether the step's own statement had not ended. */
  public boolean isUnfinished() {
    return connection != null
        && results.stream().noneMatch(result -> result.connection().equals(connection));
  }
}
