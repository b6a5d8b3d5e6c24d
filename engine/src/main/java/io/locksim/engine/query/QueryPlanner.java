package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.JoinPlanner;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.session.ResultColumn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans queries. */
public final class QueryPlanner {
  private QueryPlanner() {}

  /** Plans a query that is a whole statement. */
  public static Executable planStatement(Binding binding, Query query) {
    return plan(binding, query, null, ReadLock.PLAIN);
  }

  /** The lock is for tables that have no locking clause. */
  public static QueryPlan plan(
      Binding binding, Query query, @Nullable Block outer, ReadLock readLock) {
    if (!(query instanceof Query.Select select))
      throw SqlError.unsupported(query.getClass().getSimpleName());
    Footprint enclosing = binding.beginFootprint();
    int firstOwnColumn = binding.newColumnIds(0);
    Block block = new Block(binding, outer, readLock);
    JoinTree from = block.addFrom(select.from());
    applyLocking(select, block);
    Aggregation aggregation = new Aggregation(block);
    block.setAggregation(aggregation);
    List<ResultColumn> columns = new ArrayList<>();
    List<Evaluator> outputs = new ArrayList<>();
    bindItems(select, block, columns, outputs);
    block.setAggregation(null);
    List<Condition> where = block.where(select.where());
    if (!select.groupBy().isEmpty() || select.having() != null || select.options().distinct())
      throw SqlError.unsupported("GROUP BY, HAVING and DISTINCT");
    block.enter("order clause");
    List<Evaluator> sortKeys =
        select.orderBy().stream().map(key -> block.binder().bind(key.expr())).toList();
    Goal goal =
        new Goal(
            Goal.Kind.JOIN,
            Goal.orderOf(sortKeys, select.orderBy()),
            select.limit() != null,
            select.options().straightJoin(),
            select.options().hints(),
            block.id(),
            outer == null ? "SIMPLE" : "SUBQUERY");
    JoinPlan join = JoinPlanner.plan(binding, from, where, goal);
    boolean sorts = !sortKeys.isEmpty() && !join.isOrdered();
    if (sorts) outputs.addAll(sortKeys);
    RowProducer rows =
        (frame, sink) ->
            aggregation.run(join, frame, current -> sink.accept(project(outputs, current)));
    if (sorts)
      rows = Sorting.sorted(rows, Sorting.comparator(sortKeys, select.orderBy(), columns.size()));
    if (select.limit() != null) rows = Limits.limited(rows, select.limit(), block.binder());
    if (outer != null) outer.adopt(block);
    return new QueryPlan(columns, rows, binding.endFootprint(enclosing).below(firstOwnColumn));
  }

  private static void applyLocking(Query.Select select, Block block) {
    for (Query.Locking clause : select.locking()) {
      for (Source source : block.sources()) {
        boolean named =
            clause.tables().isEmpty()
                || clause.tables().stream().anyMatch(name -> name.name().equals(source.alias()));
        if (named && source instanceof TableSource table) table.lockWith(clause);
      }
    }
  }

  private static void bindItems(
      Query.Select select, Block block, List<ResultColumn> columns, List<Evaluator> outputs) {
    block.enter("field list");
    for (Query.Item item : select.items()) {
      if (item instanceof Query.Value value) {
        Evaluator output = block.binder().bind(value.expr());
        outputs.add(output);
        columns.add(
            new ResultColumn(
                value.alias() != null ? value.alias() : value.text(),
                output.type(),
                output.nullable(),
                null));
        continue;
      }
      TableName only = ((Query.Star) item).table();
      for (Source source : block.sources()) {
        for (int i = 0;
            i < source.columns().size() && (only == null || only.name().equals(source.alias()));
            i++) {
          outputs.add(source.read(i, block.binding()));
          columns.add(source.columns().get(i));
        }
      }
    }
  }

  private static @Nullable Object[] project(List<Evaluator> outputs, Frame frame) {
    @Nullable Object[] row = new Object[outputs.size()];
    for (int i = 0; i < row.length; i++) row[i] = outputs.get(i).eval(frame);
    return row;
  }
}
