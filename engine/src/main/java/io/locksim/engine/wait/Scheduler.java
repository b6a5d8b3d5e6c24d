package io.locksim.engine.wait;

/** Decides who runs when, and what time it is. No method that may block is called under a latch. */
public interface Scheduler {
  /** A monotonic clock, for timeouts. */
  long nanoTime();

  /** The time of day in microseconds since the epoch, for NOW() and its kin. */
  long epochMicros();

  /**
   * Blocks the wait's actor until the wait is settled and its turn has come. Returns with the wait
   * unsettled once its deadline has passed or the actor is interrupted.
   */
  void await(Wait wait);

  /** Hears that {@code waker} has settled a wait. A lock manager's mutex is held: never block. */
  void settled(Actor waker, Wait wait);

  /** Lets those run whom this actor has woken. Called when its statement ends. */
  void endTurn(Actor actor);

  /** Whether statements that this actor has woken have yet to resume. Purge waits for them. */
  boolean hasWoken(Actor actor);

  /** A point inside a statement, just before a lock request, at which another actor may run. */
  default void beforeLockRequest(Actor actor) {}

  /**
   * Hears of a request for a metadata lock. {@code ordinary} ones are those of queries and writes,
   * which never wait for each other.
   */
  default void metadataLockRequested(Actor actor, boolean ordinary) {}
}
