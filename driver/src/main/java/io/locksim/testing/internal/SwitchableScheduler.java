package io.locksim.testing.internal;

import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Scheduler;
import io.locksim.engine.wait.Wait;

/**
 * The scheduler of normal use, until another takes over. Thread-safe; a change of hands happens
 * only while nobody waits.
 */
public final class SwitchableScheduler implements Scheduler {
  private final Scheduler normal;
  private volatile Scheduler current;

  SwitchableScheduler(Scheduler normal) {
    this.normal = normal;
    current = normal;
  }

  public void handTo(Scheduler other) {
    current = other;
  }

  public void takeBack() {
    current = normal;
  }

  @Override
  public long nanoTime() {
    return current.nanoTime();
  }

  @Override
  public long epochMicros() {
    return current.epochMicros();
  }

  @Override
  public void await(Wait wait) {
    current.await(wait);
  }

  @Override
  public void settled(Actor waker, Wait wait) {
    current.settled(waker, wait);
  }

  @Override
  public void endTurn(Actor actor) {
    current.endTurn(actor);
  }

  @Override
  public boolean hasWoken(Actor actor) {
    return current.hasWoken(actor);
  }

  @Override
  public void beforeLockRequest(Actor actor) {
    current.beforeLockRequest(actor);
  }

  @Override
  public void metadataLockRequested(Actor actor, boolean ordinary) {
    current.metadataLockRequested(actor, ordinary);
  }
}
