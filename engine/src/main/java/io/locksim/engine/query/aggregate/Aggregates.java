package io.locksim.engine.query.aggregate;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.KeyTable;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The aggregate functions. */
public final class Aggregates {
  private enum Definition {
    AVG,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    COUNT,
    GROUP_CONCAT,
    JSON_ARRAYAGG,
    JSON_OBJECTAGG,
    MAX,
    MIN,
    STD,
    STDDEV,
    STDDEV_POP,
    STDDEV_SAMP,
    SUM,
    VARIANCE,
    VAR_POP,
    VAR_SAMP
  }

  private Aggregates() {}

  public static List<String> names() {
    return Stream.of(Definition.values()).map(Definition::name).toList();
  }

  /** Whether MySQL sorts the rows in order to group them for this call. */
  public static boolean groupsBySorting(Expr.Aggregate call) {
    return switch (Definition.valueOf(call.name())) {
      case GROUP_CONCAT, JSON_ARRAYAGG, JSON_OBJECTAGG -> true;
      case MIN, MAX -> false;
      default -> call.distinct();
    };
  }

  public static Aggregate bind(Expr.Aggregate call, ExpressionBinder binder) {
    Definition function = Definition.valueOf(call.name());
    List<Evaluator> arguments = binder.bind(call.arguments());
    if (arguments.isEmpty()) return new Aggregate(SqlType.BIGINT, false, RowCount::new);
    Evaluator first = arguments.get(0);
    return switch (function) {
      case COUNT ->
          call.distinct()
              ? distinct(new Aggregate(SqlType.BIGINT, false, RowCount::new), arguments)
              : new Aggregate(SqlType.BIGINT, false, () -> new ValueCount(first));
      case SUM, AVG -> {
        Evaluator number = Casts.numeric(first);
        Aggregate all =
            function == Definition.SUM ? Sums.sum(number) : Sums.average(number, binder.binding());
        yield call.distinct() ? distinct(all, List.of(number)) : all;
      }
      case MIN -> extreme(first, -1).derivedFrom(arguments);
      case MAX -> extreme(first, 1).derivedFrom(arguments);
      case BIT_AND -> BitAggregates.of(first, -1, (a, b) -> a & b);
      case BIT_OR -> BitAggregates.of(first, 0, (a, b) -> a | b);
      case BIT_XOR -> BitAggregates.of(first, 0, (a, b) -> a ^ b);
      case STD, STDDEV, STDDEV_POP -> Spread.of(first, false, true);
      case STDDEV_SAMP -> Spread.of(first, true, true);
      case VARIANCE, VAR_POP -> Spread.of(first, false, false);
      case VAR_SAMP -> Spread.of(first, true, false);
      case GROUP_CONCAT -> GroupConcat.of(call, arguments, binder).derivedFrom(arguments);
      case JSON_ARRAYAGG -> JsonAggregates.array(first);
      case JSON_OBJECTAGG -> JsonAggregates.object(first, arguments.get(1));
    };
  }

  /** Shows an aggregate only the first row with each combination of values, none of them NULL. */
  private static Aggregate distinct(Aggregate all, List<Evaluator> arguments) {
    KeyTable.Shape shape = KeyTable.Shape.of(arguments);
    return new Aggregate(
        all.type(),
        all.nullable(),
        () ->
            new Accumulator() {
              private final Accumulator inner = all.start().get();
              private final KeyTable seen = shape.newTable();
              private final @Nullable Object[] values = new Object[arguments.size()];

              @Override
              public void add(Frame frame) {
                for (int i = 0; i < values.length; i++) {
                  values[i] = arguments.get(i).eval(frame);
                  if (values[i] == null) return;
                }
                if (seen.add(values)) inner.add(frame);
              }

              @Override
              public @Nullable Object result(Frame frame) {
                return inner.result(frame);
              }
            });
  }

  /** An ENUM or a SET is compared by its text here, though it sorts by its number. */
  private static Aggregate extreme(Evaluator argument, int sign) {
    Evaluator compared =
        argument.type().labels().isEmpty() ? argument.unrounded() : Casts.toText(argument);
    Comparator<Object> order = Values.order(compared.type());
    return new Aggregate(
        compared.type().equals(SqlType.BOOLEAN) ? SqlType.ONE_DIGIT : compared.type(),
        true,
        () ->
            new Accumulator.OfValues(compared) {
              private @Nullable Object best;

              @Override
              void accept(Object value) {
                if (best == null || Integer.signum(order.compare(value, best)) == sign)
                  best = value;
              }

              @Override
              public @Nullable Object result(Frame frame) {
                return best;
              }
            });
  }

  private static final class RowCount extends Accumulator {
    private long count;

    @Override
    public void add(Frame frame) {
      count++;
    }

    @Override
    public Object result(Frame frame) {
      return count;
    }
  }

  private static final class ValueCount extends Accumulator.OfValues {
    private long count;

    ValueCount(Evaluator argument) {
      super(argument);
    }

    @Override
    void accept(Object value) {
      count++;
    }

    @Override
    public Object result(Frame frame) {
      return count;
    }
  }
}
