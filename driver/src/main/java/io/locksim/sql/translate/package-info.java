/**
 * Takes queries, writes and expressions from tokens to the engine's model. Internal.
 *
 * <p>A <em>rewriter</em> walks the tokens and writes the {@linkplain io.locksim.sql.skeleton
 * skeleton} that JSqlParser parses. It passes on only what MySQL's grammar allows, so another
 * dialect's SQL fails at the token where MySQL would stop, and no clause can reach JSqlParser that
 * nobody translates. A <em>reader</em> takes straight from the tokens a form that JSqlParser lacks
 * or misreads, such as an interval, a locking clause or the grouping of set operations; the
 * expressions and query blocks inside it have skeletons of their own.
 *
 * <p>Neither ever goes back, and no skeleton nests deeply, so time grows in step with the text.
 */
@NullMarked
package io.locksim.sql.translate;

import org.jspecify.annotations.NullMarked;
