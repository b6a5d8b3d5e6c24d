package io.locksim.engine.query;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.RowProducer;
import java.util.function.ToLongFunction;

/** LIMIT and OFFSET. */
public final class Limits {
  private Limits() {}

  /** Binds a count or an offset. */
  public static ToLongFunction<Frame> amount(Expr expr, ExpressionBinder binder) {
    Evaluator amount = Casts.toDouble(binder.bind(expr));
    return frame -> {
      if (!(amount.eval(frame) instanceof Double value) || value < 0)
        throw QueryErrors.WRONG_ARGUMENTS.error("LIMIT");
      return value.longValue();
    };
  }

  /** The input is stopped at the last row needed, and with LIMIT 0 is never started. */
  static RowProducer limited(RowProducer input, Query.Limit limit, ExpressionBinder binder) {
    ToLongFunction<Frame> count = amount(limit.count(), binder);
    ToLongFunction<Frame> offset =
        limit.offset() == null ? frame -> 0 : amount(limit.offset(), binder);
    return (frame, sink) -> {
      long wanted = count.applyAsLong(frame);
      long[] passed = {-offset.applyAsLong(frame)};
      boolean[] refused = {false};
      if (wanted > 0) {
        input.produce(
            frame,
            row -> {
              if (++passed[0] <= 0) return true;
              refused[0] = !sink.accept(row);
              return !refused[0] && passed[0] < wanted;
            });
      }
      return !refused[0];
    };
  }
}
