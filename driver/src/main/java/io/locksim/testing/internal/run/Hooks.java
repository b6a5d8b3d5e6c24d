package io.locksim.testing.internal.run;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Explain;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.Show;
import io.locksim.engine.session.Observer;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Scheduler;
import io.locksim.engine.wait.Wait;
import org.jspecify.annotations.Nullable;

/**
 * The engine's scheduler and observer during one schedule: it turns what the engine reports into
 * the run's switch points. Threads that are no task's, such as a pool's, may connect and set up
 * their sessions, but may use no table.
 */
final class Hooks implements Scheduler, Observer {
  /** What closing a connection amounts to. */
  private static final Request CLOSE =
      Request.of(new Control.End(false, false, false), "ROLLBACK /* the connection is closed */");

  private final Run run;
  private final Ticks ticks;
  private final Baseline baseline;
  private final @Nullable Recorder recorder;

  Hooks(Run run, Ticks ticks, Baseline baseline, @Nullable Recorder recorder) {
    this.run = run;
    this.ticks = ticks;
    this.baseline = baseline;
    this.recorder = recorder;
  }

  @Override
  public void beforeStatement(Session session, Request request) {
    baseline.noteStatement(request);
    Lane lane = run.laneOfThisThread();
    if (lane != null) begin(lane, session, request);
    if (Thread.currentThread() instanceof Worker && !(request.command() instanceof Control.End))
      run.throwIfAbandoned();
  }

  @Override
  public void beforeAutocommit(Session session) {
    Lane lane = run.laneOfThisThread();
    if (lane == null || !requireNonNull(session.transactions().current()).holdsLocks()) return;
    if (recorder != null) recorder.noteLocks(lane);
    run.offerSwitch(lane);
  }

  @Override
  public void beforeClose(Session session) {
    Lane lane = run.laneOfThisThread();
    if (lane != null && holdsAnything(session)) begin(lane, session, CLOSE);
  }

  @Override
  public void succeeded(Session session, Result result) {
    Lane lane = run.laneOfThisThread();
    if (lane == null) return;
    run.tracker.noteView(session);
    if (recorder != null) recorder.succeeded(lane, result);
    lane.statement = null;
  }

  @Override
  public void failed(Session session, SqlError error) {
    Lane lane = run.laneOfThisThread();
    if (lane == null) return;
    run.tracker.noteView(session);
    if (error.getCause() instanceof DeadlockExplanation explanation)
      run.report(Problem.DEADLOCK, "", explanation);
    if (recorder != null) recorder.failed(lane, error);
    lane.statement = null;
  }

  @Override
  public void closed(Session session) {
    Lane lane = run.laneOfThisThread();
    if (lane != null && lane.statement == CLOSE) succeeded(session, Result.OK);
  }

  @Override
  public long statementMicros(Session session, long startMicros) {
    Lane lane = run.laneOfThisThread();
    if (lane == null || Ticks.isStopped(session)) return startMicros;
    if (lane.statementMicros == 0) {
      lane.statementMicros = ticks.nextMicros();
      run.tracker.readClock();
    }
    return lane.statementMicros;
  }

  @Override
  public long nanoTime() {
    return ticks.nanos();
  }

  @Override
  public long epochMicros() {
    return ticks.startMicros();
  }

  /** A sleep takes no time. To return with the wait unsettled is to time out. */
  @Override
  public void await(Wait wait) {
    Lane lane = run.laneOfThisThread();
    if (lane == null) return;
    if (wait.subject() == Wait.Subject.SLEEP) {
      run.offerSwitch(lane);
    } else {
      run.await(lane, wait);
    }
  }

  @Override
  public void settled(Actor waker, Wait wait) {
    if (run.isOnTaskThread()) run.settled(wait);
  }

  @Override
  public void endTurn(Actor actor) {}

  /** Keeps statements from purging: the run says when. */
  @Override
  public boolean hasWoken(Actor actor) {
    return true;
  }

  @Override
  public void beforeLockRequest(Actor actor) {
    Lane lane = run.laneOfThisThread();
    if (lane != null) run.offerSwitch(lane);
  }

  @Override
  public void metadataLockRequested(Actor actor, boolean ordinary) {
    Lane lane = run.laneOfThisThread();
    if (lane != null) {
      run.notice(lane);
      if (!ordinary) run.tracker.conflictFromNowOn();
    } else if (!run.isAbandoned()) {
      run.fail(
          "The thread "
              + Thread.currentThread().getName()
              + " is no task's, and used a table during a schedule. A task has to do its work on the thread that it is called on.");
      throw SqlError.unsupported("tables from other threads while the explorer runs");
    }
  }

  private void begin(Lane lane, Session session, Request request) {
    Command command = request.command();
    boolean holding = holdsAnything(session);
    Lane previous = run.users.put(session.actor(), lane);
    if (holding && previous != null && previous != lane) {
      run.fail(
          "Task "
              + lane.task.name()
              + " uses a connection on which "
              + previous.task.name()
              + " has a transaction open. Each task needs a connection of its own.");
    }
    // Pools and frameworks set variables at times of their own, which must not change the schedule.
    run.beforeStatement(lane, holding || !setsSessionVariables(command));
    if (run.isAbandoned()) return;
    lane.session = session;
    lane.statement = request;
    lane.statementMicros = 0;
    if (holding) run.notice(lane);
    if (command instanceof Show || command instanceof Explain) {
      run.tracker.readingAnything();
    } else if (!isEveryday(command)) {
      run.notice(lane);
      run.tracker.conflictFromNowOn();
    }
    if (recorder != null) recorder.began(lane, request, !holding && setsSessionVariables(command));
  }

  private static boolean holdsAnything(Session session) {
    return session.transactions().current() != null || !session.metadataLocks().isEmpty();
  }

  private static boolean setsSessionVariables(Command command) {
    if (!(command instanceof SetVariables set)) return false;
    for (SetVariables.Setting setting : set.settings()) {
      if (!(setting instanceof SetVariables.OfSystem)) return false;
    }
    return !Baseline.setsGlobals(command);
  }

  private static boolean isEveryday(Command command) {
    return command instanceof Query
        || command instanceof Dml
        || command instanceof Control.End
        || command instanceof Control.Begin
        || command instanceof Control.Savepoint
        || command instanceof Control.RollbackTo
        || command instanceof Control.ReleaseSavepoint
        || command instanceof Control.Use
        || command instanceof Control.Do
        || (command instanceof SetVariables && !Baseline.setsGlobals(command));
  }
}
