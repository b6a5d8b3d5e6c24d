package io.locksim.engine.plan;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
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
