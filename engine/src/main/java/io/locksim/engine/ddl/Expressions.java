package io.locksim.engine.ddl;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.StoredExpr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks into the expressions of definitions. It does not enter subqueries. */
final class Expressions {
  private Expressions() {}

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

  private static void collect(@Nullable Expr expr, List<Expr> all) {
    if (expr == null) return;
    all.add(expr);
    for (Expr part : partsOf(expr)) collect(part, all);
  }

  private static List<? extends @Nullable Expr> partsOf(Expr expr) {
    if (expr instanceof Expr.Binary binary) return List.of(binary.left(), binary.right());
    if (expr instanceof Expr.Call call) return call.arguments();
    if (expr instanceof Expr.And and) return and.operands();
    if (expr instanceof Expr.Or or) return or.operands();
    if (expr instanceof Expr.Row row) return row.values();
    if (expr instanceof Expr.Not not) return List.of(not.operand());
    if (expr instanceof Expr.Negate negate) return List.of(negate.operand());
    if (expr instanceof Expr.BitNot not) return List.of(not.operand());
    if (expr instanceof Expr.IsNull test) return List.of(test.operand());
    if (expr instanceof Expr.IsTruth test) return List.of(test.operand());
    if (expr instanceof Expr.Cast cast) return List.of(cast.operand());
    if (expr instanceof Expr.Collate collate) return List.of(collate.operand());
    if (expr instanceof Expr.Interval interval) return List.of(interval.amount());
    if (expr instanceof Expr.Between between)
      return List.of(between.operand(), between.low(), between.high());
    if (expr instanceof Expr.Like like)
      return Arrays.<@Nullable Expr>asList(like.operand(), like.pattern(), like.escape());
    List<@Nullable Expr> parts = new ArrayList<>();
    if (expr instanceof Expr.InList in) {
      parts.add(in.operand());
      parts.addAll(in.values());
    } else if (expr instanceof Expr.Case choice) {
      parts.add(choice.operand());
      for (Expr.When when : choice.whens()) {
        parts.add(when.condition());
        parts.add(when.result());
      }
      parts.add(choice.otherwise());
    }
    return parts;
  }
}
