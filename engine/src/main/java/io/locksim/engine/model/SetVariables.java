package io.locksim.engine.model;

import java.util.List;

/**
 * SET. Its other forms, such as SET TRANSACTION and SET NAMES, are the assignments they stand for.
 */
public record SetVariables(List<Setting> settings) implements Command {
  /** One assignment. */
  public sealed interface Setting {}

  public record OfUser(String name, Expr value) implements Setting {}

  /**
   * A bare word as the value, such as ON, is a string literal. The scope is unstated only in {@code
   * SET @@name} and SET TRANSACTION, which for a transaction's characteristics mean "the next one".
   */
  public record OfSystem(VariableScope scope, String name, Expr value) implements Setting {}
}
