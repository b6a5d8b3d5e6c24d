package io.locksim.engine.dml;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.JoinPlanner;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Limits;
import io.locksim.engine.query.Sorting;
import io.locksim.engine.txn.IndexRecord;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a single-table UPDATE or DELETE, in its order and up to its limit. Immutable.
 */
final class RowFinder {
  private final Target target;
  private final JoinPlan join;
  private final List<Evaluator> sortKeys;
  private final @Nullable Comparator<@Nullable Object[]> order;
  private final ToLongFunction<Frame> limit;

  RowFinder(
      Block block,
      Target target,
      JoinTree from,
      @Nullable Expr where,
      List<Query.SortKey> orderBy,
      Query.@Nullable Limit limit,
      Goal.Kind kind,
      List<OptimizerHint> hints) {
    this.target = target;
    List<Condition> conditions = block.where(where);
    block.enter("order clause");
    sortKeys = new ArrayList<>();
    for (Query.SortKey key : orderBy) sortKeys.add(block.binder().bind(key.expr()));
    this.limit =
        limit == null ? frame -> Long.MAX_VALUE : Limits.amount(limit.count(), block.binder());
    String type = kind == Goal.Kind.SINGLE_TABLE_UPDATE ? "UPDATE" : "DELETE";
    join =
        JoinPlanner.plan(
            block.binding(),
            from,
            conditions,
            new Goal(
                kind,
                Goal.orderOf(sortKeys, orderBy),
                limit != null,
                false,
                hints,
                block.id(),
                type));
    order =
        sortKeys.isEmpty() || join.isOrdered() ? null : Sorting.comparator(sortKeys, orderBy, 1);
  }

  /** {@code sql_safe_updates}. */
  static void requireKey(JoinPlan join, Frame frame) {
    JoinPlan.Lead lead = join.lead();
    if (lead != null
        && lead.readsWholeIndex()
        && frame.session.get(SystemVariables.SQL_SAFE_UPDATES))
      throw WriteErrors.UNSAFE_UPDATE.error();
  }

  /** Whether the statement's changes could move a row in an index that is being read. */
  boolean readsWhatChanges() {
    JoinPlan.Lead lead = join.lead();
    return lead != null
        ? target.changesKeyOf(lead.index())
        : target.table.indexes().stream().anyMatch(target::changesKeyOf);
  }

  /**
   * Gives each row's record, locked. Unless it sorts or {@code lockAllFirst}, it does so as it
   * reads.
   */
  void find(Frame frame, boolean lockAllFirst, Consumer<IndexRecord> action) {
    long most = limit.applyAsLong(frame);
    if (most == 0) return;
    if (most == Long.MAX_VALUE) requireKey(join, frame);
    if (order == null && !lockAllFirst) {
      long[] given = {0};
      join.run(
          frame,
          current -> {
            action.accept(requireNonNull(target.recordIn(current)));
            return ++given[0] < most;
          });
      return;
    }
    List<@Nullable Object[]> found = new ArrayList<>();
    join.run(
        frame,
        current -> {
          @Nullable Object[] entry = new Object[order == null ? 1 : 1 + sortKeys.size()];
          entry[0] = target.recordIn(current);
          for (int i = 1; i < entry.length; i++) entry[i] = sortKeys.get(i - 1).eval(current);
          found.add(entry);
          return order != null || found.size() < most;
        });
    if (order != null) found.sort(order);
    for (int i = 0; i < found.size() && i < most; i++) {
      frame.session.actor().step();
      IndexRecord record = (IndexRecord) requireNonNull(found.get(i)[0]);
      // A cascade from an earlier row may have deleted it.
      if (!record.isMarked()) action.accept(record);
    }
  }
}
