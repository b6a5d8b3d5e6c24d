/**
 * Queries: resolves their names, and builds what runs after the join.
 *
 * <p>Each SELECT is a {@link io.locksim.engine.query.Block}, the scope of its expressions, and is
 * planned in two steps. {@code BoundSelect} resolves its clauses in MySQL's order, so that the same
 * error comes first. {@code SelectPlanner} then plans the join, which must wait because what the
 * expressions read decides which indexes cover, and adds only the stages that the query needs:
 *
 * <pre>
 * join, GROUP BY, HAVING, windows, select list, DISTINCT, sort, LIMIT
 * </pre>
 *
 * <p>Between the two steps a simple derived table or view can be merged instead: its sources and
 * conditions become part of the enclosing join. That is why names and rows are kept apart. A {@code
 * Relation} is a name in FROM with its {@code Field}s; a {@link io.locksim.engine.plan.Source} is
 * something that the join reads.
 *
 * <p>The types of a result show whether MySQL's plan has a temporary table. {@code ResultColumns}
 * tells that from the query, and {@code ResultTypes} says what such a table does to a type.
 *
 * <p>What is read is what is locked. So rows are pushed from the join through each stage to a sink
 * that can end the whole run, and LIMIT, EXISTS and a lone MAX stop the scan where MySQL does.
 */
@NullMarked
package io.locksim.engine.query;

import org.jspecify.annotations.NullMarked;
