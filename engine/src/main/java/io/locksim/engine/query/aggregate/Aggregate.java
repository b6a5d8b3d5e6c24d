package io.locksim.engine.query.aggregate;

import io.locksim.engine.value.SqlType;
import java.util.function.Supplier;
/**
 * A bound call of an aggregate function.
 *
 * @param start makes the accumulator of a new group
 */
public record Aggregate(SqlType type, boolean nullable, Supplier<Accumulator> start) {}
