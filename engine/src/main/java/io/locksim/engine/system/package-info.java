/**
 * What an instance says about itself: the tables of {@code performance_schema}, {@code
 * information_schema} and {@code sys}, the SHOW statements, EXPLAIN, and SET. Each table is made
 * from a snapshot when it is read, and takes no lock that a user could wait for.
 *
 * <p>The classes whose names end in {@code Text} write definitions back as SHOW CREATE does.
 */
@NullMarked
package io.locksim.engine.system;

import org.jspecify.annotations.NullMarked;
