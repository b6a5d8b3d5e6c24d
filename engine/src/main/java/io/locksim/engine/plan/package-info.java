/**
 * Chooses the order of a join and the index for each table, and makes the steps that run it.
 *
 * <p>The index decides the locks, so the choice is part of being like MySQL. It is made as MySQL
 * would make it for tables of production size, from the form of the conditions and never from the
 * data: a unique look-up beats an equality, which beats a range, which beats reading everything. So
 * a test's five rows are locked as five million would be, and a plan holds until the schema
 * changes.
 *
 * <p>A plan is a chain of {@link io.locksim.engine.plan.Step}s. Each puts a row into the frame and
 * calls the next, so nothing is read or locked before the row ahead of it has been dealt with.
 */
@NullMarked
package io.locksim.engine.plan;

import org.jspecify.annotations.NullMarked;
