package io.locksim.engine.function;

import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Logic;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.List;

/** Functions that choose one of their arguments, and evaluate no more of them than they need. */
final class ControlFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.defineKeyword("IF", 3, 3, ControlFunctions::choice);
    FAMILY.define("IFNULL", 2, 2, ControlFunctions::coalesce);
    FAMILY.defineKeyword("COALESCE", 1, FunctionFamily.ANY, ControlFunctions::coalesce);
    FAMILY.define("NULLIF", 2, 2, ControlFunctions::nullIf);
    FAMILY.define("ISNULL", 1, 1, call -> Logic.isNull(call.argument(0)));
    FAMILY.define("ANY_VALUE", 1, 1, ControlFunctions::coalesce);
  }

  private ControlFunctions() {}

  /** As {@link Casts#widen}, but a quotient keeps the digits that its type hides. */
  static Evaluator widen(Evaluator value, SqlType type) {
    return type.carrier() == Carrier.DECIMAL && value.unrounded() != value
        ? value.unrounded()
        : Casts.widen(value, type);
  }

  private static Evaluator choice(FunctionCall call) {
    return Logic.choose(List.of(call.argument(0)), Operand.from(call, 1));
  }

  private static Evaluator coalesce(FunctionCall call) {
    SqlType type = Casts.commonType(Operand.from(call, 0), Functions.nameInMessages(call));
    Evaluator[] choices = new Evaluator[call.size()];
    boolean nullable = true;
    for (int i = 0; i < choices.length; i++) {
      choices[i] = widen(call.argument(i), type);
      nullable &= choices[i].nullable();
    }
    return Evaluator.of(
        type,
        nullable,
        frame -> {
          for (Evaluator choice : choices) {
            Object value = choice.eval(frame);
            if (value != null) return value;
          }
          return null;
        });
  }

  private static Evaluator nullIf(FunctionCall call) {
    Evaluator value = call.argument(0);
    Evaluator equal = Comparison.evaluator(value, Operator.EQUAL, call.argument(1));
    // MySQL gives a date or a time back as text, and a year as bytes.
    Evaluator result =
        value.type().isTemporal()
            ? Casts.toText(value)
            : value.type().kind() == TypeKind.YEAR ? Casts.toBytes(value) : value;
    Evaluator exact = result.unrounded();
    return Evaluator.of(
        result.type(), true, frame -> equal.isTrue(frame) ? null : exact.eval(frame));
  }
}
