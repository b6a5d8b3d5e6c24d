package io.locksim.testing.internal.search;

import io.locksim.engine.session.Request;
import io.locksim.testing.internal.run.Turn;

/** The errors for a program that does not do the same in the same schedule. */
final class NotRepeatable {
  private static final String ADVICE =
      ". Each schedule runs the tasks again, so they must do the same whenever the database answers the same:"
          + " seed random numbers, and reset counters, caches and blocks of ids in the set-up.";

  private NotRepeatable() {}

  static IllegalStateException task(String name, String how) {
    return new IllegalStateException("Task " + name + " does not repeat itself: " + how + ADVICE);
  }

  static IllegalStateException turn(String name, Turn before, Turn now) {
    String first = textOf(before);
    String second = textOf(now);
    return task(
        name,
        first.equals(second)
            ? first + " reached other rows than at the same point of an earlier run"
            : "it ran " + first + ", and at the same point of a later run " + second);
  }

  static IllegalStateException outcome(String how) {
    return new IllegalStateException("A task does not repeat itself: " + how + ADVICE);
  }

  private static String textOf(Turn turn) {
    Request statement = turn.statement();
    return statement == null ? "no statement" : "'" + statement.text() + "'";
  }
}
