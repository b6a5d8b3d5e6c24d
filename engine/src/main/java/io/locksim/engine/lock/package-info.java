/**
 * InnoDB's table and record locks: who conflicts, who is granted next, and who breaks a deadlock.
 *
 * <p>A {@link io.locksim.engine.lock.Lock} is one of InnoDB's lock structures: an owner, an index,
 * a mode, a kind and a set of records. Each record points at the queue of structures that include
 * it, and a record with one lock shares its queue with the structure's other records, so a locked
 * row costs two array slots. A writer's lock is implicit in the record until someone asks.
 *
 * <p>Code and tests cite these rules by number. {@code docs/locking.md} has them with examples.
 *
 * <ol>
 *   <li><b>Conflict.</b> Locks of different owners on one record clash if both their modes and
 *       their kinds do. A request is tested against granted and waiting locks alike.
 *   <li><b>Bypass.</b> An X request ignores a waiting X lock if it already holds the record.
 *   <li><b>Cover.</b> A request is needless if a held lock is as strong and as wide. A next-key
 *       request whose record part is covered shrinks to a gap request.
 *   <li><b>Structures.</b> A lock granted at once joins its owner's newest structure of that mode
 *       and kind in the index. A request that waits always starts a new one.
 *   <li><b>Queue order.</b> Granted structures come first, newest first; then the waiting ones,
 *       oldest first. A waiter points at one blocker: the owner of the first that it clashes with.
 *   <li><b>Release.</b> When a lock goes, the waiters that point at its owner are tried, by
 *       priority and then by age, against granted locks alone. One that fails now points at the
 *       owner of the oldest granted lock that it clashes with.
 *   <li><b>Inheritance.</b> A new record takes over the locks on the gap that it splits. The locks
 *       of a removed record become gap locks on the next, and its waiters look again.
 *   <li><b>Victim.</b> A cycle of pointers is a deadlock. Its lightest member is rolled back.
 * </ol>
 *
 * <p>One mutex guards all queues. It is held only while they are read or changed, may be taken
 * under a page latch but never the other way round, and is not needed for a snapshot read, nor for
 * a write to a record on which nobody has a lock.
 */
@NullMarked
package io.locksim.engine.lock;

import org.jspecify.annotations.NullMarked;
