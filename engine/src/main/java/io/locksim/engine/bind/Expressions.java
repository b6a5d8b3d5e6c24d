package io.locksim.engine.bind;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The shape of expression trees. Nothing here looks into a subquery. */
public final class Expressions {
  private Expressions() {}

  /** The expressions directly below one. Those of a window function are its arguments. */
  public static List<Expr> operands(Expr expr) {
    if (expr instanceof Expr.Binary binary) return List.of(binary.left(), binary.right());
    if (expr instanceof Expr.Call call) return call.arguments();
    if (expr instanceof Expr.And and) return and.operands();
    if (expr instanceof Expr.Or or) return or.operands();
    if (expr instanceof Expr.Row row) return row.values();
    if (expr instanceof Expr.Between between)
      return List.of(between.operand(), between.low(), between.high());
    if (expr instanceof Expr.Over over) return operands(over.function());
    List<Expr> operands = new ArrayList<>();
    add(operands, firstOperand(expr));
    if (expr instanceof Expr.InList in) operands.addAll(in.values());
    else if (expr instanceof Expr.Like like) {
      operands.add(like.pattern());
      add(operands, like.escape());
    } else if (expr instanceof Expr.Case choice) {
      for (Expr.When when : choice.whens()) {
        operands.add(when.condition());
        operands.add(when.result());
      }
      add(operands, choice.otherwise());
    } else if (expr instanceof Expr.Aggregate call) {
      operands.addAll(call.arguments());
      for (Query.SortKey key : call.orderBy()) operands.add(key.expr());
    }
    return operands;
  }

  /** Whether two trees say the same, given a test for the columns and parameters in them. */
  public static boolean same(Expr first, Expr second, BiPredicate<Expr, Expr> sameLeaf) {
    if (first == second) return true;
    // A function may have several names, or be another spelling of an operator.
    Expr left = first instanceof Expr.Call ? NormalForms.of(first) : first;
    Expr right = second instanceof Expr.Call ? NormalForms.of(second) : second;
    if (left.getClass() != right.getClass()) return false;
    if (left instanceof Expr.Column || left instanceof Expr.Parameter)
      return sameLeaf.test(left, right);
    List<Expr> a = operands(left);
    List<Expr> b = operands(right);
    if (a.size() != b.size() || !details(left).equals(details(right))) return false;
    for (int i = 0; i < a.size(); i++) {
      if (!same(a.get(i), b.get(i), sameLeaf)) return false;
    }
    return true;
  }

  /** What a node has beside its operands. */
  private static Object details(Expr expr) {
    if (expr instanceof Expr.Binary binary) return binary.operator();
    if (expr instanceof Expr.Call call) return call.name();
    if (expr instanceof Expr.Literal literal)
      return Arrays.asList(
          literal.value() instanceof byte[] bytes ? ByteBuffer.wrap(bytes) : literal.value(),
          literal.type());
    if (expr instanceof Expr.Cast cast) return cast.type();
    if (expr instanceof Expr.Collate collate) return collate.collation();
    if (expr instanceof Expr.IsTruth test) return test.truth();
    if (expr instanceof Expr.Interval interval) return interval.unit();
    if (expr instanceof Expr.Case choice) return choice.operand() == null;
    if (expr instanceof Expr.Aggregate call && call.orderBy().isEmpty())
      return Arrays.asList(call.name(), call.distinct(), call.separator());
    boolean plain =
        expr instanceof Expr.And
            || expr instanceof Expr.Or
            || expr instanceof Expr.Not
            || expr instanceof Expr.Negate
            || expr instanceof Expr.BitNot
            || expr instanceof Expr.IsNull
            || expr instanceof Expr.Between
            || expr instanceof Expr.InList
            || expr instanceof Expr.Like
            || expr instanceof Expr.Row;
    return plain ? true : expr;
  }

  private static @Nullable Expr firstOperand(Expr expr) {
    if (expr instanceof Expr.Not not) return not.operand();
    if (expr instanceof Expr.Negate negate) return negate.operand();
    if (expr instanceof Expr.BitNot not) return not.operand();
    if (expr instanceof Expr.IsNull test) return test.operand();
    if (expr instanceof Expr.IsTruth test) return test.operand();
    if (expr instanceof Expr.InList in) return in.operand();
    if (expr instanceof Expr.Like like) return like.operand();
    if (expr instanceof Expr.Case choice) return choice.operand();
    if (expr instanceof Expr.Cast cast) return cast.operand();
    if (expr instanceof Expr.Collate collate) return collate.operand();
    if (expr instanceof Expr.Interval interval) return interval.amount();
    if (expr instanceof Expr.Quantified comparison) return comparison.operand();
    return expr instanceof Expr.AssignVariable assignment ? assignment.value() : null;
  }

  private static void add(List<Expr> operands, @Nullable Expr operand) {
    if (operand != null) operands.add(operand);
  }

  /** Whether the expression or any part of it passes a test. */
  public static boolean contains(Expr expr, Predicate<Expr> test) {
    if (test.test(expr)) return true;
    for (Expr operand : operands(expr)) {
      if (contains(operand, test)) return true;
    }
    return false;
  }
}
