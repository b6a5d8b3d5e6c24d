/** Writes an instance out as a SQL script that locksim and MySQL can both load. */
@NullMarked
package io.locksim.dump;

import org.jspecify.annotations.NullMarked;
