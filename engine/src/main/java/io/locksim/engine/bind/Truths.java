package io.locksim.engine.bind;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlType;
import java.util.Set;

/** Tells, by its form, an expression that MySQL counts as a truth value. */
public final class Truths {
  private static final Set<String> FUNCTIONS =
      Set.of(
          "REGEXP_LIKE",
          "JSON_VALID",
          "JSON_CONTAINS",
          "JSON_CONTAINS_PATH",
          "JSON_OVERLAPS",
          "JSON_SCHEMA_VALID",
          "MEMBER OF",
          "ISNULL",
          "IS_UUID",
          "IS_IPV4",
          "IS_IPV6",
          "IS_IPV4_COMPAT",
          "IS_IPV4_MAPPED",
          "STRCMP");

  private Truths() {}

  public static boolean isTruth(Expr expr) {
    if (expr instanceof Expr.Binary binary)
      return binary.operator().isComparison() || binary.operator() == Operator.XOR;
    if (expr instanceof Expr.Call call) return FUNCTIONS.contains(call.name());
    if (expr instanceof Expr.Literal literal) return literal.type().equals(SqlType.BOOLEAN);
    return expr instanceof Expr.And
        || expr instanceof Expr.Or
        || expr instanceof Expr.Not
        || expr instanceof Expr.IsNull
        || expr instanceof Expr.IsTruth
        || expr instanceof Expr.Between
        || expr instanceof Expr.InList
        || expr instanceof Expr.Like
        || expr instanceof Expr.Exists
        || expr instanceof Expr.Quantified;
  }
}
