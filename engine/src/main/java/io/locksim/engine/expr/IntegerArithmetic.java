package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic whose result is a BIGINT or a BIGINT UNSIGNED, and must fit it. The operands are
 * Longs, or for DIV BigDecimals.
 */
final class IntegerArithmetic extends Arithmetic.Operation {
  private final boolean leftUnsigned;
  private final boolean rightUnsigned;
  private final boolean unsigned;

  IntegerArithmetic(
      SqlType type, Evaluator left, Operator operator, Evaluator right, ExpressionText text) {
    super(type, left, operator, right, text);
    leftUnsigned = left.type().usesAllBits();
    rightUnsigned = right.type().usesAllBits();
    unsigned = type.unsigned();
  }

  @Override
  @Nullable Object apply(Object a, Object b, Frame frame) {
    if (a instanceof BigDecimal exact) return exactly(exact, (BigDecimal) b, frame);
    long x = (Long) a;
    long y = (Long) b;
    long result;
    boolean fits;
    if (operator == Operator.ADD) {
      result = x + y;
      fits = ((x ^ result) & (y ^ result)) >= 0;
    } else if (operator == Operator.SUBTRACT) {
      result = x - y;
      fits = ((x ^ y) & (x ^ result)) >= 0;
    } else if (operator == Operator.MULTIPLY) {
      result = x * y;
      fits = Math.multiplyHigh(x, y) == result >> (Long.SIZE - 1);
    } else {
      fits = y > 0;
      result = !fits ? 0 : operator == Operator.MODULO ? x % y : x / y;
    }
    if (fits && !(leftUnsigned && x < 0) && !(rightUnsigned && y < 0) && !(unsigned && result < 0))
      return result;
    return exactly(Decimals.of(x, leftUnsigned), Decimals.of(y, rightUnsigned), frame);
  }

  private @Nullable Object exactly(BigDecimal x, BigDecimal y, Frame frame) {
    if (y.signum() == 0 && Arithmetic.divides(operator)) return divisionByZero(frame);
    BigDecimal result =
        switch (operator) {
          case ADD -> x.add(y);
          case SUBTRACT -> x.subtract(y);
          case MULTIPLY -> x.multiply(y);
          case MODULO -> x.remainder(y);
          default -> x.divide(y, 0, RoundingMode.DOWN);
        };
    if (!Decimals.fitsLong(result, unsigned)) throw outOfRange(frame);
    return result.longValue();
  }
}
