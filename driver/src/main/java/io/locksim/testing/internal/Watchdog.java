package io.locksim.testing.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Notices a thread that has stopped outside the database, where no scheduler can help it on. It
 * counts its own looks and reads no clock, so a JVM that stands at a breakpoint or is swapped out
 * is not blamed. For the one thread that waits.
 */
public final class Watchdog {
  public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(10);

  /** How long the waiting thread parks between two looks. */
  public static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** A thread that computes, as one that starts a framework does, gets so many times longer. */
  private static final int BUSY_FACTOR = 6;

  private final long looks;
  private long lastProgress = -1;
  private long spent;

  public Watchdog(Duration patience) {
    looks = Math.max(1, TimeUnit.NANOSECONDS.convert(patience) / PAUSE_NANOS);
  }

  /**
   * One look, after a pause. {@code progress} is any number that changes when the thread gets on.
   */
  public boolean isStuck(Thread thread, long progress) {
    if (progress != lastProgress) {
      lastProgress = progress;
      spent = 0;
      return false;
    }
    spent += thread.getState() == Thread.State.RUNNABLE ? 1 : BUSY_FACTOR;
    return spent / BUSY_FACTOR >= looks;
  }

  /** The error for a stuck thread. Its cause has that thread's stack. */
  public static IllegalStateException blame(String who, Thread thread) {
    Throwable place = new Throwable(who + " stands here");
    place.setStackTrace(thread.getStackTrace());
    List<String> lines = SourceLines.in(place.getStackTrace());
    return new IllegalStateException(
        who
            + (thread.getState() == Thread.State.RUNNABLE
                ? " does not come back to the database"
                : " is blocked outside the database")
            + (lines.isEmpty() ? "" : ", at " + lines.get(0))
            + ". It may be waiting for something that a paused task has, such as a monitor, a latch, a shared connection or the last connection of a pool.",
        place);
  }
}
