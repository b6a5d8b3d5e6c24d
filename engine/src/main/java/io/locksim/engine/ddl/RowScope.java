package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.Scope;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.schema.ColumnDef;
import java.util.List;

/** Where a definition's expressions stand: they see the columns of one row, and nothing else. */
final class RowScope implements Scope {
  private final Binding binding;
  private final List<ColumnDef> columns;
  private final String place;
  private final int slot;

  /** {@code place} is what error 1054 calls the expression. */
  RowScope(Binding binding, List<ColumnDef> columns, String place) {
    this.binding = binding;
    this.columns = columns;
    this.place = place;
    slot = binding.newRowSlot();
  }

  static int indexOf(List<ColumnDef> columns, String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equalsIgnoreCase(name)) return i;
    }
    return -1;
  }

  Evaluator bind(Expr expr) {
    return new ExpressionBinder(binding, this).bind(expr);
  }

  @Override
  public Evaluator resolve(Expr expr, ExpressionBinder binder) {
    if (!(expr instanceof Expr.Column name)) return binding.resolveInWrite(expr, binder);
    int column = indexOf(columns, name.name());
    if (column < 0) throw QueryErrors.UNKNOWN_COLUMN.error(name, place);
    return new ColumnValue(
        slot, column, columns.get(column).type(), columns.get(column).nullable(), true);
  }
}
