package io.locksim.engine.function;

import io.locksim.engine.expr.Branches;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.CommonType;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.expr.Logic;
import io.locksim.engine.expr.Rounded;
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

  /** As {@link CommonType#widen}, but a DECIMAL keeps its own digits until it is shown. */
  static Evaluator widen(Evaluator value, SqlType type, FunctionCall call, List<Evaluator> all) {
    return type.carrier() == Carrier.DECIMAL
        ? Casts.toDecimal(value)
        : CommonType.widen(value, type, Functions.nameInMessages(call), all);
  }

  /** How a result that is one of the arguments, all widened, is converted further. */
  static Evaluator asChosen(Evaluator result) {
    SqlType type = result.type();
    if (type.carrier() == Carrier.DECIMAL) return Rounded.of(result);
    if (type.kind() == TypeKind.FLOAT) {
      Evaluator real =
          Evaluator.of(
              SqlType.of(TypeKind.DOUBLE, 0, type.scale()), result.nullable(), result::eval);
      return Branches.attach(result, conversion -> conversion.apply(real)::eval);
    }
    return type.isString() ? Labelled.loose(result) : result;
  }

  private static Evaluator choice(FunctionCall call) {
    return Logic.choose(List.of(call.argument(0)), Operand.from(call, 1), "if");
  }

  private static Evaluator coalesce(FunctionCall call) {
    List<Evaluator> arguments = Operand.from(call, 0);
    SqlType type = CommonType.of(arguments, Functions.nameInMessages(call));
    Evaluator[] choices = new Evaluator[call.size()];
    boolean nullable = true;
    for (int i = 0; i < choices.length; i++) {
      choices[i] = widen(arguments.get(i), type, call, arguments);
      nullable &= choices[i].nullable();
    }
    return asChosen(
        Evaluator.of(
            type,
            nullable,
            frame -> {
              for (Evaluator choice : choices) {
                Object value = choice.eval(frame);
                if (value != null) return value;
              }
              return null;
            }));
  }

  private static Evaluator nullIf(FunctionCall call) {
    Evaluator value = call.argument(0);
    Evaluator equal =
        value.type().isString() && call.argument(1).type().isString()
            ? Comparison.matching(value, call.argument(1), "nullif")
            : Comparison.evaluator(value, Operator.EQUAL, call.argument(1));
    // MySQL gives a date or a time back as text, and a year as bytes.
    Evaluator result =
        value.type().isTemporal()
            ? Casts.toText(value)
            : value.type().kind() == TypeKind.YEAR ? Casts.toBytes(value) : value;
    return value.type().isTemporal()
        ? Branches.withNumber(result, form -> unless(equal, form), value)
        : unless(equal, result.unrounded());
  }

  private static Evaluator unless(Evaluator condition, Evaluator value) {
    return Evaluator.of(
        value.type(), true, frame -> condition.isTrue(frame) ? null : value.eval(frame));
  }
}
