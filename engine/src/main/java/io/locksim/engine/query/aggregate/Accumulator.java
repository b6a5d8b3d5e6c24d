package io.locksim.engine.query.aggregate;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import org.jspecify.annotations.Nullable;

/** The state of an aggregate over one group. For one thread. */
public abstract class Accumulator {
  /** Takes the frame's current row. */
  public abstract void add(Frame frame);

  /** The value so far. More rows may follow. */
  public abstract @Nullable Object result(Frame frame);

  /** One that has a single argument, and skips the rows where that is NULL. */
  abstract static class OfValues extends Accumulator {
    private final Evaluator argument;

    OfValues(Evaluator argument) {
      this.argument = argument;
    }

    @Override
    public final void add(Frame frame) {
      Object value = argument.eval(frame);
      if (value != null) accept(value);
    }

    abstract void accept(Object value);
  }
}
