package io.locksim.testing.internal.search;

import io.locksim.engine.catalog.Table;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.report.Report;
import io.locksim.testing.internal.run.Grain;
import io.locksim.testing.internal.run.Incident;
import io.locksim.testing.internal.run.Problem;
import io.locksim.testing.internal.run.Program;
import io.locksim.testing.internal.run.ReplayListener;
import io.locksim.testing.internal.run.Runner;
import io.locksim.testing.internal.run.Trial;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** One search of one program, or one replay. For one thread, and for one call. */
public final class Search {
  /**
   * After a first finding: enough to come on a shorter one or on another kind, and still fail fast.
   */
  private static final int SCHEDULES_AFTER_FINDING = 500;

  /** At some 300 bytes each, a quarter of the heap. */
  private static final long MOST_NODES = Runtime.getRuntime().maxMemory() / 1200;

  private final Sandbox sandbox;
  private final Program program;
  private final Tolerance tolerance;
  private final Budget budget;
  private final long startNanos = System.nanoTime();
  private final Map<Problem, Witness> witnesses = new EnumMap<>(Problem.class);
  private SearchListener listener = SearchListener.NONE;
  private long schedules;
  private long lastSchedule = Long.MAX_VALUE;
  private int longestSchedule;

  public Search(Sandbox sandbox, Program program, Tolerance tolerance, Budget budget) {
    this.sandbox = sandbox;
    this.program = program;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  /**
   * Searches.
   *
   * @throws IllegalStateException if the program cannot be explored
   */
  public Conclusion run(SearchListener progress) {
    listener = progress;
    requireIgnoredColumns();
    try (Runner runner = new Runner(sandbox, program, budget.patience())) {
      Judge judge = new Judge(runner, tolerance, this::isOutOfTime);
      judge.requireRepeatable();
      searchInOrder(runner, judge, Grain.STATEMENTS, budget.schedules() / 2);
      Conclusion.Ending ending = searchInOrder(runner, judge, Grain.LOCKS, budget.schedules());
      if (ending != Conclusion.Ending.COMPLETE && witnesses.isEmpty()) sample(runner, judge);
      List<Report> reports = new ArrayList<>();
      for (Witness witness : witnesses.values()) {
        Schedule shortest = Schedule.of(witness.shrunk(runner, judge, this::isOutOfTime).trial());
        Replay replay = new Replay(runner, sandbox, shortest, ReplayListener.NONE);
        reports.add(
            replay
                .report(judge)
                .orElseThrow(
                    () ->
                        NotRepeatable.outcome(
                            "a schedule that went wrong did not when it was run again")));
      }
      return new Conclusion(
          List.copyOf(reports),
          schedules,
          judge.gaveUp() ? Conclusion.Ending.TIME : ending,
          judge.ignoredColumns());
    }
  }

  /**
   * Runs the schedule of a token. The listener follows that one run.
   *
   * @throws IllegalStateException if the token does not fit the program
   */
  public Conclusion replay(String token, ReplayListener follower) {
    Schedule.Token wanted = Schedule.Token.parse(token);
    try (Runner runner = new Runner(sandbox, program, budget.patience())) {
      Judge judge = new Judge(runner, tolerance, () -> false);
      judge.requireRepeatable();
      Replay replay = new Replay(runner, sandbox, wanted.schedule(), follower);
      if (!replay.token().equals(wanted))
        throw new IllegalStateException(
            "The token "
                + token
                + " does not fit: the tasks no longer run the statements that they ran when it was made");
      return new Conclusion(
          replay.report(judge).stream().toList(),
          1,
          Conclusion.Ending.REPLAYED,
          judge.ignoredColumns());
    }
  }

  private Conclusion.Ending searchInOrder(Runner runner, Judge judge, Grain grain, long limit) {
    ScheduleTree tree = new ScheduleTree(program.names(), true);
    while (!tree.isExhausted()) {
      if (schedules >= lastSchedule) return Conclusion.Ending.FOUND;
      if (schedules >= limit) return Conclusion.Ending.BUDGET;
      if (isOutOfTime()) return Conclusion.Ending.TIME;
      if (tree.size() > MOST_NODES) return Conclusion.Ending.MEMORY;
      consider(runner.run(grain, tree.next(), program.allTasks()), judge);
    }
    return Conclusion.Ending.COMPLETE;
  }

  private void sample(Runner runner, Judge judge) {
    SplittableRandom random = new SplittableRandom(budget.seed());
    int[] lengths = {longestSchedule, longestSchedule};
    for (int i = 0; i < budget.samples() && witnesses.isEmpty() && !isOutOfTime(); i++) {
      Trial trial =
          runner.run(
              i % 2 == 0 ? Grain.STATEMENTS : Grain.LOCKS,
              new Sample(random, lengths[i % 2]),
              program.allTasks());
      lengths[i % 2] = trial.turns().size();
      consider(trial, judge);
    }
  }

  private void consider(Trial trial, Judge judge) {
    schedules++;
    longestSchedule = Math.max(longestSchedule, trial.turns().size());
    Incident incident = judge.problemOf(trial);
    if (incident != null) {
      Witness witness = new Witness(trial, incident);
      Witness known = witnesses.get(incident.problem());
      if ((known == null || witness.isShorterThan(known)) && judge.confirms(trial, incident)) {
        witnesses.put(incident.problem(), witness);
        lastSchedule = Math.min(lastSchedule, schedules + SCHEDULES_AFTER_FINDING);
      }
    }
    listener.searched(schedules, (long) budget.schedules() + budget.samples(), witnesses.size());
  }

  /** A table that is not there yet may be one that the set-up makes. */
  private void requireIgnoredColumns() {
    for (String name : tolerance.ignoredColumns()) {
      int dot = name.lastIndexOf('.');
      Table table =
          dot < 0
              ? null
              : sandbox
                  .instance()
                  .server()
                  .catalog()
                  .table(sandbox.database(), name.substring(0, dot));
      if (dot < 0 || (table != null && table.definition().columnIndex(name.substring(dot + 1)) < 0))
        throw new IllegalArgumentException(
            "There is no column " + name + " to ignore: write it as table.column");
    }
  }

  private boolean isOutOfTime() {
    return System.nanoTime() - startNanos > TimeUnit.NANOSECONDS.convert(budget.time());
  }
}
