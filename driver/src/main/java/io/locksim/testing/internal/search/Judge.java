package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Fact;
import io.locksim.testing.internal.run.Incident;
import io.locksim.testing.internal.run.Problem;
import io.locksim.testing.internal.run.Runner;
import io.locksim.testing.internal.run.Trial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a schedule. For the searching thread. */
final class Judge {
  private final Runner runner;
  private final Set<Problem> allowed;
  private final Noise noise;
  private final BooleanSupplier outOfTime;

  /** By the tasks that take part. */
  private final Map<Integer, SerialOrders> references = new LinkedHashMap<>();

  private boolean gaveUp;

  Judge(Runner runner, Tolerance tolerance, BooleanSupplier outOfTime) {
    this.runner = runner;
    this.outOfTime = outOfTime;
    allowed = tolerance.allowed();
    noise = new Noise(tolerance.ignoredColumns());
  }

  /**
   * Runs the tasks one after another, twice. That also gets whatever they do only at first use out
   * of the way.
   */
  void requireRepeatable() {
    SerialOrders serial = ordersOf(runner.program().allTasks());
    serial.runNext();
    serial.repeat(() -> false);
    serial.cleanAgain();
  }

  List<String> ignoredColumns() {
    return noise.columns();
  }

  /** Whether time ran out before some outcome had been compared with every serial order. */
  boolean gaveUp() {
    return gaveUp;
  }

  /**
   * The first problem of the first kind. An anomaly is only a suspicion until it is {@linkplain
   * #confirms confirmed}.
   */
  @Nullable Incident problemOf(Trial trial) {
    Incident worst = null;
    for (Incident incident : trial.incidents()) {
      if (!allowed.contains(incident.problem())
          && (worst == null || incident.problem().compareTo(worst.problem()) < 0)) worst = incident;
    }
    if (worst != null || allowed.contains(Problem.ANOMALY) || isSerial(trial)) return worst;
    return new Incident(Problem.ANOMALY, trial.turns().size(), "", null);
  }

  /** Whether the problem is still there when ids and clock readings are left out. */
  boolean confirms(Trial trial, Incident incident) {
    if (incident.problem() != Problem.ANOMALY) return true;
    Schedule schedule = Schedule.of(trial);
    int all = runner.program().allTasks();
    List<Fact> again = runner.run(trial.grain(), schedule.follower(), all).outcome();
    noise.learnFromRepeat(trial.outcome(), again);
    noise.learnFromShift(
        again, runner.runShifted(trial.grain(), schedule.follower(), all).outcome());
    for (SerialOrders serial : references.values()) serial.repeat(outOfTime);
    references.values().forEach(SerialOrders::cleanAgain);
    return !isSerial(trial);
  }

  /** An anomaly's outcome, and then those of the serial orders, each under a label. */
  Map<String, Map<Fact, Integer>> comparisonFor(Trial trial) {
    Map<String, Map<Fact, Integer>> outcomes = new LinkedHashMap<>();
    outcomes.put("this schedule", noise.clean(trial.outcome()));
    List<String> names = runner.program().names();
    ordersOf(runner.program().allTasks())
        .outcomes()
        .forEach(
            (order, outcome) ->
                outcomes.put(
                    order.stream().map(names::get).collect(Collectors.joining(", then ")),
                    noise.clean(outcome)));
    return outcomes;
  }

  /**
   * A task that threw may count as never having run, which is how optimistic locking ends a race.
   */
  private boolean isSerial(Trial trial) {
    Map<Fact, Integer> outcome = noise.clean(trial.outcome());
    int failed = trial.failedTasks();
    for (int left = failed; ; left = (left - 1) & failed) {
      if (isAmong(ordersOf(runner.program().allTasks() & ~left), outcome)) return true;
      if (left == 0) return false;
    }
  }

  private boolean isAmong(SerialOrders serial, Map<Fact, Integer> outcome) {
    while (!serial.include(outcome)) {
      if (!serial.runNext()) return false;
      if (!serial.include(outcome) && outOfTime.getAsBoolean()) {
        gaveUp = true;
        break;
      }
    }
    return true;
  }

  private SerialOrders ordersOf(int tasks) {
    return references.computeIfAbsent(tasks, key -> new SerialOrders(runner, noise, key));
  }
}
