package io.locksim.engine.expr;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import java.util.List;

/**
 * The faults of a comparison that MySQL finds before it reads a row, so that even an empty table
 * shows them: a text that the column's character set lacks, or one that is no date. Each check
 * throws when it is evaluated, or else has no effect.
 */
public final class ConstantChecks {
  private ConstantChecks() {}

  /** For the operands of a comparison, IN or LIKE. */
  public static void ofCharacters(
      List<Evaluator> operands, String operation, List<Evaluator> checks) {
    boolean narrow = false;
    for (Evaluator operand : operands) {
      if (operand.type().carrier() != Carrier.TEXT) return;
      narrow |= operand.type().collation().charset() != CharacterSet.UTF8MB4;
    }
    if (!narrow) return;
    Collation collation = Collations.forComparison(operation, operands);
    for (Evaluator operand : operands) {
      if (isGivenText(operand))
        checks.add(Collations.toCompared(operand, collation, operation, operands));
    }
  }

  /** For the operands of a comparison operator, in either order. */
  public static void ofDate(Evaluator left, Evaluator right, List<Evaluator> checks) {
    SqlType type = (isGivenText(left) ? right : left).type();
    Evaluator text = isGivenText(left) ? left : right;
    if (type.carrier() == Carrier.DATE_TIME && isGivenText(text))
      checks.add(ComparedTemporals.requireDate(text, type));
  }

  private static boolean isGivenText(Evaluator value) {
    return (value instanceof Constant || value instanceof ParameterValue)
        && value.type().carrier() == Carrier.TEXT;
  }
}
