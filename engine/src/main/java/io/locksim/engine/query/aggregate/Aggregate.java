package io.locksim.engine.query.aggregate;

import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.expr.Rounded;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import java.util.List;
import java.util.function.Supplier;

/**
 * A bound call of an aggregate function. A DECIMAL result may have more digits than its type.
 *
 * @param start makes the accumulator of a new group
 * @param startInTable does so for groups that MySQL keeps in a temporary table, whose columns have
 *     no room for hidden digits
 */
public record Aggregate(
    SqlType type,
    boolean nullable,
    Coercibility coercibility,
    Supplier<Accumulator> start,
    Supplier<Accumulator> startInTable) {
  Aggregate(SqlType type, boolean nullable, Supplier<Accumulator> start) {
    this(type, nullable, start, start);
  }

  Aggregate(
      SqlType type,
      boolean nullable,
      Supplier<Accumulator> start,
      Supplier<Accumulator> startInTable) {
    this(type, nullable, Coercibility.IMPLICIT, start, startInTable);
  }

  /** What reads the result from a row in the frame. */
  public Evaluator reader(int slot, int position) {
    Evaluator value = new ColumnValue(slot, position, type, nullable, false);
    if (type.carrier() == Carrier.DECIMAL) return Rounded.of(value);
    return type.isString() ? Labelled.of(value, coercibility) : value;
  }

  /** For a string that is made from these. */
  Aggregate derivedFrom(List<Evaluator> arguments) {
    return type.isString()
        ? new Aggregate(
            type, nullable, Collations.derive(type.collation(), arguments), start, startInTable)
        : this;
  }
}
