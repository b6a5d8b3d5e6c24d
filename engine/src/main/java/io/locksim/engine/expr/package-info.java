/**
 * Typed evaluators: what an expression is once it is bound.
 *
 * <p>Every choice that depends on types, such as which conversion or which comparison to use, is
 * made when an {@link io.locksim.engine.expr.Evaluator} is built. Running one looks up no name.
 * Evaluators are immutable and shared between sessions; all that belongs to one execution is in its
 * {@link io.locksim.engine.expr.Frame}.
 *
 * <p>MySQL converts a value in four ways, each with its own rules and complaints:
 *
 * <ul>
 *   <li>for an operator or a function, by {@link io.locksim.engine.expr.Casts};
 *   <li>on request, by {@link io.locksim.engine.expr.ExplicitCasts};
 *   <li>for a comparison, by {@link io.locksim.engine.expr.Comparison}. {@link
 *       io.locksim.engine.expr.KeyValue} starts from the same conversion, so an index finds the
 *       rows that a scan would;
 *   <li>for a column, by {@link io.locksim.engine.expr.ColumnStore}.
 * </ul>
 *
 * <p>Most literals arrive as parameters, so that statements can share a plan. A rule about
 * constants therefore asks {@link io.locksim.engine.expr.Evaluator#isConstant}, and leaves the
 * value until the plan runs, where {@link io.locksim.engine.expr.Once} keeps it from being worked
 * out for each row.
 */
@NullMarked
package io.locksim.engine.expr;

import org.jspecify.annotations.NullMarked;
