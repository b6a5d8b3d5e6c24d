package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** SET. SET TRANSACTION is the assignments that it stands for. */
public record SetVariables(List<Setting> settings) implements Command {
  /** One assignment. */
  public sealed interface Setting {}

  public record OfUser(String name, Expr value) implements Setting {}

  /**
   * A bare word as the value, such as ON, is a string literal. The scope is unstated only in {@code
   * SET @@name} and SET TRANSACTION, which for a transaction's characteristics mean "the next one".
   */
  public record OfSystem(VariableScope scope, String name, Expr value) implements Setting {}

  /** SET NAMES. A null stands for the default. */
  public record Names(@Nullable String charset, @Nullable String collation) implements Setting {}

  /** SET CHARACTER SET. A null stands for DEFAULT. */
  public record CharacterSet(@Nullable String charset) implements Setting {}
}
