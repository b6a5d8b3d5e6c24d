package io.locksim.scenario;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one step led to, once everything had come to rest.
 *
 * @param own how the step's own statement ended; null if it waits, and for set-up and directives
 * @param resumed the statements of other connections that ended, by connection
 * @param released with {@code taken}, rows that left and came to the lock tables
 */
public record StepReport(
    Scenario.Step step,
    @Nullable Outcome own,
    SortedMap<String, Outcome> resumed,
    List<String> released,
    List<String> taken) {
  static StepReport quiet(Scenario.Step step) {
    return new StepReport(step, null, new TreeMap<>(), List.of(), List.of());
  }

  static StepReport of(
      Scenario.Step step,
      SortedMap<String, Outcome> ended,
      List<String> locksBefore,
      List<String> locksAfter) {
    SortedMap<String, Outcome> others = new TreeMap<>(ended);
    Outcome own = step.connection() == null ? null : others.remove(step.connection());
    return new StepReport(
        step, own, others, without(locksBefore, locksAfter), without(locksAfter, locksBefore));
  }

  static SQLException stillWaits(String connection) {
    return new SQLException(
        connection
            + " still waits, so it cannot run this statement; end the transaction that it waits for, or time it out with !wait "
            + connection);
  }

  /** As a scenario file records it. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (step.connection() != null) lines.addAll(own != null ? own.lines() : List.of("waits"));
    resumed.forEach(
        (connection, outcome) ->
            outcome.lines().forEach(line -> lines.add(connection + ": " + line)));
    released.forEach(lock -> lines.add("- " + lock));
    taken.forEach(lock -> lines.add("+ " + lock));
    return lines;
  }

  /** Lines can repeat, as those of hidden row ids do, so each one cancels only one. */
  private static List<String> without(List<String> lines, List<String> others) {
    Map<String, Integer> counts = new HashMap<>();
    for (String line : others) counts.merge(line, 1, Integer::sum);
    List<String> left = new ArrayList<>();
    for (String line : lines) {
      if (counts.merge(line, -1, Integer::sum) < 0) left.add(line);
    }
    return left;
  }
}
