package io.locksim.engine.expr;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import java.util.function.LongBinaryOperator;

/** The arithmetic operators. */
public final class Arithmetic {
  private Arithmetic() {}

  public static Evaluator of(Evaluator left, Operator operator, Evaluator right) {
    if (left.type().carrier() != Carrier.LONG || right.type().carrier() != Carrier.LONG)
      throw SqlError.unsupported("arithmetic on other than integers");
    LongBinaryOperator function =
        switch (operator) {
          case ADD -> Math::addExact;
          case SUBTRACT -> Math::subtractExact;
          case MULTIPLY -> Math::multiplyExact;
          case MODULO -> (a, b) -> a % b;
          default -> throw SqlError.unsupported("the operator " + operator.symbol());
        };
    return Evaluator.of(
        SqlType.BIGINT,
        true,
        frame -> {
          if (!(left.eval(frame) instanceof Long a && right.eval(frame) instanceof Long b))
            return null;
          if (operator == Operator.MODULO && b == 0) return null;
          try {
            return function.applyAsLong(a, b);
          } catch (ArithmeticException overflow) {
            throw ValueErrors.RESULT_OUT_OF_RANGE.error(
                "BIGINT", "(" + a + " " + operator.symbol() + " " + b + ")");
          }
        });
  }
}
