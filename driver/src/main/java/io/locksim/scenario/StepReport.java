package io.locksim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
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
}
