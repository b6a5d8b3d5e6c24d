package io.locksim.testing.internal.run;

import org.jspecify.annotations.Nullable;

/**
 * A problem as it happened.
 *
 * @param turn the place in the schedule
 * @param detail sentences that tell it, unless the cause does
 */
public record Incident(Problem problem, int turn, String detail, @Nullable Throwable cause) {}
