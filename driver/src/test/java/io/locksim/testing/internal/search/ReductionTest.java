package io.locksim.testing.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.lock.Deadlock;
import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.engine.lock.LockDescription;
import io.locksim.script.Script;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.Watchdog;
import io.locksim.testing.internal.run.Fact;
import io.locksim.testing.internal.run.Grain;
import io.locksim.testing.internal.run.Incident;
import io.locksim.testing.internal.run.Runner;
import io.locksim.testing.internal.run.Trial;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * A search that is called complete must be: on random programs it has to see every outcome that
 * trying every order does. An outcome is the rows at the end, every statement's answer, and each
 * deadlock with its locks and weights. For a longer run, set the system properties {@code
 * locksim.programs} and {@code locksim.firstSeed}.
 */
class ReductionTest {
  private static final int PROGRAMS = Integer.getInteger("locksim.programs", 120);
  private static final int FIRST_SEED = Integer.getInteger("locksim.firstSeed", 0);

  /** A program with more orders is compared on these, and on as many random ones. */
  private static final int MOST_ORDERS = Integer.getInteger("locksim.mostOrders", 300);

  private record Seen(Set<List<String>> outcomes, int schedules, boolean complete) {}

  @Test
  void findsTheSameOutcomesAsTryingEveryOrder() throws SQLException {
    int whole = 0;
    int withDeadlock = 0;
    long everyOrder = 0;
    long reducedOrders = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      RandomProgram program = RandomProgram.of(seed);
      try (Sandbox sandbox = new Sandbox("test", program.options())) {
        sandbox.run(Script.of("schema", RandomProgram.SCHEMA.getBytes(StandardCharsets.UTF_8)));
        try (Runner runner = new Runner(sandbox, program.on(sandbox), Watchdog.DEFAULT_PATIENCE)) {
          for (Grain grain : Grain.values()) {
            Seen reduced = search(runner, grain, true);
            if (!reduced.complete()) continue;
            Seen all = search(runner, grain, false);
            assertThat(reduced.outcomes())
                .as("seed %d, %s: %s", seed, grain, program)
                .containsAll(all.outcomes());
            if (!all.complete()) {
              assertThat(reduced.outcomes())
                  .as("seed %d, %s: %s", seed, grain, program)
                  .containsAll(sample(runner, grain, seed));
              continue;
            }
            assertThat(all.outcomes())
                .as("seed %d, %s: %s", seed, grain, program)
                .containsAll(reduced.outcomes());
            if (grain != Grain.LOCKS) continue;
            whole++;
            if (all.outcomes().toString().contains("error 1213")) withDeadlock++;
            everyOrder += all.schedules();
            reducedOrders += reduced.schedules();
          }
        }
      }
    }
    System.out.printf(
        "%d of %d programs compared in full, %d with a deadlock: %d schedules in place of %d%n",
        whole, PROGRAMS, withDeadlock, reducedOrders, everyOrder);
    assertThat(whole).isGreaterThan(PROGRAMS / 3);
    assertThat(withDeadlock).isPositive();
    assertThat(reducedOrders).isLessThan(everyOrder / 2);
  }

  private static Seen search(Runner runner, Grain grain, boolean reduces) {
    ScheduleTree tree = new ScheduleTree(runner.program().names(), reduces);
    Set<List<String>> outcomes = new HashSet<>();
    int schedules = 0;
    for (; !tree.isExhausted() && schedules < MOST_ORDERS; schedules++)
      outcomes.add(outcomeOf(runner.run(grain, tree.next(), runner.program().allTasks())));
    return new Seen(outcomes, schedules, tree.isExhausted());
  }

  private static Set<List<String>> sample(Runner runner, Grain grain, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () -> runner.run(grain, new Sample(random, 8), runner.program().allTasks()))
        .limit(MOST_ORDERS)
        .map(ReductionTest::outcomeOf)
        .collect(Collectors.toSet());
  }

  private static List<String> outcomeOf(Trial trial) {
    List<String> parts = new ArrayList<>();
    for (Fact fact : trial.outcome()) parts.add(fact.source() + fact.key() + fact.after());
    for (Incident incident : trial.incidents()) {
      parts.add(incident.problem().name());
      if (!(incident.cause() instanceof DeadlockExplanation cause) || cause.deadlock() == null)
        continue;
      for (Deadlock.Member member : cause.deadlock().members()) {
        parts.add(
            trial.names().apply(member.connectionId())
                + " "
                + member.weight()
                + " "
                + placeOf(member.wants())
                + " "
                + placeOf(member.holds()));
      }
    }
    Collections.sort(parts);
    return parts;
  }

  /** Without the start of the gap, which is looked up only for the explanation. */
  private static String placeOf(@Nullable LockDescription lock) {
    return lock == null ? "" : lock.modeText() + " " + lock.index() + " " + lock.lockData();
  }
}
