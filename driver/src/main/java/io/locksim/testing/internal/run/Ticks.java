package io.locksim.testing.internal.run;

import io.locksim.engine.session.Session;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.wait.Scheduler;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The clocks of a search. Every schedule starts at the same time of day, and each statement that
 * asks for it is a millisecond later than the last. Timeouts go by a clock that moves only when
 * everybody waits. Thread-safe.
 */
final class Ticks {
  private static final long TICK_MICROS = 1000;

  private final long startMicros;
  private final AtomicLong micros;
  private final AtomicLong nanos;

  Ticks(Scheduler real) {
    startMicros = real.epochMicros();
    micros = new AtomicLong(startMicros);
    nanos = new AtomicLong(real.nanoTime());
  }

  /** Whether the session has fixed its own time, with SET timestamp. */
  static boolean isStopped(Session session) {
    return session.get(SystemVariables.TIMESTAMP) != 0;
  }

  void rewind() {
    micros.set(startMicros);
  }

  void skipMicros(long span) {
    micros.addAndGet(span);
  }

  long startMicros() {
    return startMicros;
  }

  /** The latest reading. */
  long micros() {
    return micros.get();
  }

  long nextMicros() {
    return micros.addAndGet(TICK_MICROS);
  }

  long nanos() {
    return nanos.get();
  }

  void skipNanos(long span) {
    nanos.addAndGet(span);
  }
}
