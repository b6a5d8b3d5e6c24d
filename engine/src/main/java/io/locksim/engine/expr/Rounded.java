package io.locksim.engine.expr;

import io.locksim.engine.value.Carrier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * A DECIMAL that is computed to more digits than its type shows. MySQL rounds them away only at the
 * end, which is why {@code 1 / 3 * 3} is 1.0000.
 */
public final class Rounded extends Conversion {
  private final Evaluator exact;

  private Rounded(Evaluator exact) {
    super(exact, exact.type(), false);
    this.exact = exact;
  }

  public static Evaluator of(Evaluator exact) {
    return new Rounded(exact.unrounded());
  }

  /**
   * The result of a computation, rounded if any of its operands has hidden digits that may have
   * come through.
   */
  public static Evaluator after(Evaluator result, List<Evaluator> operands) {
    for (int i = 0; result.type().carrier() == Carrier.DECIMAL && i < operands.size(); i++) {
      if (operands.get(i).unrounded() != operands.get(i)) return of(result);
    }
    return result;
  }

  @Override
  Object convert(Object value, Frame frame) {
    return ((BigDecimal) value).setScale(type().scale(), RoundingMode.HALF_UP);
  }

  @Override
  public Evaluator unrounded() {
    return exact;
  }
}
