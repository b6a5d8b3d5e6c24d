package io.locksim.engine.bind;

import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;

/** Binds the reading and setting of variables. */
final class VariableBinder {
  private VariableBinder() {}

  static Evaluator read(Expr.SystemVariable reference, Binding binding) {
    SystemVariable<?> variable = SystemVariables.named(reference.name());
    boolean global =
        reference.scope() == VariableScope.GLOBAL
            || variable.scope() == SystemVariable.Scope.GLOBAL;
    if (global
        ? reference.scope() == VariableScope.SESSION
            || variable.scope() == SystemVariable.Scope.SESSION
        : false) {
      throw VariableErrors.WRONG_SCOPE.error(variable.name(), variable.scope());
    }
    SqlType type = variable.show(binding.session().variables()).type();
    return Evaluator.of(
        type,
        true,
        frame ->
            variable
                .show(global ? frame.session.server().globals() : frame.session.variables())
                .value());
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
