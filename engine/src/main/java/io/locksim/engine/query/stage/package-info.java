/**
 * What grouping, windows and sorting have in common.
 *
 * <p>Up to its select list, a query has no rows of its own: its current row is the row of each
 * source in the frame. A {@link io.locksim.engine.query.stage.Stage} that must hold rows back keeps
 * references to those, and puts them into the frame again later. So one evaluator serves before and
 * after any stage, and no row is copied.
 */
@NullMarked
package io.locksim.engine.query.stage;

import org.jspecify.annotations.NullMarked;
