/**
 * Typed evaluators: what an expression is once it is bound.
 *
 * <p>Every choice that depends on types, such as which conversion or which comparison to use, is
 * made when an {@link io.locksim.engine.expr.Evaluator} is built. Running one looks up no name and
 * tests no type. Evaluators are immutable and shared between sessions; all that belongs to one
 * execution is in its {@link io.locksim.engine.expr.Frame}.
 */
@NullMarked
package io.locksim.engine.expr;

import org.jspecify.annotations.NullMarked;
