package io.locksim.sql.skeleton;

import io.locksim.engine.model.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Groups operands and operators, given in the order of the text, by precedence. For one thread, and
 * one use.
 */
final class OperatorChain {
  private final List<Expr> operands = new ArrayList<>();
  private final Deque<Infix> operators = new ArrayDeque<>();

  void operand(Expr operand) {
    operands.add(operand);
    // An interval is no value, so no later operator can take it from its plus or minus.
    if (operand instanceof Expr.Interval) reduce();
  }

  void operator(Infix next) {
    while (!operators.isEmpty() && goesBefore(operators.element(), next)) reduce();
    operators.push(next);
  }

  Expr finish() {
    while (!operators.isEmpty()) reduce();
    return operands.get(0);
  }

  /** A run of ANDs, or of ORs, waits to be reduced as one. */
  private static boolean goesBefore(Infix earlier, Infix later) {
    return earlier.precedence() > later.precedence()
        || (earlier.precedence() == later.precedence() && earlier.operator() != null);
  }

  private void reduce() {
    Infix infix = operators.pop();
    int count = 2;
    while (infix.operator() == null
        && !operators.isEmpty()
        && operators.element().precedence() == infix.precedence()) {
      operators.pop();
      count++;
    }
    List<Expr> taken = operands.subList(operands.size() - count, operands.size());
    Expr result =
        infix.operator() == null
            ? junction(infix.symbol().equals("AND"), taken)
            : infix.apply(taken.get(0), taken.get(1));
    taken.clear();
    operands.add(result);
  }

  /** {@code (a AND b) AND c} has three operands. */
  private static Expr junction(boolean all, List<Expr> parts) {
    List<Expr> flat = new ArrayList<>();
    for (Expr part : parts) {
      if (all && part instanceof Expr.And and) flat.addAll(and.operands());
      else if (!all && part instanceof Expr.Or or) flat.addAll(or.operands());
      else flat.add(part);
    }
    return all ? new Expr.And(List.copyOf(flat)) : new Expr.Or(List.copyOf(flat));
  }
}
