package io.locksim.engine.function;

import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.Logic;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import org.jspecify.annotations.Nullable;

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

  private static final class Choice extends Evaluator {
    private final Evaluator condition;
    private final Evaluator yes;
    private final Evaluator no;

    Choice(SqlType type, Evaluator condition, Evaluator yes, Evaluator no) {
      super(type, yes.nullable() || no.nullable());
      this.condition = condition;
      this.yes = yes;
      this.no = no;
    }

    @Override
    public @Nullable Object eval(Frame frame) {
      return (condition.isTrue(frame) ? yes : no).eval(frame);
    }

    @Override
    public Evaluator unrounded() {
      return yes.unrounded() == yes && no.unrounded() == no
          ? this
          : new Choice(type(), condition, yes.unrounded(), no.unrounded());
    }
  }

  private ControlFunctions() {}

  private static Evaluator choice(FunctionCall call) {
    Evaluator condition = Casts.toCondition(call.argument(0));
    SqlType type = Casts.commonType(Operand.from(call, 1), "if");
    return new Choice(
        type, condition, branch(call.argument(1), type), branch(call.argument(2), type));
  }

  /** Unlike COALESCE, IF shows a number with the scale that it came with. */
  private static Evaluator branch(Evaluator value, SqlType type) {
    if (type.carrier() != Carrier.DECIMAL) return Casts.widen(value, type);
    return value.type().carrier() == Carrier.DECIMAL ? value : Casts.toDecimal(value);
  }

  private static Evaluator coalesce(FunctionCall call) {
    SqlType type = Casts.commonType(Operand.from(call, 0), Functions.nameInMessages(call));
    Evaluator[] choices = new Evaluator[call.size()];
    boolean nullable = true;
    for (int i = 0; i < choices.length; i++) {
      Evaluator argument = call.argument(i);
      choices[i] =
          type.carrier() == Carrier.DECIMAL && argument.unrounded() != argument
              ? argument.unrounded()
              : Casts.widen(argument, type);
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
    return new Choice(value.type(), equal, new Constant(null, value.type()), value);
  }
}
