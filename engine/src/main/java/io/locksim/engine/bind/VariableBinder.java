package io.locksim.engine.bind;

import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;

/** Binds the reading and setting of variables. */
final class VariableBinder {
  private VariableBinder() {}

  static Evaluator read(Expr.SystemVariable reference, Binding binding) {
    return SystemVariableValue.bind(reference);
  }

  /** A user variable has the type of its value when the statement starts. */
  static Evaluator read(Expr.UserVariable variable, Binding binding) {
    binding.useOnce();
    SqlType type = binding.session().userVariable(variable.name()).type();
    return Evaluator.of(
        type,
        true,
        frame -> {
          TypedValue now = frame.session.userVariable(variable.name());
          return Casts.widen(new Constant(now.value(), now.type()), type).eval(frame);
        });
  }

  static Evaluator assign(String name, Evaluator value, Binding binding) {
    binding.dependOn(Footprint.VOLATILE);
    return Evaluator.of(
        value.type(),
        true,
        frame -> {
          Object assigned = value.eval(frame);
          frame.session.setUserVariable(name, new TypedValue(assigned, value.type()));
          return assigned;
        });
  }
}
