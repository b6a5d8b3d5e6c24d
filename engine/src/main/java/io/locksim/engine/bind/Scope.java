package io.locksim.engine.bind;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import org.jspecify.annotations.Nullable;

/** The place where an expression stands, which gives meaning to what it cannot bind by itself. */
public interface Scope {
  /**
   * Binds a column, DEFAULT, VALUES(), an aggregate, a window function or any form of subquery. It
   * tells the binding what the result depends on.
   */
  Evaluator resolve(Expr expr, ExpressionBinder binder);

  /** Is asked first of every expression, and answers for those that mean something else here. */
  default @Nullable Evaluator substitute(Expr expr) {
    return null;
  }
}
