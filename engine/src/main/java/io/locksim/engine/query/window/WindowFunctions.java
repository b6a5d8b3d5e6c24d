package io.locksim.engine.query.window;

import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Expressions;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.CommonType;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.query.aggregate.Accumulator;
import io.locksim.engine.query.aggregate.Aggregate;
import io.locksim.engine.query.aggregate.Aggregates;
import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The window functions, and aggregates over a window. */
public final class WindowFunctions {
  private enum Definition {
    CUME_DIST(0, 0),
    DENSE_RANK(0, 0),
    FIRST_VALUE(1, 1),
    LAG(1, 3),
    LAST_VALUE(1, 1),
    LEAD(1, 3),
    NTH_VALUE(2, 2),
    NTILE(1, 1),
    PERCENT_RANK(0, 0),
    RANK(0, 0),
    ROW_NUMBER(0, 0);

    final int fewest;
    final int most;

    Definition(int fewest, int most) {
      this.fewest = fewest;
      this.most = most;
    }
  }

  private WindowFunctions() {}

  /** Without the aggregates. */
  public static List<String> names() {
    return Stream.of(Definition.values()).map(Definition::name).toList();
  }

  /** The function's name as errors give it. */
  public static String nameOf(Expr.Over over) {
    return (over.function() instanceof Expr.Aggregate call
            ? call.name()
            : ((Expr.Call) over.function()).name())
        .toLowerCase(Locale.ROOT);
  }

  public static WindowFunction bind(Expr.Over over, ExpressionBinder binder) {
    if (over.function() instanceof Expr.Aggregate call) return aggregate(call, binder);
    Expr.Call call = (Expr.Call) over.function();
    Definition function = names().contains(call.name()) ? Definition.valueOf(call.name()) : null;
    if (function == null
        || call.arguments().size() < function.fewest
        || call.arguments().size() > function.most) throw SyntaxErrors.PARSE.error("OVER", 1);
    List<Evaluator> arguments = binder.bind(call.arguments());
    return switch (function) {
      case ROW_NUMBER -> rank(partition -> row -> row + 1L);
      case RANK -> rank(partition -> row -> partition.peersStart(row) + 1L);
      case DENSE_RANK -> rank(partition -> row -> partition.peerGroup(row) + 1L);
      case PERCENT_RANK ->
          new WindowFunction(
              SqlType.DOUBLE,
              false,
              partition -> row -> partition.peersStart(row) / Math.max(1.0, partition.size() - 1));
      case CUME_DIST ->
          new WindowFunction(
              SqlType.DOUBLE,
              false,
              partition -> row -> partition.peersEnd(row) / (double) partition.size());
      case NTILE -> ntile(count(over, 0, 1, binder));
      case LAG -> shifted(over, arguments, -1, binder);
      case LEAD -> shifted(over, arguments, 1, binder);
      case FIRST_VALUE -> inFrame(arguments.get(0), 0, false);
      case LAST_VALUE -> inFrame(arguments.get(0), 0, true);
      case NTH_VALUE -> inFrame(arguments.get(0), count(over, 1, 1, binder) - 1, false);
    };
  }

  private static WindowFunction rank(WindowFunction.Body body) {
    return new WindowFunction(SqlType.UNSIGNED_BIGINT, false, body);
  }

  /** The first tiles have one row more than the rest. */
  private static WindowFunction ntile(long tiles) {
    return new WindowFunction(
        SqlType.UNSIGNED_BIGINT,
        false,
        partition -> {
          long small = partition.size() / tiles;
          long larger = partition.size() % tiles;
          return row ->
              1 + (row < larger * (small + 1) ? row / (small + 1) : (row - larger) / small);
        });
  }

  private static WindowFunction shifted(
      Expr.Over over, List<Evaluator> arguments, int direction, ExpressionBinder binder) {
    long distance = direction * (arguments.size() > 1 ? count(over, 1, 0, binder) : 1);
    Evaluator given = arguments.size() > 2 ? arguments.get(2) : new Constant(null, SqlType.NULL);
    SqlType type = CommonType.of(List.of(arguments.get(0), given), "case");
    Evaluator value = CommonType.widen(arguments.get(0), type);
    Evaluator otherwise = CommonType.widen(given, type);
    return new WindowFunction(
        type,
        value.nullable() || given.nullable(),
        partition ->
            row -> {
              long other = row + distance;
              return other >= 0 && other < partition.size()
                  ? value.eval(partition.at((int) other))
                  : otherwise.eval(partition.at(row));
            });
  }

  private static WindowFunction inFrame(Evaluator argument, long skipped, boolean fromEnd) {
    SqlType type = CommonType.of(List.of(argument), "case");
    Evaluator value = CommonType.widen(argument, type);
    return new WindowFunction(
        type,
        true,
        partition ->
            row -> {
              int start = partition.frameStart(row);
              int end = partition.frameEnd(row);
              return skipped >= end - start
                  ? null
                  : value.eval(partition.at(fromEnd ? end - 1 : start + (int) skipped));
            });
  }

  /** While a frame's start stays where it is, each row is added only once. */
  private static WindowFunction aggregate(Expr.Aggregate call, ExpressionBinder binder) {
    if (call.name().equals("GROUP_CONCAT"))
      throw QueryErrors.NOT_IN_MYSQL.error("group_concat as window function");
    if (call.distinct() && Aggregates.groupsBySorting(call))
      throw QueryErrors.NOT_IN_MYSQL.error("<window function>(DISTINCT ..)");
    Aggregate aggregate = Aggregates.bind(call, binder);
    return new WindowFunction(
        aggregate.type(),
        aggregate.nullable(),
        partition ->
            new IntFunction<@Nullable Object>() {
              private Accumulator accumulator = aggregate.start().get();
              private int start;
              private int end;
              private @Nullable Object result;

              @Override
              public @Nullable Object apply(int row) {
                int newStart = partition.frameStart(row);
                int newEnd = Math.max(newStart, partition.frameEnd(row));
                if (row > 0 && newStart == start && newEnd == end) return result;
                if (newStart != start || newEnd < end) {
                  accumulator = aggregate.start().get();
                  start = newStart;
                  end = newStart;
                }
                while (end < newEnd) accumulator.add(partition.at(end++));
                result = accumulator.result(partition.at(row));
                if (result instanceof BigDecimal exact)
                  result = exact.setScale(aggregate.type().scale(), RoundingMode.HALF_UP);
                return result;
              }
            });
  }

  /** An argument that must be a whole number, and the same for all rows. */
  private static long count(Expr.Over over, int position, long least, ExpressionBinder binder) {
    Object value = WindowFrame.constant(Expressions.operands(over).get(position), binder);
    if (!(value instanceof Long count) || count < least)
      throw QueryErrors.WRONG_ARGUMENTS.error(nameOf(over));
    return Math.min(count, Integer.MAX_VALUE);
  }
}
