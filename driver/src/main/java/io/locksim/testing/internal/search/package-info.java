/**
 * Decides which schedules to run, and which of them went wrong. Internal.
 *
 * <p>A {@link io.locksim.testing.internal.search.Search} has three phases. It first switches only
 * between statements, since what it finds there can be confirmed on a real server. It then also
 * switches at lock requests; that covers the first phase again, and the search is complete if this
 * one runs out of schedules. If the budget runs out first, it samples.
 *
 * <p>Both orderly phases are a {@link io.locksim.testing.internal.search.ScheduleTree}. It follows
 * the source-set algorithm of Abdulla, Aronis, Jonsson and Sagonas ("Optimal Dynamic Partial Order
 * Reduction", 2014), and departs from it in three ways:
 *
 * <ul>
 *   <li>It takes the branch with the fewest preemptions next, not the deepest. That is sound
 *       because a branch's sleep set holds just the siblings that were started before it, each of
 *       which is searched to its end before the search is called complete.
 *   <li>A request that has to wait is a turn like any other, since its place in the queue matters.
 *       So no turn ever disables another task.
 *   <li>A turn happens after the one that woke it, and a timeout after all before it. Neither is a
 *       race.
 * </ul>
 */
@NullMarked
package io.locksim.testing.internal.search;

import org.jspecify.annotations.NullMarked;
