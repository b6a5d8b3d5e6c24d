package io.locksim.engine.expr;

import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic. MySQL computes in words of nine digits, which decides how many a quotient has
 * and when a result is too large.
 */
final class DecimalArithmetic extends Arithmetic.Operation {
  private static final int WORD = 9;
  private static final int MOST_DIGITS = 9 * WORD;

  private final int increment;

  private DecimalArithmetic(
      SqlType type,
      Evaluator left,
      Operator operator,
      Evaluator right,
      int increment,
      ExpressionText text) {
    super(type, Casts.toDecimal(left), operator, Casts.toDecimal(right), text);
    this.increment = increment;
  }

  /** {@code increment} is {@code div_precision_increment}. */
  static Evaluator of(
      Evaluator left, Operator operator, Evaluator right, int increment, ExpressionText text) {
    int leftScale = left.type().scale();
    int rightScale = right.type().scale();
    int scale =
        operator == Operator.MULTIPLY
            ? leftScale + rightScale
            : operator == Operator.DIVIDE ? leftScale + increment : Math.max(leftScale, rightScale);
    int whole = Arithmetic.wholeDigits(left, operator, right);
    SqlType type =
        SqlType.decimal(
            Math.min(whole + scale, Decimals.MAX_PRECISION), Math.min(scale, Decimals.MAX_SCALE));
    return Rounded.of(new DecimalArithmetic(type, left, operator, right, increment, text));
  }

  @Override
  @Nullable Object apply(Object a, Object b, Frame frame) {
    BigDecimal x = (BigDecimal) a;
    BigDecimal y = (BigDecimal) b;
    if (y.signum() == 0 && Arithmetic.divides(operator)) return divisionByZero(frame);
    if (x.signum() == 0 && operator == Operator.DIVIDE) return BigDecimal.ZERO;
    BigDecimal result =
        switch (operator) {
          case ADD -> x.add(y);
          case SUBTRACT -> x.subtract(y);
          case MULTIPLY -> x.multiply(y);
          case DIVIDE -> x.divide(y, quotientScale(x.scale(), y.scale()), RoundingMode.DOWN);
          default -> x.remainder(y).setScale(Math.max(x.scale(), y.scale()));
        };
    // A zero has no digits after the point until it is shown, unless it is the sum of two zeros.
    if (result.signum() == 0 && operator != Operator.DIVIDE)
      return operator == Operator.ADD && x.signum() == 0 ? result : BigDecimal.ZERO;
    int room = MOST_DIGITS - inWholeWords(Decimals.wholeDigits(result));
    if (room < 0) throw outOfRange(frame);
    return result.setScale(Math.max(0, Math.min(result.scale(), room)), RoundingMode.DOWN);
  }

  private int quotientScale(int dividend, int divisor) {
    return Math.max(
        inWholeWords(dividend) + inWholeWords(divisor),
        inWholeWords(dividend + divisor + increment));
  }

  private static int inWholeWords(int digits) {
    return (Math.max(digits, 0) + WORD - 1) / WORD * WORD;
  }
}
