/**
 * The scalar functions, one class for each family. A function is defined in one place: its name,
 * how many arguments it takes, and how to build its evaluator from theirs.
 */
@NullMarked
package io.locksim.engine.function;

import org.jspecify.annotations.NullMarked;
