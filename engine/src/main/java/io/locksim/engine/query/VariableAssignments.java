package io.locksim.engine.query;

import io.locksim.engine.bind.Expressions;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @v := ...} does to a plan. Queries that number rows or walk a tree with it rely on
 * MySQL merging no derived table then, and on testing each row against the variable's newest value.
 */
final class VariableAssignments {
  private VariableAssignments() {}

  static boolean occurIn(Query.Select select) {
    for (Query.Item item : select.items()) {
      if (item instanceof Query.Value value && occurIn(value.expr())) return true;
    }
    return occurIn(select.where()) || occurIn(select.having()) || occurIn(select.from());
  }

  /** A condition on variables alone would otherwise be tested once, before the first row. */
  static List<Condition> testedForEachRow(List<Condition> where, Query.Select select) {
    List<Condition> result = where;
    for (int i = 0; i < where.size(); i++) {
      Condition condition = where.get(i);
      if (!condition.footprint().isConstant()
          || !Expressions.contains(condition.expr(), Expr.UserVariable.class::isInstance)
          || !occurIn(select)) continue;
      result = new ArrayList<>(result);
      result.set(
          i,
          new Condition(
              condition.expr(), condition.binder(), condition.test(), Footprint.VOLATILE));
    }
    return result;
  }

  private static boolean occurIn(@Nullable From from) {
    if (from instanceof From.Join join) return occurIn(join.left()) || occurIn(join.right());
    return from instanceof From.Derived derived
        && derived.query() instanceof Query.Select select
        && occurIn(select);
  }

  private static boolean occurIn(@Nullable Expr expr) {
    return expr != null
        && Expressions.contains(
            expr,
            part ->
                part instanceof Expr.AssignVariable
                    || (part instanceof Expr.Subquery subquery
                        && subquery.query() instanceof Query.Select select
                        && occurIn(select)));
  }
}
