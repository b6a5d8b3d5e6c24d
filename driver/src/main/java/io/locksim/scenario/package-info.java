/**
 * Scenario files: several connections' statements in one order, and the playing of them. Internal.
 *
 * <p>{@link io.locksim.scenario.ScenarioReader} turns a file into steps. A {@link
 * io.locksim.scenario.Player} starts one step, lets everything come to rest, and reports what ended
 * and how the lock tables changed, in the lines that a file records. At rest, each statement has
 * ended or waits for a lock. {@link io.locksim.scenario.ScenarioPlayer} learns that from the
 * engine, so it never sleeps; {@link io.locksim.scenario.RemotePlayer} has only JDBC, and polls.
 */
@NullMarked
package io.locksim.scenario;

import org.jspecify.annotations.NullMarked;
