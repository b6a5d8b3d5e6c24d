package io.locksim.engine.btree;

import java.util.concurrent.locks.AbstractQueuedLongSynchronizer;

/**
 * A short-lived, non-reentrant lock with three modes and a version stamp, all in one word.
 *
 * <pre>
 *        S    SX   X
 *   S    yes  yes  no
 *   SX   yes  no   no
 *   X    no   no   no
 * </pre>
 *
 * Each release of X moves the stamp on, so a reader may check the stamp in place of taking S.
 */
@SuppressWarnings("serial") // serializable only by descent
final class Latch extends AbstractQueuedLongSynchronizer {
  private static final long S = 1;
  private static final long SX = 1L << 24;
  private static final long X = 1L << 25;
  private static final long READERS = SX - 1;
  private static final long HOLDERS = READERS | SX | X;
  private static final long STAMP = ~(READERS | SX);
  private static final int SPINS = 64;

  private final TreeObserver observer;

  Latch(TreeObserver observer) {
    this.observer = observer;
  }

  void lockShared() {
    share(S);
  }

  void unlockShared() {
    releaseShared(S);
  }

  void lockSharedExclusive() {
    share(SX);
  }

  void unlockSharedExclusive() {
    releaseShared(SX);
  }

  void lockExclusive() {
    if (tryAcquire(X)) return;
    observer.latchWait();
    for (int i = 0; i < SPINS; i++) {
      Thread.onSpinWait();
      if (tryAcquire(X)) return;
    }
    acquire(X);
  }

  /** Adds X to the caller's SX. It cannot queue, for those ahead would be waiting for that SX. */
  @SuppressWarnings("ThreadPriorityCheck")
  void upgrade() {
    while (true) {
      long state = getState();
      assert (state & SX) != 0;
      if ((state & READERS) == 0 && compareAndSetState(state, state | X)) return;
      Thread.yield();
    }
  }

  void unlockExclusive() {
    release(X);
  }

  /** The present version, once no writer is at work. */
  long stamp() {
    long state = getState();
    if ((state & X) != 0) {
      lockShared();
      state = getState();
      unlockShared();
    }
    return state & STAMP;
  }

  /** Whether no writer has begun since the stamp was read. */
  boolean isUnchanged(long stamp) {
    return (getState() & STAMP) == stamp;
  }

  boolean isExclusive() {
    return (getState() & X) != 0;
  }

  private void share(long mode) {
    if (tryAcquireShared(mode) > 0) return;
    observer.latchWait();
    for (int i = 0; i < SPINS; i++) {
      Thread.onSpinWait();
      if (tryAcquireShared(mode) > 0) return;
    }
    acquireShared(mode);
  }

  @Override
  protected long tryAcquireShared(long mode) {
    long excluded = mode == S ? X : X | SX;
    while (true) {
      long state = getState();
      if ((state & excluded) != 0) return -1;
      if (compareAndSetState(state, state + mode)) return 1;
    }
  }

  @Override
  protected boolean tryReleaseShared(long mode) {
    while (true) {
      long state = getState();
      if (compareAndSetState(state, state - mode)) return mode == SX || (state & READERS) == S;
    }
  }

  @Override
  protected boolean tryAcquire(long mode) {
    long state = getState();
    return (state & HOLDERS) == 0 && compareAndSetState(state, state | X);
  }

  @Override
  protected boolean tryRelease(long mode) {
    assert isExclusive();
    setState(getState() + X); // clears the bit and carries into the version above it
    return true;
  }
}
