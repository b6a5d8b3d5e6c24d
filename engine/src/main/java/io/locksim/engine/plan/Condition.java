package io.locksim.engine.plan;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One operand of the AND in a WHERE or an ON.
 *
 * @param binder what bound it, which the planner asks for the evaluators of its parts
 */
public record Condition(Expr expr, ExpressionBinder binder, Evaluator test, Footprint footprint) {
  /** Binds a clause and splits it at its ANDs. */
  public static List<Condition> of(@Nullable Expr clause, ExpressionBinder binder) {
    List<Condition> conditions = new ArrayList<>();
    if (clause instanceof Expr.And and) {
      for (Expr operand : and.operands()) conditions.addAll(of(operand, binder));
    } else if (clause != null) {
      Bound bound = binder.bound(clause);
      conditions.add(
          new Condition(clause, binder, Casts.toCondition(bound.evaluator()), bound.footprint()));
    }
    return conditions;
  }

  /** Whether it is an IN or an EXISTS on a subquery, which MySQL runs as a join. */
  public boolean isSemijoin() {
    Expr test = expr instanceof Expr.Not not ? not.operand() : expr;
    return test instanceof Expr.Exists
        || (test instanceof Expr.Quantified in && in.operator() == Operator.EQUAL);
  }

  /** Columns that it tests in such a way that it is never true if one of them is NULL. */
  public List<Expr.Column> nullRejectedColumns() {
    List<Expr.Column> columns = new ArrayList<>(2);
    for (Expr operand : strictOperands(expr, false)) {
      if (operand instanceof Expr.Column column) columns.add(column);
    }
    return columns;
  }

  private static List<Expr> strictOperands(Expr test, boolean negated) {
    if (test instanceof Expr.Not not) return strictOperands(not.operand(), !negated);
    if (test instanceof Expr.Binary binary
        && binary.operator().isComparison()
        && binary.operator() != Operator.NULL_SAFE_EQUAL)
      return List.of(binary.left(), binary.right());
    if (test instanceof Expr.Like like) return List.of(like.operand(), like.pattern());
    if (test instanceof Expr.InList in) return List.of(in.operand());
    if (test instanceof Expr.Between between) return List.of(between.operand());
    if (test instanceof Expr.IsNull isNull) return negated ? List.of(isNull.operand()) : List.of();
    return List.of(test);
  }

  static Evaluator[] tests(List<Condition> conditions) {
    Evaluator[] tests = new Evaluator[conditions.size()];
    for (int i = 0; i < tests.length; i++) tests[i] = conditions.get(i).test();
    return tests;
  }

  static boolean allHold(Evaluator[] tests, Frame frame) {
    for (Evaluator test : tests) {
      if (!test.isTrue(frame)) return false;
    }
    return true;
  }
}
