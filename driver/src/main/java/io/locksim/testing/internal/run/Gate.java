package io.locksim.testing.internal.run;

import java.util.concurrent.locks.LockSupport;

/**
 * Where one thread waits for the baton. All that the opener did happens before the owner goes on.
 */
final class Gate {

  private final Thread owner;
  private volatile boolean open;

  Gate(Thread owner) {
    this.owner = owner;
  }

  void open() {
    open = true;
    LockSupport.unpark(owner);
  }

  /** Waits for as long as it takes, and keeps an interruption for later. */
  void pass() {
    boolean interrupted = false;
    while (!passWithin(Long.MAX_VALUE)) interrupted |= Thread.interrupted();
    if (interrupted) owner.interrupt();
  }

  /** Gives up, too, if the thread is interrupted. */
  boolean passWithin(long nanos) {

    long start = System.nanoTime();
    for (long left = nanos; !open; left = nanos - (System.nanoTime() - start)) {
      if (left <= 0 || owner.isInterrupted()) return false;
      LockSupport.parkNanos(this, left);
    }
    open = false;
    return true;
  }
}
