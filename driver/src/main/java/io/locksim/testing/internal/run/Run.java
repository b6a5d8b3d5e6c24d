package io.locksim.testing.internal.run;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.session.Request;
import io.locksim.engine.session.Server;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Wait;
import io.locksim.testing.internal.LockView;
import io.locksim.testing.internal.Watchdog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One schedule: it passes the baton. The fields belong to the holder of that, but for the volatile
 * ones, which the searching thread watches.
 */
final class Run {
  /**
   * Unwinds a task once the search has failed. It is an error so that retry loops let it through.
   */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super("The explorer has given up this schedule", null, false, false);
    }
  }

  private static final int MOST_STATEMENTS = 100_000;

  final Grain grain;
  final List<Lane> lanes = new ArrayList<>();
  final List<Turn> turns = new ArrayList<>();
  final List<Incident> incidents = new ArrayList<>(0);
  final Tracker tracker;

  /** The last task to use each connection. */
  final Map<Actor, Lane> users = new HashMap<>();

  private final Strategy strategy;
  private final Ticks ticks;
  private final Server server;
  private final Baseline baseline;
  private final PurgeQueue purgeQueue;
  private final Gate searcher;
  private final @Nullable Recorder recorder;

  /** Those who go on within this turn, under {@link Grain#STATEMENTS}. */
  private final Queue<Lane> resuming = new ArrayDeque<>(2);

  private volatile @Nullable Lane holder;
  private volatile @Nullable RuntimeException error;
  private volatile boolean abandoned;
  private boolean purgeWasDue;
  private final AtomicInteger statements = new AtomicInteger();

  // The turn that is under way.
  private int task;
  private boolean purging;
  private int enabled;
  private int woken;
  private Turn.Start start = Turn.Start.BEFORE_STATEMENT;
  private @Nullable Request noticed;

  Run(Runner runner, Grain grain, Strategy strategy, int tasks, @Nullable Recorder recorder) {
    this.grain = grain;
    this.strategy = strategy;
    this.recorder = recorder;
    ticks = runner.ticks;
    server = runner.server;
    baseline = runner.baseline;
    purgeQueue = new PurgeQueue(server.transactions());
    searcher = runner.gate;
    for (Worker worker : runner.workers) {
      Lane lane = new Lane(this, lanes.size(), runner.program.tasks().get(lanes.size()), worker);
      lane.done = (tasks & 1 << lane.index) == 0;
      worker.lane = lane;
      lanes.add(lane);
    }
    tracker = new Tracker(this, lanes.size(), runner.resources, baseline, purgeQueue);
  }

  /** On the searching thread: returns when all tasks have ended, or throws. */
  void play(Watchdog watchdog) {
    handTo(chooseNext(runnable()));
    while (!searcher.passWithin(Watchdog.PAUSE_NANOS)) {
      if (Thread.currentThread().isInterrupted())
        throw new IllegalStateException("The search was interrupted");
      Lane lane = holder;
      if (lane != null && watchdog.isStuck(lane.worker, statements.get())) {
        IllegalStateException blocked = Watchdog.blame("Task " + lane.task.name(), lane.worker);
        if (error == null) error = blocked;
        break;
      }
    }
    RuntimeException failure = error;
    if (failure != null) throw failure;
  }

  /** From now on the baton means nothing, and each task is thrown out at its next statement. */
  void abandon() {
    abandoned = true;
  }

  boolean isAbandoned() {
    return abandoned;
  }

  void throwIfAbandoned() {
    if (abandoned) throw new Abandoned();
  }

  /** Makes the search fail at the end of this turn. Any thread may call this. */
  void fail(String message) {
    if (error == null) error = new IllegalStateException(message);
  }

  /**
   * The lane of the calling thread; null if that is no task's, or if the baton has lost its
   * meaning.
   */
  @Nullable Lane laneOfThisThread() {
    Lane lane = Thread.currentThread() instanceof Worker worker ? worker.lane : null;
    return lane != null && lane.run == this && !abandoned ? lane : null;
  }

  boolean isOnTaskThread() {
    return laneOfThisThread() != null;
  }

  Lane holder() {
    return requireNonNull(holder);
  }

  boolean isPurging() {
    return purging;
  }

  @Nullable Lane laneOf(Actor actor) {
    return users.get(actor);
  }

  /**
   * Notes that the lane's statement is one that others could notice, so that the next is worth a
   * switch.
   */
  void notice(Lane lane) {
    noticed = lane.statement;
  }

  void beforeStatement(Lane lane, boolean switchable) {
    if (statements.incrementAndGet() > MOST_STATEMENTS) {
      fail(
          "Task "
              + lane.task.name()
              + " does not end: one schedule has run "
              + MOST_STATEMENTS
              + " statements. A task that polls until another has done something cannot be explored.");
    }
    lane.inStatement = false;
    if (error != null || (switchable && (noticed != null || tracker.hasTouched()))) pause(lane);
    lane.inStatement = true;
  }

  /** A switch point inside a statement. */
  void offerSwitch(Lane lane) {
    tracker.noteView(requireNonNull(lane.session));
    if (grain == Grain.LOCKS && tracker.hasTouched()) pause(lane);
  }

  void await(Lane lane, Wait wait) {
    lane.wait = wait;
    tracker.noteView(requireNonNull(lane.session));
    if (recorder != null) recorder.waits(lane);
    pause(lane);
    lane.wait = null;
    if (!abandoned) notice(lane);
  }

  void settled(Wait wait) {
    Lane lane = laneOf(wait.actor());
    if (lane == null) return;
    tracker.waitEnded(lane.index);

    woken |= 1 << lane.index;
    if (grain == Grain.STATEMENTS) resuming.add(lane);
  }

  void report(Problem problem, String detail, @Nullable Throwable cause) {
    incidents.add(new Incident(problem, turns.size(), detail, cause));
  }

  String nameOf(long connection) {
    for (Map.Entry<Actor, Lane> user : users.entrySet()) {
      if (user.getKey().id() == connection) return user.getValue().task.name();
    }
    return "connection " + connection;
  }

  void ended(Lane lane) {
    if (abandoned) return;
    if (lane.failure != null)
      report(Problem.EXCEPTION, lane.task.name() + " threw " + lane.failure, lane.failure);
    handTo(nextOrNobody());
  }

  private void pause(Lane lane) {
    lane.overtaken = false;
    Lane next = nextOrNobody();
    if (next == lane) return;
    if (next != null) overtake(lane);
    handTo(next);
    lane.worker.gate.pass();
  }

  private void overtake(Lane lane) {
    if (recorder != null && lane.inStatement && lane.wait == null && !lane.done && !lane.overtaken)
      recorder.paused(lane);
    lane.overtaken = true;
  }

  private void handTo(@Nullable Lane next) {
    holder = next;
    (next == null ? searcher : next.worker.gate).open();
  }

  private @Nullable Lane nextOrNobody() {
    if (error != null) return null;
    try {
      while (resuming.isEmpty()) {
        int runnable = runnable();
        int purge = 1 << lanes.size();
        if ((runnable & purge) != 0 && !purgeWasDue) woken |= purge;
        purgeWasDue = (runnable & purge) != 0;
        Turn turn = new Turn(task, enabled, start, tracker.endTurn(), woken, noticed);
        turns.add(turn);
        strategy.played(turn);
        Lane next = chooseNext(runnable);
        if (next != null || runnable == 0) return next;
        purge();
      }
      return resuming.remove();
    } catch (RuntimeException failure) {
      error = failure;
      return null;
    }
  }

  /** Those who can take the next turn, purge among them. */
  private int runnable() {
    int runnable = purgeQueue.isDue() ? 1 << lanes.size() : 0;
    for (Lane lane : lanes) {
      if (lane.canRun()) runnable |= 1 << lane.index;
    }
    return runnable;
  }

  /** Begins a turn. Null if it is purge's, or if all is over. */
  private @Nullable Lane chooseNext(int runnable) {
    enabled = runnable;
    woken = 0;
    noticed = null;
    if (enabled == 0)
      return lanes.stream()
          .filter(lane -> !lane.done)
          .min(Comparator.comparingLong(Run::timeLeft))
          .map(this::timeOut)
          .orElse(null);
    task = strategy.choose(enabled);
    if (task == lanes.size()) return null;
    Lane next = lanes.get(task);
    start = next.inStatement ? Turn.Start.IN_STATEMENT : Turn.Start.BEFORE_STATEMENT;
    return next;
  }

  /** It needs no thread of its own, as it never waits. */
  private void purge() {
    overtake(holder());
    start = Turn.Start.PURGE;
    purgeWasDue = false;
    purging = true;
    tracker.purging();
    baseline.purge();
    purging = false;
    if (recorder != null) recorder.purged();
  }

  private Lane timeOut(Lane lane) {
    long connection = requireNonNull(lane.session).id();
    LockView view = new LockView(server);
    report(
        Problem.TIMEOUT,
        lane.task.name()
            + " wants "
            + view.wantedBy(connection)
            + " and waits for "
            + view.blockersOf(connection).stream()
                .map(this::nameOf)
                .collect(Collectors.joining(" and "))
            + ". Every task has ended or waits, so only a timeout ends this.",
        null);
    ticks.skipNanos(Math.max(0, timeLeft(lane)));
    tracker.conflictFromNowOn();
    enabled = 1 << lane.index;
    task = strategy.choose(enabled);
    start = Turn.Start.TIMEOUT;
    return lane;
  }

  private static long timeLeft(Lane lane) {
    return requireNonNull(lane.wait).remainingNanos();
  }
}
