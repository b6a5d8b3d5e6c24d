/**
 * Queries: resolves their names, and builds what runs after the join, such as grouping and sorting.
 *
 * <p>Each SELECT is a {@link io.locksim.engine.query.Block}: the scope of its expressions. All of a
 * block's expressions are bound first, and only then is its join planned, since what they read
 * decides which indexes cover. Rows are pushed from the join through each stage to a sink, which
 * can end the whole run, so a LIMIT stops the scan and its locking.
 */
@NullMarked
package io.locksim.engine.query;

import org.jspecify.annotations.NullMarked;
