/**
 * Runs one schedule of the explorer, and says what each of its turns touched. Internal.
 *
 * <p>Each task has a thread, and one baton goes round: only its holder runs. A <em>turn</em> lasts
 * until the holder ends, has to wait, or reaches a switch point having done something that others
 * could notice. The holder then asks the {@link io.locksim.testing.internal.run.Strategy} who is
 * next and hands over itself, so a task that goes on costs no change of thread. When everybody
 * waits, the earliest timeout happens at once. Purge takes turns like a task, whenever it has
 * records to remove.
 *
 * <p>Two turns of different tasks can be swapped, with no effect on anything, unless their {@link
 * io.locksim.testing.internal.run.Accesses} conflict. The {@link
 * io.locksim.testing.internal.run.Tracker} lists the rules. They err on the side of conflict, which
 * costs schedules and never loses one.
 *
 * <p>All schedules use one instance, so that pools, plans and the application's objects stay valid.
 * Afterwards the {@link io.locksim.testing.internal.run.Baseline} puts back just the rows that were
 * written, so a schedule costs the same in a large database as in a small one.
 */
@NullMarked
package io.locksim.testing.internal.run;

import org.jspecify.annotations.NullMarked;
