/**
 * Turns expressions into evaluators, and notes what each one reads.
 *
 * <p>One {@link io.locksim.engine.bind.Binding} lasts for the planning of one statement. It hands
 * out the slots of the statement's frame and collects the tables to lock. What names, subqueries
 * and aggregates mean is up to the {@link io.locksim.engine.bind.Scope} that the expression is in.
 */
@NullMarked
package io.locksim.engine.bind;

import org.jspecify.annotations.NullMarked;
