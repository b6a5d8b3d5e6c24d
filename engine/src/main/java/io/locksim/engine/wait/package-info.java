/**
 * The one seam for waiting and for time.
 *
 * <p>A session is an {@link io.locksim.engine.wait.Actor}. When it cannot go on it makes a {@link
 * io.locksim.engine.wait.Wait} and hands itself to the {@link io.locksim.engine.wait.Scheduler}.
 * Whoever ends the wait only settles its outcome; the scheduler says when the waiter runs again.
 * Nothing else in the engine parks a thread for a lock or reads a clock, so a scheduler of one's
 * own controls every order in which things can happen.
 */
@NullMarked
package io.locksim.engine.wait;

import org.jspecify.annotations.NullMarked;
