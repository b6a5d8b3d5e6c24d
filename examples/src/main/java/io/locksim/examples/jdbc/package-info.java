/** locksim through nothing but {@code java.sql}. */
@NullMarked
package io.locksim.examples.jdbc;

import org.jspecify.annotations.NullMarked;
