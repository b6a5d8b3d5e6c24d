package io.locksim.testing.internal.run;

import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.lock.AccessObserver;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.session.Observer;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Session;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.Watchdog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Runs schedules of one program on one instance, which it has to itself until it is closed. For the
 * searching thread.
 */
public final class Runner implements AutoCloseable {

  /** Changes a reading at any precision. */
  private static final long CLOCK_SHIFT_MICROS = 1_001_001;

  private static final long UNWINDING_MILLIS = 2000;

  final Program program;
  final Server server;
  final Ticks ticks;
  final Baseline baseline;
  final Resources resources = new Resources();
  final List<Worker> workers = new ArrayList<>();
  final Gate gate = new Gate(Thread.currentThread());

  private final Sandbox sandbox;
  private final Duration patience;
  private final Facts facts;
  private final Observer formerObserver;
  private long runs;
  private boolean stuck;

  /** For the set-up and the invariants. */
  private final Observer betweenSchedules =
      new Observer() {
        @Override
        public void beforeStatement(Session session, Request request) {
          baseline.noteStatement(request);
        }

        @Override
        public long statementMicros(Session session, long startMicros) {
          return Ticks.isStopped(session) ? startMicros : ticks.micros();
        }
      };

  public Runner(Sandbox sandbox, Program program, Duration patience) {
    if (!sandbox.instance().isOpen())
      throw new IllegalStateException("The test database is closed");
    this.sandbox = sandbox;
    this.program = program;
    this.patience = patience;
    facts = new Facts(sandbox.database());
    server = sandbox.instance().server();
    requireRest("The explorer cannot start");
    ticks = new Ticks(sandbox.scheduler());
    baseline = new Baseline(sandbox.instance());
    formerObserver = server.observer();
    observeBetweenSchedules();
    for (Task task : program.tasks()) workers.add(new Worker(task.name()));
    workers.forEach(Worker::start);
  }

  public Program program() {
    return program;
  }

  /** The number of schedules that have been run. */
  public long runs() {
    return runs;
  }

  /** Runs the given tasks, which are bits. */
  public Trial run(Grain grain, Strategy strategy, int tasks) {
    return run(grain, strategy, tasks, false, null);
  }

  /**
   * Runs at a slightly later time, and with other AUTO_INCREMENT values, which shows the columns
   * that depend on those.
   */
  public Trial runShifted(Grain grain, Strategy strategy, int tasks) {
    return run(grain, strategy, tasks, true, null);
  }

  public Trial replay(Grain grain, Strategy strategy, ReplayListener listener) {
    return run(grain, strategy, program.allTasks(), false, listener);
  }

  @Override
  public void close() {
    workers.forEach(Worker::retire);
    server.observe(formerObserver);
    server.locks().observe(AccessObserver.NONE);
    baseline.close();
  }

  private Trial run(
      Grain grain,
      Strategy strategy,
      int tasks,
      boolean shifted,
      @Nullable ReplayListener listener) {
    runs++;
    try {
      setUp(shifted);
      Catalog catalog = server.catalog();
      int writesOfSetUp = baseline.writes().size();
      if (listener != null) listener.starting(sandbox.instance());
      Run run =
          play(
              grain,
              strategy,
              tasks,
              listener == null ? null : new Recorder(sandbox.instance(), listener));
      reportOpenTransactions(run);
      baseline.quiesce();
      List<Baseline.Written> writes = baseline.writes();
      List<Fact> outcome =
          server.catalog() == catalog
              ? facts.ofRows(catalog, writes.subList(writesOfSetUp, writes.size()))
              : facts.ofEverything(server);
      int failed = 0;
      for (Lane lane : run.lanes) {
        outcome.addAll(Facts.ofResult(lane.task, lane.result));
        if (lane.failure != null) failed |= 1 << lane.index;
      }
      checkInvariants(run);
      return new Trial(grain, run.turns, run.incidents, failed, outcome, run::nameOf);
    } finally {
      if (!stuck) baseline.restore();
    }
  }

  private void setUp(boolean shifted) {
    ticks.rewind();
    for (Callable<?> step : program.setUp()) {
      try {
        step.call();
      } catch (Exception failure) {
        throw new IllegalStateException("The set-up failed: " + failure, failure);
      }
      requireRest("The set-up has not finished");
    }
    if (!shifted) return;
    ticks.skipMicros(CLOCK_SHIFT_MICROS);
    baseline.shiftIds();
  }

  private Run play(Grain grain, Strategy strategy, int tasks, @Nullable Recorder recorder) {
    Run run = new Run(this, grain, strategy, tasks, recorder);
    DeadlockPolicy policy = server.settings().deadlockPolicy();
    // These go by age, so the order in which any two transactions start matters.
    if (policy == DeadlockPolicy.WAIT_DIE || policy == DeadlockPolicy.WOUND_WAIT)
      run.tracker.conflictFromNowOn();
    Hooks hooks = new Hooks(run, ticks, baseline, recorder);
    sandbox.scheduler().handTo(hooks);
    server.observe(hooks);
    server.locks().observe(run.tracker);
    try {
      run.play(new Watchdog(patience));
      return run;
    } catch (RuntimeException failure) {
      unwind(run);
      throw failure;
    } finally {
      sandbox.scheduler().takeBack();
      observeBetweenSchedules();
    }
  }

  /**
   * Lets every task run out, all at once. Their waits time out, and their next statements throw.
   */
  private void unwind(Run run) {
    server.locks().observe(baseline);
    run.abandon();
    boolean interrupted = Thread.interrupted();
    for (Worker worker : workers) {
      worker.retire();
      worker.interrupt();
    }
    for (Worker worker : workers) {
      try {
        worker.join(UNWINDING_MILLIS);
      } catch (InterruptedException again) {
        interrupted = true;
      }
      stuck |= worker.isAlive();
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  private void observeBetweenSchedules() {
    server.observe(betweenSchedules);
    server.locks().observe(baseline);
  }

  private void reportOpenTransactions(Run run) {
    for (Session session : server.sessions()) {
      if (!session.transactions().isActive() || run.laneOf(session.actor()) == null) continue;
      run.report(
          Problem.OPEN_TRANSACTION,
          run.nameOf(session.id())
              + " ended with a transaction open. Its last statement was: "
              + session.statement().text(),
          null);
    }
  }

  private void checkInvariants(Run run) {
    for (Callable<?> invariant : program.invariants()) {
      try {
        invariant.call();
      } catch (Exception | AssertionError failure) {
        run.report(Problem.BROKEN_INVARIANT, "The invariant threw " + failure, failure);
      }
    }
  }

  private void requireRest(String otherwise) {
    List<String> open = sandbox.openTransactions();
    if (!open.isEmpty())
      throw new IllegalStateException(otherwise + ". " + String.join("\n", open));
  }
}
