package io.locksim.engine.bind;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.ConstantChecks;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Held;
import io.locksim.engine.expr.InList;
import io.locksim.engine.expr.Logic;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Binds the forms that compare one operand with several others, and comparisons of rows. For one
 * thread.
 */
final class PredicateBinder {
  private final ExpressionBinder binder;

  /** The operands that must be evaluated before the form that is being bound. */
  private final List<Held> held = new ArrayList<>();

  PredicateBinder(ExpressionBinder binder) {
    this.binder = binder;
  }

  Evaluator rows(Expr.Binary comparison) {
    checkShapes(comparison.left(), comparison.right());
    List<Evaluator> left = flat(comparison.left());
    List<Evaluator> right = flat(comparison.right());
    Evaluator rows = Comparison.rows(left, comparison.operator(), right);
    for (int i = 0; i < left.size(); i++)
      binder.checkConstants(left.get(i), comparison.operator(), right.get(i));
    return rows;
  }

  Evaluator between(Expr.Between between) {
    if (hasJson(binder.bind(List.of(between.operand(), between.low(), between.high()))))
      binder.binding().warnAtEachRun(FunctionErrors.JSON_NOT_COMPARED, "BETWEEN operator");
    return withOperands(
        Comparison.between(
            hold(binder.bind(between.operand())),
            binder.bind(between.low()),
            binder.bind(between.high())));
  }

  Evaluator in(Expr operand, List<Expr> values) {
    List<Evaluator> row = new ArrayList<>();
    for (Evaluator part : flat(operand)) row.add(hold(part));
    List<List<Evaluator>> items = new ArrayList<>(values.size());
    for (Expr value : values) {
      checkShapes(operand, value);
      items.add(flat(value));
    }
    if (row.size() == 1) {
      List<Evaluator> all = new ArrayList<>(row);
      for (List<Evaluator> item : items) all.addAll(item);
      ConstantChecks.ofCharacters(all, items.size() == 1 ? "=" : " IN ", binder.binding().checks());
    }
    return withOperands(InList.of(row, items));
  }

  /** A long {@code c = 1 OR c = 2 OR ...} is an IN, which is hashed. */
  Evaluator or(List<Expr> operands) {
    List<Evaluator> conditions = binder.conditions(operands);
    if (operands.size() < InList.LEAST_HASHED
        || !(operands.get(0) instanceof Expr.Binary first
            && first.left() instanceof Expr.Column column)) return Logic.or(conditions);
    List<Expr> values = new ArrayList<>();
    for (Expr operand : operands) {
      if (!(operand instanceof Expr.Binary test
          && test.operator() == Operator.EQUAL
          && column.equals(test.left())
          && binder.bind(test.right()).isConstant())) return Logic.or(conditions);
      values.add(test.right());
    }
    return in(column, values);
  }

  Evaluator choice(Expr.Case choice) {
    Evaluator operand = choice.operand() == null ? null : hold(binder.bind(choice.operand()));
    List<Expr> branches = new ArrayList<>();
    for (Expr.When when : choice.whens()) branches.add(when.result());
    if (choice.otherwise() != null) branches.add(choice.otherwise());
    binder.typeUnsetVariablesAlike(branches, SqlType.VARCHAR);
    List<Evaluator> conditions = new ArrayList<>();
    List<Evaluator> results = new ArrayList<>();
    for (Expr.When when : choice.whens()) {
      Evaluator condition = binder.bind(when.condition());
      conditions.add(operand == null ? condition : Comparison.matching(operand, condition, "case"));
      results.add(binder.bind(when.result()));
    }
    results.add(
        choice.otherwise() == null
            ? new Constant(null, SqlType.NULL)
            : binder.bind(choice.otherwise()));
    return Repertoires.of(withOperands(Logic.choose(conditions, results, "case")), "CASE", results);
  }

  private Evaluator hold(Evaluator operand) {
    if (!Held.isWorthHolding(operand)) return operand;
    Held value = new Held(operand, binder.binding().newStateSlot());
    held.add(value);
    return value;
  }

  private Evaluator withOperands(Evaluator body) {
    Evaluator whole = body;
    for (int i = held.size() - 1; i >= 0; i--) whole = held.get(i).around(whole);
    return whole;
  }

  /** The values of a row, which may hold rows, in order; or the one value of anything else. */
  private List<Evaluator> flat(Expr expr) {
    if (!(expr instanceof Expr.Row row)) return List.of(binder.bind(expr));
    List<Evaluator> values = new ArrayList<>();
    for (Expr value : row.values()) values.addAll(flat(value));
    return values;
  }

  private static void checkShapes(Expr left, Expr right) {
    if (width(left) != width(right)) throw QueryErrors.OPERAND_COLUMNS.error(width(left));
    if (left instanceof Expr.Row a && right instanceof Expr.Row b) {
      for (int i = 0; i < a.values().size(); i++) checkShapes(a.values().get(i), b.values().get(i));
    }
  }

  private static boolean hasJson(List<Evaluator> values) {
    for (Evaluator value : values) {
      if (value.type().kind() == TypeKind.JSON) return true;
    }
    return false;
  }

  private static int width(Expr expr) {
    return expr instanceof Expr.Row row ? row.values().size() : 1;
  }
}
