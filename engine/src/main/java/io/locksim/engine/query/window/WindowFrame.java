package io.locksim.engine.query.window;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.Window;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bound ROWS or RANGE clause of a window. */
record WindowFrame(Edge start, Edge end) {
  /** Finds where the frame of a row starts, or the first row beyond it. */
  interface Edge {
    int locate(Partition partition, int row);
  }

  /** {@code order} is what the window's ORDER BY says, and {@code keys} is that bound. */
  static WindowFrame bind(
      String name,
      Window.@Nullable Extent extent,
      List<Query.SortKey> order,
      List<SortKey> keys,
      ExpressionBinder binder) {
    if (extent == null) return new WindowFrame((partition, row) -> 0, Partition::peersEnd);
    Window.Edge start = extent.start();
    Window.Edge end = extent.end();
    if (start.side() == Window.Side.FOLLOWING && start.offset() == null)
      throw QueryErrors.WINDOW_FRAME_START.error(name);
    if (end.side() == Window.Side.PRECEDING && end.offset() == null)
      throw QueryErrors.WINDOW_FRAME_END.error(name);
    if (start.side().compareTo(end.side()) > 0) throw QueryErrors.WINDOW_FRAME_ILLEGAL.error(name);
    if (extent.rows())
      return new WindowFrame(rows(name, start, 0, binder), rows(name, end, 1, binder));
    return new WindowFrame(
        range(name, start, false, order, keys, binder),
        range(name, end, true, order, keys, binder));
  }

  /**
   * The value of an expression that reads no column, which the plan is then made for; else null.
   */
  static @Nullable Object constant(Expr expr, ExpressionBinder binder) {
    Bound bound = binder.bound(expr);
    if (!bound.footprint().isConstant() || bound.footprint().hasSubquery()) return null;
    if (!(expr instanceof Expr.Literal)) binder.binding().useOnce();
    return bound.evaluator().eval(binder.binding().newFrame());
  }

  private static Edge unbounded(Window.Edge edge) {
    return edge.side() == Window.Side.PRECEDING
        ? (partition, row) -> 0
        : (partition, row) -> partition.size();
  }

  private static Edge rows(String name, Window.Edge edge, int beyond, ExpressionBinder binder) {
    if (edge.side() == Window.Side.CURRENT_ROW) return (partition, row) -> row + beyond;
    Expr offset = edge.offset();
    if (offset == null) return unbounded(edge);
    if (offset instanceof Expr.Interval) throw QueryErrors.WINDOW_ROWS_INTERVAL.error(name);
    if (!(constant(offset, binder) instanceof Long count) || count < 0)
      throw QueryErrors.WINDOW_FRAME_ILLEGAL.error(name);
    long shift =
        Math.min(count, Integer.MAX_VALUE) * (edge.side() == Window.Side.PRECEDING ? -1 : 1)
            + beyond;
    return (partition, row) -> (int) Math.max(0, Math.min(partition.size(), row + shift));
  }

  private static Edge range(
      String name,
      Window.Edge edge,
      boolean isEnd,
      List<Query.SortKey> order,
      List<SortKey> keys,
      ExpressionBinder binder) {
    Edge peers = isEnd ? Partition::peersEnd : Partition::peersStart;
    if (edge.side() == Window.Side.CURRENT_ROW) return peers;
    Expr offset = edge.offset();
    if (offset == null) return unbounded(edge);
    if (keys.size() != 1) throw QueryErrors.WINDOW_RANGE_ORDER.error(name);
    SortKey key = keys.get(0);
    boolean adds = (edge.side() == Window.Side.FOLLOWING) != key.descending();
    Comparison operands =
        Comparison.of(
            key.value(), limit(name, order.get(0).expr(), offset, adds, binder), Operator.LESS);
    Comparator<Object> ascending = Values.order(operands.type());
    return (partition, row) -> {
      Object limit = operands.right().eval(partition.at(row));
      if (limit == null) return peers.locate(partition, row);
      int low = 0;
      for (int high = partition.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        Object value = operands.left().eval(partition.at(middle));
        int comparison = value == null ? -1 : Integer.signum(ascending.compare(value, limit));
        if ((key.descending() ? -comparison : comparison) < (isEnd ? 1 : 0)) low = middle + 1;
        else high = middle;
      }
      return low;
    };
  }

  /** The key of the current row, moved by the offset. */
  private static Evaluator limit(
      String name, Expr key, Expr offset, boolean adds, ExpressionBinder binder) {
    SqlType type = binder.bind(key).type();
    Expr amount = offset instanceof Expr.Interval interval ? interval.amount() : offset;
    if (!binder.bound(amount).footprint().isConstant())
      throw QueryErrors.WINDOW_RANGE_NOT_CONSTANT.error(name);
    boolean temporal = type.carrier() == Carrier.DATE_TIME || type.carrier() == Carrier.TIME;
    boolean numeric =
        type.labels().isEmpty()
            && (type.carrier() == Carrier.LONG
                || type.carrier() == Carrier.DECIMAL
                || type.carrier() == Carrier.DOUBLE);
    if (!temporal && !numeric) throw QueryErrors.WINDOW_RANGE_ORDER.error(name);
    if (temporal != offset instanceof Expr.Interval)
      throw (temporal ? QueryErrors.WINDOW_RANGE_TEMPORAL : QueryErrors.WINDOW_RANGE_NUMERIC)
          .error(name);
    Object value = constant(amount, binder);
    if (value == null || (value instanceof Number number && number.doubleValue() < 0))
      throw QueryErrors.WINDOW_FRAME_ILLEGAL.error(name);
    if (temporal)
      return binder.bind(new Expr.Call(adds ? "DATE_ADD" : "DATE_SUB", List.of(key, offset)));
    // As a decimal, an integer near the end of its range cannot overflow.
    Expr wide = type.carrier() == Carrier.LONG ? new Expr.Cast(key, SqlType.decimal(20, 0)) : key;
    return binder.bind(new Expr.Binary(adds ? Operator.ADD : Operator.SUBTRACT, wide, offset));
  }
}
