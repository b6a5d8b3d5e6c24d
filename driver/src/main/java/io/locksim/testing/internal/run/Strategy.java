package io.locksim.testing.internal.run;

/** Picks who runs next, for one schedule. Calls come one at a time, though on different threads. */
public interface Strategy {
  /** One of the tasks that can run, which are given as bits. */
  int choose(int enabled);

  /** Hears what the chosen task did. To throw ends the search. */
  default void played(Turn turn) {}
}
