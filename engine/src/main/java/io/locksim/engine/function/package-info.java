/**
 * The scalar functions, one class for each family. A function is defined in one place: its name,
 * how many arguments it takes, and how to build its evaluator from theirs.
 *
 * <p>Building happens once, when a statement is bound, and settles all that depends on types. An
 * {@code Operand} is an argument converted to one Java class. {@code Returns} names the result's
 * type and turns a computation on the values into an evaluator that is NULL when an argument is.
 * {@code Strings} picks the collation of a call, and lets one body serve text and binary strings;
 * {@code Temporals} reads dates and times as strictly as each function needs.
 *
 * <p>Plans are shared, so an evaluator keeps nothing of a session: it reads the clock, variables
 * and history from its frame. Bad data goes to {@code Session.complain}, which is a warning in a
 * query and an error in a strict write.
 */
@NullMarked
package io.locksim.engine.function;

import org.jspecify.annotations.NullMarked;
