package io.locksim.sql.skeleton;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.CaseExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.WhenClause;
import net.sf.jsqlparser.expression.operators.relational.Between;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.expression.operators.relational.IsBooleanExpression;
import net.sf.jsqlparser.expression.operators.relational.IsNullExpression;
import net.sf.jsqlparser.expression.operators.relational.LikeExpression;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import org.jspecify.annotations.Nullable;

/** Translates JSqlParser's expressions. */
final class ExpressionTranslator {
  private final Masks masks;

  ExpressionTranslator(Masks masks) {
    this.masks = masks;
  }

  Expr translate(Expression node) {
    if (node instanceof Column mask) return masks.expression(mask.getColumnName());
    if (node instanceof ParenthesedExpressionList<?> group && group.size() == 1)
      return translate(group.get(0));
    if (node instanceof Function function) return call(function);
    if (node instanceof CaseExpression choice) return choice(choice);
    if (node instanceof NotExpression not) return new Expr.Not(translate(not.getExpression()));
    if (node instanceof LikeExpression like)
      return negatedIf(
          like.isNot(),
          new Expr.Like(
              translate(like.getLeftExpression()), translate(like.getRightExpression()), null));
    if (node instanceof BinaryExpression binary) return binary(binary);
    if (node instanceof InExpression in) return negatedIf(in.isNot(), in(in));
    if (node instanceof Between range)
      return negatedIf(
          range.isNot(),
          new Expr.Between(
              translate(range.getLeftExpression()),
              translate(range.getBetweenExpressionStart()),
              translate(range.getBetweenExpressionEnd())));
    if (node instanceof IsNullExpression test)
      return negatedIf(test.isNot(), new Expr.IsNull(translate(test.getLeftExpression())));
    if (node instanceof IsBooleanExpression test)
      return negatedIf(
          test.isNot(), new Expr.IsTruth(translate(test.getLeftExpression()), test.isTrue()));
    throw unknown(node);
  }

  @Nullable Expr optional(@Nullable Expression node) {
    return node == null ? null : translate(node);
  }

  List<Expr> each(List<? extends Expression> nodes) {
    List<Expr> exprs = new ArrayList<>(nodes.size());
    for (Expression node : nodes) exprs.add(translate(node));
    return List.copyOf(exprs);
  }

  static SqlError unknown(Object node) {
    return SqlError.unsupported(node.getClass().getSimpleName());
  }

  private Expr binary(BinaryExpression root) {
    Infix infix = infix(root);
    if (infix.isComparison())
      return infix.apply(translate(root.getLeftExpression()), translate(root.getRightExpression()));
    // The operands in the order of the text, without recursion: a chain may be thousands long.
    OperatorChain chain = new OperatorChain();
    Deque<BinaryExpression> pending = new ArrayDeque<>();
    Expression node = root;
    while (true) {
      while (node instanceof BinaryExpression link
          && !(link instanceof LikeExpression)
          && infix(link).chainsWith(infix)) {
        pending.push(link);
        node = link.getLeftExpression();
      }
      chain.operand(translate(node));
      if (pending.isEmpty()) return chain.finish();
      BinaryExpression next = pending.pop();
      chain.operator(infix(next));
      node = next.getRightExpression();
    }
  }

  private static Infix infix(BinaryExpression node) {
    Infix infix = Infix.of(node.getStringExpression());
    if (infix == null) throw unknown(node);
    return infix;
  }

  /** The one mask in the parentheses stands for the whole list, or for the query. */
  private Expr in(InExpression in) {
    Expr operand = translate(in.getLeftExpression());
    Expr right = translate(in.getRightExpression());
    if (right instanceof Expr.Row list) return new Expr.InList(operand, list.values());
    if (right instanceof Expr.Subquery subquery)
      return new Expr.Quantified(Operator.EQUAL, false, operand, subquery.query());
    throw unknown(in);
  }

  private Expr call(Function function) {
    ExpressionList<?> given = function.getParameters();
    List<Expr> arguments =
        given == null || given.get(0) instanceof AllColumns ? List.of() : each(given);
    Expr callee = masks.expression(function.getName());
    if (callee instanceof Expr.Aggregate aggregate)
      return new Expr.Aggregate(
          aggregate.name(), arguments, function.isDistinct(), List.of(), null);
    if (callee instanceof Expr.Call call) return new Expr.Call(call.name(), arguments);
    throw unknown(function);
  }

  private Expr choice(CaseExpression node) {
    List<Expr.When> whens = new ArrayList<>();
    for (WhenClause when : node.getWhenClauses())
      whens.add(
          new Expr.When(translate(when.getWhenExpression()), translate(when.getThenExpression())));
    return new Expr.Case(
        optional(node.getSwitchExpression()),
        List.copyOf(whens),
        optional(node.getElseExpression()));
  }

  private static Expr negatedIf(boolean negated, Expr expr) {
    return negated ? new Expr.Not(expr) : expr;
  }
}
