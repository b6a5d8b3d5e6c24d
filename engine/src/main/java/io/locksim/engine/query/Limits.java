package io.locksim.engine.query;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The end of a query: its sort, OFFSET and LIMIT. Immutable. */
public final class Limits implements RowProducer {
  private final RowProducer input;
  private final @Nullable RowOrder order;
  private final @Nullable ToLongFunction<Frame> count;
  private final @Nullable ToLongFunction<Frame> offset;
  private final boolean setsFoundRows;
  private final boolean countsAll;

  private Limits(
      RowProducer input,
      @Nullable RowOrder order,
      Query.@Nullable Limit limit,
      ExpressionBinder binder,
      boolean setsFoundRows,
      boolean countsAll) {
    this.input = input;
    this.order = order;
    this.setsFoundRows = setsFoundRows;
    this.countsAll = countsAll;
    count = limit == null ? null : amount(limit.count(), binder);
    offset = limit == null || limit.offset() == null ? null : amount(limit.offset(), binder);
  }

  /** Binds a count or an offset. The greatest that MySQL allows is as good as the greatest long. */
  public static ToLongFunction<Frame> amount(Expr expr, ExpressionBinder binder) {
    Evaluator amount = binder.bind(expr);
    boolean unsigned = amount.type().usesAllBits();
    return new ToLongFunction<>() {
      @Override
      public long applyAsLong(Frame frame) {
        Object value = amount.eval(frame);
        if (value instanceof Long whole && (whole >= 0 || unsigned))
          return whole < 0 ? Long.MAX_VALUE : whole;
        if (value instanceof BigDecimal whole && whole.signum() >= 0 && whole.scale() <= 0)
          return (long) whole.doubleValue();
        // The client writes a parameter into the text, where MySQL's grammar allows only digits.
        throw SyntaxErrors.PARSE.error(Values.literal(value, amount.type()), 1);
      }
    };
  }

  /** {@code countsAll} is SQL_CALC_FOUND_ROWS, which reads on past the limit. */
  static RowProducer finish(
      RowProducer input,
      @Nullable RowOrder order,
      Query.@Nullable Limit limit,
      ExpressionBinder binder,
      Purpose purpose,
      boolean countsAll) {
    return new Limits(
        input,
        order,
        limit,
        binder,
        (purpose == Purpose.RESULT || purpose == Purpose.STORE) && limit != null,
        countsAll);
  }

  /** The input is stopped at the last row needed, and with LIMIT 0 is never started. */
  @Override
  public boolean produce(Frame frame, Sink sink) {
    long wanted = count == null ? Long.MAX_VALUE : count.applyAsLong(frame);
    long skipped = offset == null ? 0 : offset.applyAsLong(frame);
    Cut cut =
        new Cut(
            frame.session, sink, skipped, wanted + skipped < 0 ? Long.MAX_VALUE : wanted + skipped);
    if (wanted > 0 || countsAll) {
      if (order == null) input.produce(frame, cut);
      else
        Sorting.giveAll(
            Sorting.first(countsAll ? Long.MAX_VALUE : cut.end, input, order, frame), frame, cut);
    }
    if (setsFoundRows) frame.session.history().foundRows = cut.seen;
    return !cut.refused;
  }

  /** Passes on the rows between two positions. For one thread. */
  private final class Cut implements Sink {
    final Session session;
    final Sink sink;
    final long start;
    final long end;
    long seen;
    boolean refused;

    Cut(Session session, Sink sink, long start, long end) {
      this.session = session;
      this.sink = sink;
      this.start = start;
      this.end = end;
    }

    @Override
    public boolean accept(@Nullable Object[] row) {
      seen++;
      if (seen <= start && order == null) session.discardRow();
      if (seen > start && seen <= end) refused = !sink.accept(row);
      return !refused && (seen < end || countsAll);
    }
  }
}
