package io.locksim.testing.internal.run;

import java.util.List;
import java.util.function.LongFunction;

/**
 * A schedule that has been run.
 *
 * @param incidents all but anomalies, which it takes other schedules to tell
 * @param failedTasks those that threw, as bits
 * @param outcome the rows that it wrote and the results of its tasks
 * @param names the task that last used each connection
 */
public record Trial(
    Grain grain,
    List<Turn> turns,
    List<Incident> incidents,
    int failedTasks,
    List<Fact> outcome,
    LongFunction<String> names) {}
