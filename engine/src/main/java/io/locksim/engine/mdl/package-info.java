/**
 * Metadata locks: the server's locks on names, which keep a table's definition still while
 * transactions use it.
 *
 * <ol>
 *   <li>A request waits for the granted locks, and for the pending ones, that its {@link
 *       io.locksim.engine.mdl.MetadataLockType} lists. The second list is why a waiting ALTER holds
 *       up every later SELECT.
 *   <li>When a lock goes, the waiters are tried oldest first, against both lists.
 *   <li>A deadlock is sought when a wait begins, through every clashing lock. The victim is the one
 *       whose awaited lock ranks lowest; on a tie, the newcomer.
 *   <li>The locks of queries and writes never conflict with each other. While no other lock exists,
 *       they stay with their session and cost no mutex; the first other one collects them.
 * </ol>
 *
 * <p>As in MySQL, this manager and the one for row locks know nothing of each other, so a cycle
 * that mixes their waits ends only by a timeout.
 */
@NullMarked
package io.locksim.engine.mdl;

import org.jspecify.annotations.NullMarked;
