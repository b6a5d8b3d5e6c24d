package io.locksim.engine.wait;

import java.util.concurrent.locks.ReentrantLock;

/**
 * A lock for short critical sections. It spins a little first, since parking costs far more than
 * they do.
 */
public final class Mutex {
  private static final int SPINS = 2000;

  private final ReentrantLock lock = new ReentrantLock();

  public void lock() {
    if (!lock.tryLock()) contend();
  }

  public void unlock() {
    lock.unlock();
  }

  private void contend() {
    for (int i = 0; i < SPINS; i++) {
      Thread.onSpinWait();
      if (!lock.isLocked() && lock.tryLock()) return;
    }
    lock.lock();
  }
}
