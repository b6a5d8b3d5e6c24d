package io.locksim.testing.internal.report;

import io.locksim.testing.internal.run.Move;
import java.util.List;
import java.util.Set;

/**
 * What happened in a schedule.
 *
 * @param purges the places of the moves that purge ran just before
 */
public record Course(List<Move> moves, Set<Integer> purges) {}
