package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinPlan;
import io.locksim.engine.plan.JoinPlanner;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.query.Block;
import io.locksim.engine.txn.IndexRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a multi-table UPDATE or DELETE, each once however often the join gives it.
 * Those of the first table read are written at once if that cannot disturb the join; the others
 * when the join has ended. Immutable.
 */
final class JoinedRows {
  /** Works out, while the join is at a row, what is to be done with it. */
  interface Action {
    Runnable prepare(Target target, IndexRecord record);
  }

  private final List<Target> targets;
  private final JoinPlan join;
  private final @Nullable Target immediate;

  JoinedRows(
      Block block,
      List<Target> targets,
      JoinTree from,
      @Nullable Expr where,
      List<OptimizerHint> hints,
      String type) {
    this.targets = targets;
    Binding binding = block.binding();
    join =
        JoinPlanner.plan(
            binding,
            from,
            block.where(where),
            new Goal(Goal.Kind.JOIN, List.of(), false, false, hints, block.id(), type));
    JoinPlan.Lead lead = join.lead();
    Target first = null;
    for (Target target : targets) {
      boolean readOnce =
          binding.uses().stream().filter(use -> use.table() == target.table).count() == 1;
      if (lead != null
          && lead.slot() == target.slot
          && readOnce
          && !target.changesKeyOf(lead.index())) first = target;
    }
    immediate = first;
  }

  boolean isImmediate(Target target) {
    return target == immediate;
  }

  void find(Frame frame, Action action) {
    RowFinder.requireKey(join, frame);
    Map<Target, Map<IndexRecord, Runnable>> found = new LinkedHashMap<>();
    for (Target target : targets) found.put(target, new LinkedHashMap<>());
    join.run(
        frame,
        current -> {
          found.forEach(
              (target, work) -> {
                IndexRecord record = target.recordIn(current);
                if (record == null || work.containsKey(record)) return;
                Runnable write = action.prepare(target, record);
                work.put(record, write);
                if (target == immediate) write.run();
              });
          return true;
        });
    found.forEach(
        (target, work) -> {
          if (target != immediate) work.values().forEach(Runnable::run);
        });
  }
}
