/**
 * Window functions, which {@link io.locksim.engine.query.window.WindowFunctions} defines.
 *
 * <p>They run after HAVING, on all the rows at once. For each window in turn the rows are sorted
 * and cut into partitions, and each of its functions writes a value for each row. The rows then go
 * on in the order of the last window.
 */
@NullMarked
package io.locksim.engine.query.window;

import org.jspecify.annotations.NullMarked;
