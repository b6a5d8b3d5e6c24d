/**
 * The SQL front end. Internal.
 *
 * <p>Parsing costs tens of microseconds, so the whole JVM shares what has been parsed. One pass of
 * the lexer gives a text's <em>shape</em>: the text without its plain literals. The first time that
 * a shape is parsed, the parser says which literals it could make parameters. Later texts of that
 * shape get the same command, and so the same plan, if they agree in the others:
 *
 * <pre>
 * SELECT a, 1 FROM t WHERE id = 5    parsed; 5 is lifted out, and 1 stays since it is a label
 * SELECT a, 1 FROM t WHERE id = 6    the same command, with 6 as its parameter
 * SELECT a, 2 FROM t WHERE id = 6    parsed again
 * </pre>
 *
 * <p>On a miss, {@code token} cuts the text into tokens. Queries, writes and expressions go through
 * {@code translate} and {@code skeleton} to JSqlParser; {@code read} takes the statements that it
 * has no sound grammar for straight from the tokens. The result is the engine's statement model.
 */
@NullMarked
package io.locksim.sql;

import org.jspecify.annotations.NullMarked;
