package io.locksim.testing.internal.run;

/** Where a schedule may switch between tasks. */
public enum Grain {
  /**
   * As a scenario file does: between statements, and those that a statement wakes go on at once.
   */
  STATEMENTS,
  /**
   * Also before each lock request and each autocommit, and those who are woken may be overtaken.
   */
  LOCKS
}
