package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.Rounded;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Queries inside expressions. One that reads nothing from outside runs once in an execution. */
final class Subqueries {
  private Subqueries() {}

  /** Binds a subquery of any form, or a comparison that has a subquery for a row. */
  static Evaluator bind(Expr expr, Block block, ExpressionBinder binder) {
    Binding binding = block.binding();
    if (expr instanceof Expr.Quantified comparison)
      return QuantifiedSubquery.bind(comparison, block, binder);
    if (expr instanceof Expr.Binary comparison) return compareRows(comparison, block, binder);
    if (expr instanceof Expr.Exists exists) {
      QueryPlan plan = plan(exists.query(), block, Purpose.EXISTENCE);
      return once(
          plan,
          binding,
          Evaluator.of(
              SqlType.BOOLEAN,
              false,
              frame -> Values.of(!plan.rows().produce(frame, row -> false))));
    }
    if (!(expr instanceof Expr.Subquery subquery))
      throw SqlError.unsupported(expr.getClass().getSimpleName() + " in this place");
    List<Evaluator> values = onlyRow(subquery, block);
    if (values.size() != 1) throw QueryErrors.OPERAND_COLUMNS.error(1);
    return values.get(0);
  }

  /** Whether a comparison may have a subquery for a row. */
  static boolean comparesRows(Expr.Binary comparison) {
    Expr left = comparison.left();
    Expr right = comparison.right();
    return left instanceof Expr.Subquery
        ? right instanceof Expr.Subquery || right instanceof Expr.Row
        : left instanceof Expr.Row && right instanceof Expr.Subquery;
  }

  static QueryPlan plan(Query query, Block block, Purpose purpose) {
    return dependOn(
        QueryPlanner.plan(block.context().inside(block, "SUBQUERY"), query, purpose),
        block.binding());
  }

  static QueryPlan dependOn(QueryPlan plan, Binding binding) {
    binding.dependOn(plan.footprint().union(Footprint.SUBQUERY));
    return plan;
  }

  /** The parts of a row, of a subquery's only row, or of a single value. */
  static List<Bound> parts(Expr expr, Block block, ExpressionBinder binder) {
    List<Bound> parts = new ArrayList<>();
    if (expr instanceof Expr.Subquery subquery) {
      Footprint enclosing = block.binding().beginFootprint();
      List<Evaluator> values = onlyRow(subquery, block);
      Footprint footprint = block.binding().endFootprint(enclosing);
      block.binding().dependOn(footprint);
      for (Evaluator value : values) parts.add(new Bound(value, footprint));
    } else {
      for (Expr part : expr instanceof Expr.Row row ? row.values() : List.of(expr))
        parts.add(binder.bound(part));
    }
    return parts;
  }

  /** The comparison of two rows, or of two values. */
  static Evaluator compare(List<Bound> left, Operator operator, List<Bound> right) {
    if (left.size() != right.size()) throw QueryErrors.OPERAND_COLUMNS.error(left.size());
    return left.size() == 1
        ? Comparison.evaluator(left.get(0).evaluator(), operator, right.get(0).evaluator())
        : Comparison.rows(evaluators(left), operator, evaluators(right));
  }

  private static List<Evaluator> evaluators(List<Bound> parts) {
    return parts.stream().map(Bound::evaluator).toList();
  }

  private static Evaluator compareRows(
      Expr.Binary comparison, Block block, ExpressionBinder binder) {
    return compare(
        parts(comparison.left(), block, binder),
        comparison.operator(),
        parts(comparison.right(), block, binder));
  }

  /** Each column of a query that gives one row, or NULL for each if it gives none. */
  private static List<Evaluator> onlyRow(Expr.Subquery subquery, Block block) {
    QueryPlan plan = plan(subquery.query(), block, Purpose.VALUE);
    boolean constant = plan.footprint().isConstant();
    int slot = block.binding().newRowSlot();
    List<Evaluator> values = new ArrayList<>();
    for (ResultColumn column : plan.columns()) {
      int position = values.size();
      Evaluator value =
          Evaluator.of(
              column.type(),
              true,
              frame -> {
                if (!constant || frame.rows[slot] == null) frame.rows[slot] = fetch(plan, frame);
                return frame.rows[slot][position];
              });
      values.add(
          column.type().carrier() == Carrier.DECIMAL
              ? Rounded.of(value)
              : plan.labelled(value, position));
    }
    return values;
  }

  private static @Nullable Object[] fetch(QueryPlan plan, Frame frame) {
    List<@Nullable Object[]> rows = new ArrayList<>(2);
    if (!plan.rows().produce(frame, row -> rows.add(row) && rows.size() < 2)) {
      if (!frame.session.isIgnoring()) throw QueryErrors.SUBQUERY_ROWS.error();
      frame.session.warn(QueryErrors.SUBQUERY_ROWS);
      rows.clear();
    }
    return rows.isEmpty() ? new Object[plan.columns().size()] : rows.get(0);
  }

  /** For a value that is never NULL. */
  private static Evaluator once(QueryPlan plan, Binding binding, Evaluator value) {
    if (!plan.footprint().isConstant()) return value;
    int slot = binding.newStateSlot();
    return Evaluator.of(
        value.type(),
        false,
        frame -> {
          if (frame.state[slot] == null) frame.state[slot] = value.eval(frame);
          return frame.state[slot];
        });
  }
}
