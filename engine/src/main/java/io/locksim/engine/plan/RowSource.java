package io.locksim.engine.plan;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.session.ResultColumn;
import java.util.List;

/**
 * A row in a table's stored form that its statement puts into the frame itself. It is never joined.
 */
public final class RowSource extends Source {
  public RowSource(Binding binding, String alias, List<ResultColumn> columns) {
    this(binding, alias, columns, binding.newRowSlot());
  }

  private RowSource(Binding binding, String alias, List<ResultColumn> columns, int slot) {
    super(binding, alias, columns, slot);
  }

  /** The same row under other names. */
  public RowSource renamed(Binding binding, String alias, List<ResultColumn> columns) {
    return new RowSource(binding, alias, columns, slot());
  }
}
