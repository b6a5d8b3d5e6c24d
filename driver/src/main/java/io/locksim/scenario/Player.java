package io.locksim.scenario;

import java.sql.SQLException;

/** Plays the steps of one scenario in turn. */
public interface Player extends AutoCloseable {
  /** What a scenario file calls its database. */
  String DATABASE = "replay";

  /** Throws if set-up fails, or if the step's connection still waits. */
  StepReport play(Scenario.Step step) throws SQLException;

  @Override
  void close() throws SQLException;
}
