package io.locksim.engine.expr;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two operands, converted to the one type in which MySQL compares them.
 *
 * @param type what {@link Values#order} and {@link Values#hashKey} are asked for, to compare them
 */
public record Comparison(Evaluator left, Evaluator right, SqlType type) {
  public static Comparison of(Evaluator left, Evaluator right, Operator operator) {
    ComparisonType common =
        new ComparisonType(List.of(left, right), operator.symbol(), ComparisonType.Form.OPERATOR);
    return new Comparison(common.convert(left), common.convert(right), common.type());
  }

  /**
   * The type in which all of these are compared with each other. The operation is named if their
   * collations clash.
   */
  public static SqlType common(List<Evaluator> operands, String operation) {
    return new ComparisonType(operands, operation, ComparisonType.Form.OTHER).type();
  }

  /** To a type that {@link #common} gave for a list with this value in it. */
  public static Evaluator convert(Evaluator value, SqlType common) {
    return ComparisonType.convert(value, common);
  }

  /** The evaluator of {@code left operator right}. */
  public static Evaluator evaluator(Evaluator left, Operator operator, Evaluator right) {
    if (left.type().kind().isInteger() && right.type().kind().isInteger())
      return new Comparing.Integers(left, operator, right);
    if (left.type().kind() == TypeKind.TIME && right.isConstant())
      return ColumnConstants.compare(
          left, List.of(right), time -> of(time, right, operator).evaluator(operator));
    if (right.type().kind() == TypeKind.TIME && left.isConstant())
      return ColumnConstants.compare(
          right, List.of(left), time -> of(left, time, operator).evaluator(operator));
    return of(left, right, operator).evaluator(operator);
  }

  /** The equality that a simple CASE tests. The operation is named if collations clash. */
  public static Evaluator matching(Evaluator operand, Evaluator value, String operation) {
    return equality(operand, value, operation, ComparisonType.Form.OTHER);
  }

  static Evaluator equality(
      Evaluator operand, Evaluator value, String operation, ComparisonType.Form form) {
    ComparisonType common = new ComparisonType(List.of(operand, value), operation, form);
    return new Comparison(common.convert(operand), common.convert(value), common.type())
        .evaluator(Operator.EQUAL);
  }

  /**
   * The evaluator of {@code operand BETWEEN low AND high}. It reads the operand twice: see {@link
   * Held}.
   */
  public static Evaluator between(Evaluator operand, Evaluator low, Evaluator high) {
    return operand.type().kind() == TypeKind.TIME
        ? ColumnConstants.compare(operand, List.of(low, high), time -> inRange(time, low, high))
        : inRange(operand, low, high);
  }

  private static Evaluator inRange(Evaluator operand, Evaluator low, Evaluator high) {
    ComparisonType common =
        new ComparisonType(List.of(operand, low, high), "between", ComparisonType.Form.BETWEEN);
    Evaluator value = common.convert(operand);
    return Logic.and(
        List.of(
            new Comparison(value, common.convert(low), common.type())
                .evaluator(Operator.GREATER_OR_EQUAL),
            new Comparison(value, common.convert(high), common.type())
                .evaluator(Operator.LESS_OR_EQUAL)));
  }

  /**
   * The evaluator of a comparison of two rows. The first pair that is not equal decides their
   * order.
   */
  public static Evaluator rows(List<Evaluator> left, Operator operator, List<Evaluator> right) {
    if (left.size() != right.size()) throw QueryErrors.OPERAND_COLUMNS.error(left.size());

    if (operator == Operator.EQUAL
        || operator == Operator.NULL_SAFE_EQUAL
        || operator == Operator.NOT_EQUAL) {
      List<Evaluator> pairs = new ArrayList<>();
      for (int i = 0; i < left.size(); i++)
        pairs.add(evaluator(left.get(i), operator, right.get(i)));
      return operator == Operator.NOT_EQUAL ? Logic.or(pairs) : Logic.and(pairs);
    }
    List<Comparison> pairs =
        IntStream.range(0, left.size())
            .mapToObj(i -> of(left.get(i), right.get(i), operator))
            .toList();
    List<Comparator<Object>> orders = pairs.stream().map(pair -> Values.order(pair.type)).toList();
    return Evaluator.of(
        SqlType.BOOLEAN,
        true,
        frame -> {
          int order = 0;
          for (int i = 0; order == 0 && i < pairs.size(); i++) {
            Object a = pairs.get(i).left.eval(frame);
            Object b = pairs.get(i).right.eval(frame);
            if (a == null || b == null) return null;
            order = orders.get(i).compare(a, b);
          }
          return Values.of(operator.holds(order));
        });
  }

  /** The evaluator of {@code value MEMBER OF (array)}. */
  public static Evaluator memberOf(Evaluator value, Evaluator array) {
    Evaluator element = JsonCasts.toJson(value);
    Evaluator document = JsonCasts.document(array, 2, "member of");
    return Evaluator.of(
        SqlType.BOOLEAN,
        true,
        frame ->
            element.eval(frame) instanceof Json wanted && document.eval(frame) instanceof Json json
                ? Values.of(JsonArray.elementsOf(json).contains(wanted))
                : null);
  }

  Evaluator evaluator(Operator operator) {
    return type.carrier() == Carrier.LONG
        ? new Comparing.Integers(left, operator, right)
        : new Comparing.Ordered(left, operator, right, type);
  }
}
