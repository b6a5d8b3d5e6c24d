package io.locksim.engine.model;

/** A SHOW statement. */
public sealed interface Show extends Command {
  record ProcessList(boolean full) implements Show {}

  record InnodbStatus() implements Show {}

  record Warnings() implements Show {}
}
