package io.locksim.engine.wait;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.LockErrors;
import java.util.ArrayDeque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A session as the scheduler sees it. Volatile fields are for other threads to look at or to
 * interrupt with; the rest belongs to the thread that runs the session's statement.
 */
public final class Actor {
  private static final int STEPS_PER_CLOCK_READING = 1024;

  private final long id;
  private final Scheduler scheduler;
  private volatile @Nullable Thread parked;
  private volatile @Nullable Wait current;
  private volatile @Nullable ErrorCode interruption;
  private volatile boolean killed;
  private volatile @Nullable Runnable waitListener;
  private boolean hasDeadline;
  private long deadline;
  private int steps;

  /** Waits that this actor has settled, in order, and that have not had their turn. */
  @Nullable ArrayDeque<Wait> woken;

  public Actor(long id, Scheduler scheduler) {
    this.id = id;
    this.scheduler = scheduler;
  }

  /** The connection id. */
  public long id() {
    return id;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  /** The wait that this actor rests in, or null while it runs, is about to, or is idle. */
  public @Nullable Wait pendingWait() {
    Wait wait = current;
    return wait != null && wait.isPending() && wait.remainingNanos() > 0 && !isInterrupted()
        ? wait
        : null;
  }

  /** The listener runs on the actor's thread each time it comes to rest in a wait. */
  public void onWait(@Nullable Runnable listener) {
    waitListener = listener;
  }

  /** Blocks as {@link Scheduler#await} says. */
  public void await(Wait wait) {
    if (wait.settledByItself) return;
    parked = Thread.currentThread();
    current = wait;
    try {
      Runnable listener = waitListener;
      if (listener != null) listener.run();
      scheduler.await(wait);
    } finally {
      current = null;
      parked = null;
    }
  }

  /** Starts a statement that may last so long; 0 is no limit. */
  public void beginStatement(long timeoutNanos) {
    if (interruption != null) interruption = null;
    hasDeadline = false;
    if (timeoutNanos > 0) limitStatement(timeoutNanos);
  }

  /** Lets the running statement last at most so long from now. */
  public void limitStatement(long nanos) {
    long now = scheduler.nanoTime();
    deadline = now + Math.min(nanos, statementNanosLeft(now));
    hasDeadline = true;
  }

  /** Ends the running statement, if there is one, with this error. Any thread may call this. */
  public void interrupt(ErrorCode reason) {
    interruption = reason;
    nudge();
  }

  /** Ends the running statement and every later one. Any thread may call this. */
  public void kill() {
    killed = true;
    nudge();
  }

  public boolean isKilled() {
    return killed;
  }

  public boolean isInterrupted() {
    return killed || interruption != null;
  }

  /** Called for each row of a long loop, so that a cancel or a timeout ends it soon. */
  public void step() {
    if (++steps % STEPS_PER_CLOCK_READING == 0) throwIfInterrupted();
  }

  public void throwIfInterrupted() {
    ErrorCode reason = reasonToStop();
    if (reason != null) throw reason.error();
  }

  /** The error that the running statement is to end with, if it is to end. */
  public @Nullable ErrorCode reasonToStop() {
    if (killed) return LockErrors.CONNECTION_ENDED;
    if (interruption != null) return interruption;
    return hasDeadline && deadline - scheduler.nanoTime() <= 0
        ? LockErrors.STATEMENT_TIMEOUT
        : null;
  }

  long statementNanosLeft(long now) {
    return hasDeadline ? deadline - now : Long.MAX_VALUE;
  }

  void nudge() {
    LockSupport.unpark(parked);
  }
}
