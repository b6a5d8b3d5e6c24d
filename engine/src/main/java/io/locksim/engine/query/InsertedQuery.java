package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The query of INSERT ... SELECT. Unless it groups, ON DUPLICATE KEY UPDATE can name the columns of
 * its tables. For one thread, and one use.
 */
public final class InsertedQuery {
  private final Context context;
  private final Query query;
  private final int slot;
  private final int firstUse;
  private final @Nullable BoundSelect select;

  /** The columns that the update names, which follow the query's own in each row. */
  private final List<Evaluator> carried = new ArrayList<>(0);

  /** The statement puts each row into the slot. */
  public InsertedQuery(Binding binding, Query query, ReadLock lock, int slot) {
    firstUse = binding.uses().size();
    Context inner = Context.of(binding, null, lock);
    Query body = query;
    while (body instanceof Query.With with) {
      inner = CommonTable.define(with.tables(), inner);
      body = with.body();
    }
    context = inner;
    this.query = body;
    this.slot = slot;
    select = body instanceof Query.Select simple ? new BoundSelect(context, simple, false) : null;
  }

  /** Lets a block's expressions name the query's columns from here on. */
  public void showTo(Block block) {
    block.setInsertedQuery(this);
  }

  /** Call this once those expressions are bound. */
  public QueryPlan plan() {
    if (select == null) return QueryPlanner.plan(context, query, Purpose.ROWS);
    return new SelectPlanner(select).plan(readsTarget() ? Purpose.ROWS : Purpose.STORE, carried);
  }

  /** MySQL then puts the rows into a temporary table first, which has no room for hidden digits. */
  private boolean readsTarget() {
    List<TableUse> uses = context.binding().uses();
    for (TableUse written : uses.subList(0, firstUse)) {
      for (TableUse read : uses.subList(firstUse, uses.size())) {
        if (read.table() != null && read.table() == written.table()) return true;
      }
    }
    return false;
  }

  @Nullable Evaluator lookUp(Expr.Column name, String clause) {
    Field field =
        select == null || select.scope.isGrouped() ? null : select.block.names().find(name, clause);
    if (select == null || field == null) return null;
    Evaluator value = field.read(context.binding());
    carried.add(value);
    return new ColumnValue(
        slot, select.outputs().size() + carried.size() - 1, value.type(), true, false);
  }
}
