/**
 * The skeleton of a statement, which JSqlParser parses, and the translation of its trees into the
 * engine's model. JSqlParser's types go no further than this package. Internal.
 *
 * <p>JSqlParser reads many dialects, and misreads some of MySQL's, so it never sees the user's
 * text. A skeleton has only keywords, operators and masks:
 *
 * <pre>
 * SELECT o.id, SUM(qty) total FROM `order` o USE INDEX (a) JOIN item USING (id) WHERE d > '2024'
 * SELECT e0 , n0 ( e1 ) AS n1 FROM t0 JOIN t1 USING ( n2 ) WHERE e2 > e3
 * </pre>
 *
 * <p>A mask stands for an expression, a name or a table that is already known. Whatever JSqlParser
 * would misread is parsed first, by itself, and replaced by one mask. Its trees group operators and
 * joins from left to right, so the translators group them again by MySQL's precedence. A node that
 * they do not know is refused.
 */
@NullMarked
package io.locksim.sql.skeleton;

import org.jspecify.annotations.NullMarked;
