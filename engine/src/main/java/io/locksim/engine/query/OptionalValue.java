package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.plan.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A computed column of a query that is merged into the optional side of an outer join. It is NULL
 * where the join finds no row, whatever it would compute from a row of NULLs.
 */
final class OptionalValue extends Evaluator {
  private final Evaluator value;
  private final int slot;

  private OptionalValue(Evaluator value, int slot) {
    super(value.type(), true);
    this.value = value;
    this.slot = slot;
  }

  /** Call this before the enclosing join marks the query's sources as outer-joined. */
  static Bound of(Bound column, List<Source> sources) {
    Source witness = null;
    for (Source source : sources) {
      if (!source.isOuterJoined() && (witness == null || source.isReadBy(column.footprint())))
        witness = source;
    }
    Footprint footprint = column.footprint();
    if (!requireNonNull(witness).isReadBy(footprint))
      footprint = footprint.union(Footprint.ofColumn(witness.columnId(0)));
    return new Bound(new OptionalValue(column.evaluator(), witness.slot()), footprint);
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return Source.isAbsent(frame.rows[slot]) ? null : value.eval(frame);
  }

  @Override
  public Coercibility coercibility() {
    return value.coercibility();
  }

  @Override
  public Evaluator unrounded() {
    return value.unrounded() == value ? this : new OptionalValue(value.unrounded(), slot);
  }
}
