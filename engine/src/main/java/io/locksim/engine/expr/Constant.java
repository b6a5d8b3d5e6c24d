package io.locksim.engine.expr;

import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

/** A value that is known when the plan is made. */
public final class Constant extends Evaluator {
  private final @Nullable Object value;

  public Constant(@Nullable Object value, SqlType type) {
    super(type, value == null);
    this.value = value;
  }

  public @Nullable Object value() {
    return value;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return value;
  }
}
