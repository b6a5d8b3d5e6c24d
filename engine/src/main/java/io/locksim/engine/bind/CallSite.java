package io.locksim.engine.bind;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.expr.ParameterValue;
import io.locksim.engine.function.FunctionCall;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.Session;
import org.jspecify.annotations.Nullable;

/** A call, as its function's definition sees it. */
record CallSite(Expr.Call call, ExpressionBinder binder) implements FunctionCall {
  @Override
  public String name() {
    return call.name();
  }

  @Override
  public int size() {
    return call.arguments().size();
  }

  @Override
  public Evaluator argument(int index) {
    return bind(syntax(index));
  }

  @Override
  public Expr syntax(int index) {
    return call.arguments().get(index);
  }

  @Override
  public Evaluator bind(Expr part) {
    return binder.bind(part);
  }

  @Override
  public @Nullable Constant constant(int index) {
    Evaluator argument = argument(index);
    if (argument instanceof ParameterValue parameter) {
      binder.binding().useOnce();
      return new Constant(binder.binding().request().values()[parameter.index()], parameter.type());
    }
    return argument instanceof Constant constant ? constant : null;
  }

  @Override
  public @Nullable Constant folded(int index) {
    Constant plain = constant(index);
    return plain != null ? plain : binder.folded(syntax(index));
  }

  @Override
  public ExpressionText text() {
    return binder.textOf(call);
  }

  @Override
  public ExpressionText text(int index) {
    return binder.textOf(syntax(index));
  }

  @Override
  public int newStateSlot() {
    return binder.binding().newStateSlot();
  }

  @Override
  public Session session() {
    return binder.binding().session();
  }

  @Override
  public void markVolatile() {
    binder.binding().dependOn(Footprint.VOLATILE);
  }

  @Override
  public void warnAtEachRun(ErrorCode code, Object... arguments) {
    binder.binding().warnAtEachRun(code, arguments);
  }
}
