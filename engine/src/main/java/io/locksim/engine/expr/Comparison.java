package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.Comparator;

/**
 * Two operands, converted to the one type in which MySQL compares them.
 *
 * @param type what {@link Values#order} and {@link Values#hashKey} are asked for, to compare them
 */
public record Comparison(Evaluator left, Evaluator right, SqlType type) {
  public static Comparison of(Evaluator left, Evaluator right, Operator operator) {
    Carrier a = left.type().carrier();
    Carrier b = right.type().carrier();
    if (a == b || b == Carrier.NONE) return new Comparison(left, right, left.type());
    if (a == Carrier.NONE) return new Comparison(left, right, right.type());
    if (isExact(a) && isExact(b))
      return new Comparison(Casts.toDecimal(left), Casts.toDecimal(right), SqlType.decimal(65, 30));
    return new Comparison(Casts.toDouble(left), Casts.toDouble(right), SqlType.DOUBLE);
  }

  /** The evaluator of {@code left operator right}. */
  public static Evaluator evaluator(Evaluator left, Operator operator, Evaluator right) {
    Comparison operands = of(left, right, operator);
    Comparator<Object> order = Values.order(operands.type);
    boolean nullSafe = operator == Operator.NULL_SAFE_EQUAL;
    return Evaluator.of(
        SqlType.BOOLEAN,
        !nullSafe && (left.nullable() || right.nullable()),
        frame -> {
          Object a = operands.left.eval(frame);
          Object b = operands.right.eval(frame);
          if (a == null || b == null) return nullSafe ? Values.of(a == b) : null;
          return Values.of(operator.holds(order.compare(a, b)));
        });
  }

  private static boolean isExact(Carrier carrier) {
    return carrier == Carrier.LONG || carrier == Carrier.DECIMAL;
  }
}
