package io.locksim.engine.query;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.stage.SortKey;
import io.locksim.engine.query.stage.Stage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds MIN and MAX at the ends of an index, reading and locking one row for each. */
final class IndexEnds {
  private IndexEnds() {}

  /** The input of each aggregate; none unless all of them can be found this way. */
  static List<Stage> plan(BoundSelect select, SelectPlanner planner) {
    Block block = select.block;
    if (!(select.tree instanceof JoinTree.Leaf leaf && leaf.source() instanceof TableSource table))
      return List.of();
    // MySQL does this only for constants, so a correlated subquery locks all that it matches.
    boolean locks = !select.syntax.locking().isEmpty() || block.readLock() != ReadLock.PLAIN;
    if (locks && !select.outerFootprint().isConstant()) return List.of();
    for (Output output : select.outputs()) {
      if (!output.looseFields.isEmpty()) return List.of();
    }
    for (SelectScope.Call call : select.scope.aggregates) {
      String name = call.syntax().name();
      if (!name.equals("MIN") && !name.equals("MAX")) return List.of();
      Expr argument = call.syntax().arguments().get(0);
      Field field = argument instanceof Expr.Column column ? block.names().findOnly(column) : null;
      if (field == null || field.source != table || !isServed(table, field.column, select.where))
        return List.of();
    }
    List<Stage> inputs = new ArrayList<>();
    for (SelectScope.Call call : select.scope.aggregates) {
      Expr argument = call.syntax().arguments().get(0);
      Evaluator value = block.binder().bind(argument);
      boolean greatest = call.syntax().name().equals("MAX");
      List<Condition> notNull =
          value.nullable() && !greatest
              ? Condition.of(new Expr.Not(new Expr.IsNull(argument)), block.binder())
              : List.of();
      JoinPlan join = planner.join(notNull, List.of(new SortKey(value, greatest)), true);
      inputs.add(
          join.isOrdered()
              ? (frame, consumer) ->
                  join.run(
                      frame,
                      current -> {
                        consumer.run(current);
                        return false;
                      })
              : Stage.of(join));
    }
    return inputs;
  }

  /**
   * Whether an index has the column ascending, and before it exactly the other columns that the
   * conditions read.
   */
  private static boolean isServed(TableSource table, int column, List<Condition> where) {
    if (!table.columns().get(column).type().labels().isEmpty()) return false;
    BitSet read = new BitSet();
    for (Condition condition : where) {
      if (condition.footprint().isVolatile()) return false;
      read.or(table.columnsIn(condition.footprint()));
    }
    read.clear(column);
    for (Index index : table.table().indexes()) {
      BitSet before = new BitSet();
      for (int part = 0; part < index.key().parts(); part++) {
        int indexed = index.key().part(part).column();
        if (indexed == column && before.equals(read) && !index.key().part(part).descending())
          return true;
        before.set(indexed);
      }
    }
    return false;
  }
}
