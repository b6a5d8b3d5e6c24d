package io.locksim.engine.model;

import java.util.List;

/** A statement about the statements that a session has prepared by name. */
public sealed interface Prepared extends Command {
  /** PREPARE. The text is a string literal, a parameter or a user variable. */
  record Prepare(String name, Expr text) implements Prepared {}

  /** EXECUTE, with the user variables after USING. */
  record Execute(String name, List<String> variables) implements Prepared {}

  record Deallocate(String name) implements Prepared {}
}
