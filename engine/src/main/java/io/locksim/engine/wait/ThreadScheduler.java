package io.locksim.engine.wait;

import io.locksim.engine.error.LockErrors;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The scheduler of normal use: waiters park, and those woken together resume one after another.
 *
 * <p>A statement that settles waits keeps them in a queue. When it ends, or has to wait itself, it
 * gives the turn and the rest of the queue to the first. So a commit that frees three statements
 * has the same result in every run, while statements that never met do not hold each other up.
 */
public final class ThreadScheduler implements Scheduler {
  /** A woken statement waits for its turn between one and two of these, then runs regardless. */
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** Parking costs more than most locks are held for. */
  private static final int YIELDS_BEFORE_PARKING = 32;

  /** The time of day is worked out from the cheaper monotonic clock, and set right this often. */
  private static final long CORRECTION_NANOS = TimeUnit.SECONDS.toNanos(1);

  private record Reading(long nanoTime, long epochMicros) {}

  private volatile Reading lastReading = read();

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public long epochMicros() {
    Reading reading = lastReading;
    long elapsed = nanoTime() - reading.nanoTime();
    if (elapsed < CORRECTION_NANOS) return reading.epochMicros() + elapsed / 1000;
    lastReading = read();
    return lastReading.epochMicros();
  }

  private static Reading read() {
    Instant now = Instant.now();
    return new Reading(
        System.nanoTime(),
        now.getEpochSecond() * 1_000_000 + now.getLong(ChronoField.MICRO_OF_SECOND));
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // the yields save time; nothing depends on them
  public void await(Wait wait) {
    Actor actor = wait.actor();
    endTurn(actor);
    for (int i = 0; i < YIELDS_BEFORE_PARKING && !wait.hasTurn; i++) Thread.yield();
    boolean overdue = false;
    while (!wait.hasTurn) {
      if (Thread.currentThread().isInterrupted()) actor.interrupt(LockErrors.INTERRUPTED);
      boolean settled = !wait.isPending();
      long remaining = settled ? PATIENCE_NANOS : wait.remainingNanos();
      if (overdue || remaining <= 0 || actor.isInterrupted()) {
        if (wait.turnClaimed.compareAndSet(false, true)) return;
        continue; // the turn is being given this instant
      }
      long start = nanoTime();
      LockSupport.parkNanos(wait, Math.min(remaining, PATIENCE_NANOS));
      overdue = settled && nanoTime() - start >= PATIENCE_NANOS;
    }
    actor.woken = wait.successors;
  }

  @Override
  public void settled(Actor waker, Wait wait) {
    if (waker.woken == null) waker.woken = new ArrayDeque<>(4);
    waker.woken.add(wait);
  }

  @Override
  public void endTurn(Actor actor) {
    ArrayDeque<Wait> woken = actor.woken;
    if (woken == null) return;
    actor.woken = null;
    for (Wait first = woken.poll(); first != null; first = woken.poll()) {
      if (first.turnClaimed.compareAndSet(false, true)) {
        first.successors = woken.isEmpty() ? null : woken;
        first.hasTurn = true;
        first.actor().nudge();
        return;
      }
    }
  }

  @Override
  public boolean hasWoken(Actor actor) {
    return actor.woken != null;
  }
}
