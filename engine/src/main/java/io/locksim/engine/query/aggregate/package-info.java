/**
 * GROUP BY, and the aggregate functions, which {@link io.locksim.engine.query.aggregate.Aggregates}
 * defines.
 *
 * <p>A group is its first row and an accumulator for each aggregate. If the join gives rows in the
 * order of the keys, each group is passed on when the next begins, so a LIMIT stops the scan.
 * Otherwise groups are found by hashing. Without an ORDER BY they come as they do from MySQL: in
 * the order of their first rows, or of their keys where MySQL groups by sorting.
 */
@NullMarked
package io.locksim.engine.query.aggregate;

import org.jspecify.annotations.NullMarked;
