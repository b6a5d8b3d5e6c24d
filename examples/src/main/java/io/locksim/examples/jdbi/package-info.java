/** locksim under JDBI. */
@NullMarked
package io.locksim.examples.jdbi;

import org.jspecify.annotations.NullMarked;
