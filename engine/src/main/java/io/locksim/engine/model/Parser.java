package io.locksim.engine.model;

import io.locksim.engine.value.SqlModes;

/** The front end, for the engine's own use: stored definitions and built-in views are SQL text. */
public interface Parser {
  /** Parses one statement, leaving its literals in place. Each {@code ?} is a parameter. */
  Command parse(String sql, SqlModes modes);

  /**
   * The same for a view that was read from a file. An earlier release may have let through forms
   * that MySQL rejects, and those still mean what they did.
   */
  Command parseStored(String sql, SqlModes modes);

  Expr parseExpression(String sql, SqlModes modes);

  /** The number of {@code ?} marks in a statement. */
  int parameterCount(String sql, SqlModes modes);
}
