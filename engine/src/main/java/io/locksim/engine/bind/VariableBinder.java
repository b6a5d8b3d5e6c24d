package io.locksim.engine.bind;

import io.locksim.engine.expr.Branches;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Rounded;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Binds the reading and setting of variables. */
final class VariableBinder {
  private VariableBinder() {}

  static Evaluator read(Expr.SystemVariable reference, Binding binding) {
    return SystemVariableValue.bind(reference);
  }

  /**
   * A user variable has the type of its value when the statement starts, and later values are
   * converted to that, unless their reader wants another: {@code @sum + price} keeps its cents.
   */
  static Evaluator read(Expr.UserVariable variable, @Nullable SqlType ifUnset, Binding binding) {
    binding.useOnce();
    SqlType type =
        variableType(
            ifUnset != null ? ifUnset : binding.session().userVariable(variable.name()).type());
    Branches present =
        conversion ->
            frame -> {
              TypedValue now = frame.session.userVariable(variable.name());
              Evaluator held =
                  Casts.toCarrierOf(
                      new Constant(now.value(), now.type()), variableType(now.type()));
              Evaluator converted = conversion.apply(held);
              boolean numberAsText = converted.type().isString() && !held.type().isString();
              return (numberAsText ? conversion.apply(Casts.toCarrierOf(held, type)) : converted)
                  .eval(frame);
            };
    return Branches.attach(
        Evaluator.of(type, true, present.convertEach(value -> Casts.toCarrierOf(value, type))),
        present);
  }

  /** Whether it reads a variable that was never set, not even to NULL. */
  static boolean isUnset(Expr expr, Binding binding) {
    return expr instanceof Expr.UserVariable variable
        && !binding.session().userVariables().containsKey(variable.name().toLowerCase(Locale.ROOT));
  }

  static Evaluator assign(String name, Evaluator given, Binding binding) {
    Evaluator value = given.type().isTemporal() ? Casts.toText(given) : given;
    binding.dependOn(Footprint.VOLATILE);
    Session session = binding.session();
    // What the statement goes on to read from a new variable is text, and not bytes.
    if (session.userVariable(name).type().kind() == TypeKind.NULL)
      session.setUserVariable(
          name, new TypedValue(null, SqlType.varchar(0, Collations.of(value.type()))));
    Evaluator exact = value.unrounded();
    Evaluator assignment =
        Evaluator.of(
            assignmentType(value.type()),
            true,
            frame -> {
              Object assigned = exact.eval(frame);
              boolean keepsType = value.type().kind() == TypeKind.NULL;
              frame.session.setUserVariable(
                  name,
                  new TypedValue(
                      assigned,
                      keepsType ? frame.session.userVariable(name).type() : value.type()));
              return assigned;
            });
    return Rounded.after(assignment, List.of(value));
  }

  private static SqlType assignmentType(SqlType value) {
    boolean widens =
        value.kind() == TypeKind.FLOAT
            || (value.carrier() == Carrier.LONG
                && !value.isString()
                && value.kind() != TypeKind.BIGINT);
    return widens ? variableType(value) : value;
  }

  /** A variable holds a BIGINT, a DECIMAL, a DOUBLE or a string, each of the greatest size. */
  private static SqlType variableType(SqlType assigned) {
    if (assigned.isString()
        || !(assigned.carrier() == Carrier.LONG
            || assigned.carrier() == Carrier.DECIMAL
            || assigned.carrier() == Carrier.DOUBLE))
      return SqlType.string(SqlType.LONGEST, Collations.of(assigned));
    if (assigned.carrier() == Carrier.LONG)
      return assigned.unsigned() || !assigned.kind().isInteger()
          ? SqlType.UNSIGNED_BIGINT
          : SqlType.BIGINT;
    return assigned.carrier() == Carrier.DOUBLE
        ? SqlType.DOUBLE
        : SqlType.decimal(Decimals.MAX_PRECISION, Decimals.MAX_SCALE);
  }
}
