package io.locksim.engine.ddl;

import io.locksim.engine.bind.Expressions;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.StoredExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks into the expressions and queries of definitions. It does not enter subqueries. */
final class Syntax {
  private Syntax() {}

  /** The expression and all that it is made of, each before its parts. */
  static List<Expr> flatten(Expr root) {
    List<Expr> all = new ArrayList<>();
    collect(root, all);
    return all;
  }

  static boolean reads(StoredExpr expression, String column) {
    for (Expr part : flatten(expression.expr())) {
      if (part instanceof Expr.Column name && name.name().equalsIgnoreCase(column)) return true;
    }
    return false;
  }

  static boolean same(StoredExpr left, StoredExpr right) {
    return Expressions.same(
        left.expr(),
        right.expr(),
        (a, b) ->
            a instanceof Expr.Column one
                && b instanceof Expr.Column other
                && one.name().equalsIgnoreCase(other.name()));
  }

  /** The SELECT that names a query's columns. */
  static Query.@Nullable Select firstSelect(Query query) {
    if (query instanceof Query.With with) return firstSelect(with.body());
    if (query instanceof Query.Ordered ordered) return firstSelect(ordered.body());
    if (query instanceof Query.SetOperation operation) return firstSelect(operation.left());
    return query instanceof Query.Select select ? select : null;
  }

  private static void collect(Expr expr, List<Expr> all) {
    all.add(expr);
    for (Expr operand : Expressions.operands(expr)) collect(operand, all);
  }
}
