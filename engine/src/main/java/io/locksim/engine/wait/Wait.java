package io.locksim.engine.wait;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One wait of one actor. The mutex of whoever made it guards the move to an outcome. */
public final class Wait {
  /** What is waited for. */
  public enum Subject {
    ROW_LOCK,
    METADATA_LOCK,
    SLEEP
  }

  /** How a wait stands. */
  public enum Outcome {
    PENDING,
    /** The lock was granted, or its record is gone: the waiter looks again. */
    RESUME,
    /** The waiter was chosen to break a deadlock. */
    VICTIM
  }

  private static final long LONGEST_NANOS = Long.MAX_VALUE / 4;

  private final Actor actor;
  private final Subject subject;
  private final String state;
  private final long deadline;
  private volatile Outcome outcome = Outcome.PENDING;
  private volatile boolean expired;

  /**
   * Set on its own thread, when a request is granted or refused in the very step that queued it.
   */
  boolean settledByItself;

  /** Set by the thread scheduler when the waiter may run. */
  volatile boolean hasTurn;

  /** Claimed by whoever is first: the giver of the turn, or the waiter if it goes on without. */
  final AtomicBoolean turnClaimed = new AtomicBoolean();

  /** Those who resume after this waiter. Written before {@link #hasTurn}, read after it. */
  @Nullable ArrayDeque<Wait> successors;

  /** The state is what SHOW PROCESSLIST says meanwhile; empty keeps the statement's own. */
  public Wait(Actor actor, Subject subject, String state, long timeoutNanos) {
    this.actor = actor;
    this.subject = subject;
    this.state = state;
    deadline = actor.scheduler().nanoTime() + Math.min(timeoutNanos, LONGEST_NANOS);
  }

  public Actor actor() {
    return actor;
  }

  public Subject subject() {
    return subject;
  }

  public String state() {
    return state;
  }

  public Outcome outcome() {
    return outcome;
  }

  public boolean isPending() {
    return outcome == Outcome.PENDING;
  }

  /** The time until this wait, or the statement that it is part of, times out. */
  public long remainingNanos() {
    if (expired) return 0;
    long now = actor.scheduler().nanoTime();
    return Math.min(deadline - now, actor.statementNanosLeft(now));
  }

  /** Makes the timeout happen now. Any thread may call this. */
  public void expire() {
    expired = true;
    actor.nudge();
  }

  public void settle(Outcome settled, Actor waker) {
    assert isPending() && settled != Outcome.PENDING;
    outcome = settled;
    if (waker == actor) {
      settledByItself = true;
    } else {
      actor.scheduler().settled(waker, this);
    }
  }
}
