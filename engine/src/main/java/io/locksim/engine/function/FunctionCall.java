package io.locksim.engine.function;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.Session;
import org.jspecify.annotations.Nullable;

/** A call that is being bound: what a function's definition is given. */
public interface FunctionCall {
  /** In upper case. */
  String name();

  int size();

  Evaluator argument(int index);

  /** An argument as written, for those that are not values, such as an INTERVAL. */
  Expr syntax(int index);

  Evaluator bind(Expr part);

  /**
   * The argument's value if it is a literal or a parameter, for a function whose result type
   * depends on it; else null. Asking for a parameter's makes the plan good for this execution
   * alone.
   */
  @Nullable Constant constant(int index);

  /**
   * As {@link #constant}, but also works out an expression of constants, for this execution alone.
   */
  @Nullable Constant folded(int index);

  /** The call as error 1690 quotes it. */
  ExpressionText text();

  /** An argument as an error quotes it. */
  ExpressionText text(int index);

  /** A place in {@code Frame.state} for what one execution of the call keeps. */
  int newStateSlot();

  /** The session that is planning. An evaluator must not keep it, but use its frame's. */
  Session session();

  /** Says that the function has effects, or may give another value at each call. */
  void markVolatile();

  /** For what MySQL warns of when it reads the call, whether or not a row reaches it. */
  void warnAtEachRun(ErrorCode code, Object... arguments);
}
