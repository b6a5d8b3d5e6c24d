package io.locksim.engine.expr;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A DECIMAL that is computed to more digits than it shows. MySQL rounds them away only at the end,
 * which is why {@code 1 / 3 * 3} is 1.0000.
 */
public final class Rounded extends Evaluator {
  private final Evaluator shown;
  private final Evaluator exact;

  private Rounded(Evaluator shown, Evaluator exact) {
    super(shown.type(), shown.nullable());
    this.shown = shown;
    this.exact = exact;
  }

  /** Shows the digits of its type's scale. */
  public static Evaluator of(Evaluator value) {
    Evaluator exact = value.unrounded();
    int scale = exact.type().scale();
    return new Rounded(
        Casts.map(
            exact,
            exact.type(),
            number -> ((BigDecimal) number).setScale(scale, RoundingMode.HALF_UP)),
        exact);
  }

  /**
   * The result of a computation, rounded if any of its operands has hidden digits that may have
   * come through.
   */
  public static Evaluator after(Evaluator result, List<Evaluator> operands) {
    return hidesDigits(result.type(), operands) ? of(result) : result;
  }

  /**
   * For a result that is one of its operands as it stands: it is built from them as they show, and
   * again with all digits.
   */
  static Evaluator passedOn(
      SqlType type, List<Evaluator> operands, Function<List<Evaluator>, Evaluator> build) {
    Evaluator shown = build.apply(operands);
    return hidesDigits(type, operands)
        ? new Rounded(shown, build.apply(operands.stream().map(Evaluator::unrounded).toList()))
        : shown;
  }

  private static boolean hidesDigits(SqlType result, List<Evaluator> operands) {
    for (int i = 0; result.carrier() == Carrier.DECIMAL && i < operands.size(); i++) {
      if (operands.get(i).unrounded() != operands.get(i)) return true;
    }
    return false;
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return shown.eval(frame);
  }

  @Override
  public boolean isConstant() {
    return shown.isConstant();
  }

  @Override
  public Evaluator unrounded() {
    return exact;
  }
}
