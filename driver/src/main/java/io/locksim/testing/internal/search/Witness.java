package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Grain;
import io.locksim.testing.internal.run.Incident;
import io.locksim.testing.internal.run.Runner;
import io.locksim.testing.internal.run.Trial;
import io.locksim.testing.internal.run.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A schedule with its problem. */
record Witness(Trial trial, Incident incident) {
  /** Only what leads up to the problem counts, and one that a file can play beats any other. */
  private static final Comparator<Witness> SHORTEST_FIRST =
      Comparator.comparing((Witness witness) -> witness.trial.grain())
          .thenComparing(Witness::needsPurge)
          .thenComparingInt(witness -> witness.leadUp().stretches().size())
          .thenComparingInt(witness -> witness.incident.turn());

  /** Each try runs a schedule. */
  private static final int MOST_TRIES = 300;

  boolean isShorterThan(Witness other) {
    return SHORTEST_FIRST.compare(this, other) < 0;
  }

  /** Looks among nearby schedules for a shorter one with the same kind of problem. */
  Witness shrunk(Runner runner, Judge judge, BooleanSupplier outOfTime) {
    Witness best = this;
    Iterator<Schedule> variants = best.variants().iterator();
    for (int tries = 0;
        tries < MOST_TRIES && variants.hasNext() && !outOfTime.getAsBoolean();
        tries++) {
      Schedule variant = variants.next();
      Trial tried = runner.run(variant.grain(), variant.follower(), runner.program().allTasks());
      Incident found = judge.problemOf(tried);
      if (found == null || found.problem() != incident.problem()) continue;
      Witness candidate = new Witness(tried, found);
      if (candidate.isShorterThan(best) && judge.confirms(tried, found)) {
        best = candidate;
        variants = best.variants().iterator();
      }
    }
    return best;
  }

  /** A purge after the last statement does not count. */
  private boolean needsPurge() {
    int last = Math.min(incident.turn(), trial.turns().size() - 2);
    return trial.turns().stream()
        .limit(last + 1L)
        .anyMatch(turn -> turn.start() == Turn.Start.PURGE);
  }

  private Schedule leadUp() {
    List<Integer> tasks = Schedule.of(trial).tasks();
    return new Schedule(
        trial.grain(), tasks.subList(0, Math.min(tasks.size(), incident.turn() + 1)));
  }

  private List<Schedule> variants() {
    List<Schedule> variants = new ArrayList<>();
    if (trial.grain() == Grain.LOCKS) {
      variants.add(
          new Schedule(
              Grain.STATEMENTS,
              trial.turns().stream()
                  .filter(turn -> turn.start() != Turn.Start.IN_STATEMENT)
                  .map(Turn::task)
                  .toList()));
    }
    List<List<Integer>> stretches = leadUp().stretches();
    for (int i = 0; i < stretches.size() && variants.size() < MOST_TRIES; i++) {
      int task = stretches.get(i).get(0);
      int next = i + 1;
      while (next < stretches.size() && stretches.get(next).get(0) != task) next++;
      // Drop a stretch, put it off until the task's next one, or bring that one forward.
      variants.add(edited(stretches, copy -> copy.subList(0, 1).clear(), i, i));
      if (next == stretches.size()) continue;
      variants.add(edited(stretches, copy -> Collections.rotate(copy, -1), i, next - 1));
      variants.add(edited(stretches, copy -> Collections.rotate(copy, 1), i + 1, next));
    }
    return variants;
  }

  private Schedule edited(
      List<List<Integer>> stretches, Consumer<List<List<Integer>>> edit, int first, int last) {
    List<List<Integer>> copy = new ArrayList<>(stretches);
    edit.accept(copy.subList(first, last + 1));
    return new Schedule(trial.grain(), copy.stream().flatMap(List::stream).toList());
  }
}
