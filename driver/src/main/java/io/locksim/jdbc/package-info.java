/** The JDBC driver's public classes. Everything else is reached through {@code java.sql}. */
@NullMarked
package io.locksim.jdbc;

import org.jspecify.annotations.NullMarked;
