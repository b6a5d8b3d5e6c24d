package io.locksim.engine.bind;

import io.locksim.engine.expr.Arithmetic;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Logic;
import io.locksim.engine.expr.ParameterValue;
import io.locksim.engine.function.Functions;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Binds the expressions of one scope. Each node is bound once, so the planner can ask again for any
 * part of a condition and get the same evaluator. For one thread.
 */
public final class ExpressionBinder {
  private final Binding binding;
  private final Scope scope;
  private final IdentityHashMap<Expr, Bound> known = new IdentityHashMap<>(4);

  public ExpressionBinder(Binding binding, Scope scope) {
    this.binding = binding;
    this.scope = scope;
  }

  public Binding binding() {
    return binding;
  }

  public Evaluator bind(Expr expr) {
    return bound(expr).evaluator();
  }

  public List<Evaluator> bind(List<Expr> exprs) {
    List<Evaluator> evaluators = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) evaluators.add(bind(expr));
    return evaluators;
  }

  public Bound bound(Expr expr) {
    Bound bound = known.get(expr);
    if (bound == null) {
      Footprint outer = binding.beginFootprint();
      Evaluator evaluator = translate(expr);
      bound = new Bound(evaluator, binding.endFootprint(outer));
      known.put(expr, bound);
    }
    binding.dependOn(bound.footprint());
    return bound;
  }

  private Evaluator translate(Expr expr) {
    if (expr instanceof Expr.Literal literal) return new Constant(literal.value(), literal.type());
    if (expr instanceof Expr.Parameter parameter)
      return new ParameterValue(parameter.index(), binding.request().types()[parameter.index()]);
    if (expr instanceof Expr.Binary binary) {
      Evaluator left = bind(binary.left());
      Evaluator right = bind(binary.right());
      return binary.operator().isComparison()
          ? Comparison.evaluator(left, binary.operator(), right)
          : Arithmetic.of(left, binary.operator(), right);
    }
    if (expr instanceof Expr.Negate negate)
      return Arithmetic.of(
          new Constant(0L, SqlType.BIGINT), Operator.SUBTRACT, bind(negate.operand()));
    if (expr instanceof Expr.And and) return Logic.and(bind(and.operands()));
    if (expr instanceof Expr.Or or) return Logic.or(bind(or.operands()));
    if (expr instanceof Expr.Not not) return Logic.not(bind(not.operand()));
    if (expr instanceof Expr.IsNull test) return Logic.isNull(bind(test.operand()));
    if (expr instanceof Expr.Between between) {
      Evaluator operand = bind(between.operand());
      return Logic.and(
          List.of(
              Comparison.evaluator(operand, Operator.GREATER_OR_EQUAL, bind(between.low())),
              Comparison.evaluator(operand, Operator.LESS_OR_EQUAL, bind(between.high()))));
    }
    if (expr instanceof Expr.InList in) {
      Evaluator operand = bind(in.operand());
      return Logic.or(
          bind(in.values()).stream()
              .map(value -> Comparison.evaluator(operand, Operator.EQUAL, value))
              .toList());
    }
    if (expr instanceof Expr.Call call) return Functions.bind(new CallSite(call, this));
    if (expr instanceof Expr.SystemVariable variable) return VariableBinder.read(variable, binding);
    if (expr instanceof Expr.UserVariable variable) return VariableBinder.read(variable, binding);
    if (expr instanceof Expr.AssignVariable assignment)
      return VariableBinder.assign(assignment.name(), bind(assignment.value()), binding);
    return scope.resolve(expr, this);
  }
}
