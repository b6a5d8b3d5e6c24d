package io.locksim.engine.expr;

import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.List;

/** Three-valued logic. */
public final class Logic {
  private Logic() {}

  public static Evaluator and(List<Evaluator> operands) {
    return junction(operands, false);
  }

  public static Evaluator or(List<Evaluator> operands) {
    return junction(operands, true);
  }

  public static Evaluator not(Evaluator operand) {
    return Casts.map(
        Casts.toCondition(operand), SqlType.BOOLEAN, value -> Values.of((Long) value == 0));
  }

  public static Evaluator isNull(Evaluator operand) {
    return Evaluator.of(SqlType.BOOLEAN, false, frame -> Values.of(operand.eval(frame) == null));
  }

  /** The first operand whose truth is {@code decisive} settles the result. */
  private static Evaluator junction(List<Evaluator> operands, boolean decisive) {
    Evaluator[] conditions = operands.stream().map(Casts::toCondition).toArray(Evaluator[]::new);
    return Evaluator.of(
        SqlType.BOOLEAN,
        operands.stream().anyMatch(Evaluator::nullable),
        frame -> {
          boolean unknown = false;
          for (Evaluator condition : conditions) {
            Long value = (Long) condition.eval(frame);
            if (value == null) {
              unknown = true;
            } else if ((value != 0) == decisive) {
              return Values.of(decisive);
            }
          }
          return unknown ? null : Values.of(!decisive);
        });
  }
}
