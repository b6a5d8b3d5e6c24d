/**
 * The SQL front end. Internal.
 *
 * <p>Text is first cut into MySQL's tokens. Its shape, which is the text with the literals of its
 * conditions and values lifted out, is looked up in a cache that the whole JVM shares. Only on a
 * miss is it parsed: queries, writes and expressions by JSqlParser, and what that has no sound
 * grammar for straight from the tokens. The result is the engine's statement model.
 */
@NullMarked
package io.locksim.sql;

import org.jspecify.annotations.NullMarked;
