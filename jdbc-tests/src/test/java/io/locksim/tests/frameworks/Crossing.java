package io.locksim.tests.frameworks;

import io.locksim.tests.jdbc.EmptyDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/**
 * Makes two transactions deadlock: each takes its first lock before either asks for its second.
 * Thread-safe.
 */
final class Crossing {
  /**
   * One of the two transactions. It changes row {@code first}, calls {@link #meet}, and changes the
   * other.
   */
  interface Side {
    void run(int first, int second) throws Exception;
  }

  private final CountDownLatch firstLocks = new CountDownLatch(2);

  /** Waits for the other side, the first time; a retry goes straight through. */
  void meet() {
    firstLocks.countDown();
    try {
      firstLocks.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs both sides, and returns what they threw. */
  List<Throwable> run(Side side) throws InterruptedException {
    List<Future<?>> sides =
        List.of(
            EmptyDatabase.inBackground(
                () -> {
                  side.run(1, 2);
                  return null;
                }),
            EmptyDatabase.inBackground(
                () -> {
                  side.run(2, 1);
                  return null;
                }));
    List<Throwable> failures = new ArrayList<>();
    for (Future<?> each : sides) {
      try {
        each.get();
      } catch (ExecutionException e) {
        failures.add(e.getCause());
      }
    }
    return failures;
  }
}
