package io.locksim.engine.plan;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.session.ResultColumn;
import java.util.List;

/** A derived table, a view, a common table or a system table: rows with no index. */
public final class ComputedSource extends Source {
  private final RowProducer producer;
  private final Footprint footprint;
  private boolean oneRow;

  /** If the footprint has no columns, the rows are computed once in an execution. */
  public ComputedSource(
      Binding binding,
      String alias,
      List<ResultColumn> columns,
      RowProducer producer,
      Footprint footprint) {
    super(binding, alias, columns);
    this.producer = producer;
    this.footprint = footprint;
  }

  /**
   * Says that it has at most one row, which MySQL reads before all else and takes for constants.
   */
  public void markOneRow() {
    oneRow = true;
  }

  boolean isOneRow() {
    return oneRow;
  }

  RowProducer producer() {
    return producer;
  }

  Footprint footprint() {
    return footprint;
  }
}
