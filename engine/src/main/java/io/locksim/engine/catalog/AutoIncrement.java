package io.locksim.engine.catalog;

import java.util.concurrent.atomic.AtomicLong;

/** A table's AUTO_INCREMENT counter. Values are unsigned, and are never given back. Thread-safe. */
public final class AutoIncrement {
  private final AtomicLong next = new AtomicLong(1);

  /** The least value that has not been handed out. */
  public long peek() {
    return next.get();
  }

  /** For DDL and recovery. */
  public void reset(long value) {
    next.set(value);
  }

  /** Reserves so many values of the series {@code offset + n * step}, and returns the first. */
  public long reserve(long count, long step, long offset) {
    while (true) {
      long current = next.get();
      long first = firstInSeries(current, step, offset);
      long after = first + count * step;
      if (next.compareAndSet(current, Long.compareUnsigned(after, first) < 0 ? -1 : after))
        return first;
    }
  }

  /** Makes later values greater than one that a row was given. */
  public void raiseAbove(long value) {
    long after = value == -1 ? -1 : value + 1;
    for (long current = next.get();
        Long.compareUnsigned(current, after) < 0;
        current = next.get()) {
      if (next.compareAndSet(current, after)) return;
    }
  }

  /** The first value of the series that is at least {@code least}. */
  public static long firstInSeries(long least, long step, long offset) {
    if (step == 1) return least;
    long start = offset > step ? 1 : offset;
    return least + Math.floorMod(start - Long.remainderUnsigned(least, step), step);
  }
}
