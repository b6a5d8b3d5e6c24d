/**
 * Regular expressions in ICU's syntax, which is MySQL's.
 *
 * <p>{@code PatternReader} reads a pattern into a tree of {@code Node}s, {@link
 * io.locksim.engine.function.regexp.Regexp} lays that out as a program, and {@link
 * io.locksim.engine.function.regexp.Search} runs the program by backtracking.
 *
 * <p>{@code java.util.regex} would not do. It backtracks on the thread's stack, so {@code (a|b)*}
 * overflows on a few thousand characters, and nothing can stop it once it runs. Here the choices
 * are kept in an array and every one is counted, so a pattern that explodes ends in MySQL's timeout
 * error, after the same number of steps on any machine.
 */
@NullMarked
package io.locksim.engine.function.regexp;

import org.jspecify.annotations.NullMarked;
