/**
 * Row access: the only code that decides which records a statement locks.
 *
 * <p>A {@link io.locksim.engine.access.Scan} reads key ranges of one index, either from a snapshot
 * or with locks. A {@link io.locksim.engine.access.RowWriter} changes a row in each index in turn,
 * checking unique and foreign keys as it goes. {@code docs/locking.md} has the rules.
 *
 * <p>All of it follows one pattern: latch a record's leaf, ask for the lock, and let go of the
 * latch. If the request was queued, wait, find the place again by key and decide afresh, since the
 * record may have been marked, revived or removed meanwhile.
 */
@NullMarked
package io.locksim.engine.access;

import org.jspecify.annotations.NullMarked;
