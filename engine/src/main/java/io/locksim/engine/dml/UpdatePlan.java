package io.locksim.engine.dml;

import io.locksim.engine.access.RowWriter;
import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.Source;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Executable;
import io.locksim.engine.query.WriteTargets;
import io.locksim.engine.session.History;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.TableUse;
import io.locksim.engine.txn.IndexRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans and runs UPDATE. */
final class UpdatePlan {
  private UpdatePlan() {}

  static Executable of(Binding binding, Dml.Update update) {
    boolean single = update.tables() instanceof From.Named;
    Block block =
        new Block(binding, null, single ? ReadLock.SHARED_WITH_GAPS_ONLY : ReadLock.SHARED);
    binding.setWriteScope(new WriteScope(block, null));
    block.define(update.with());
    JoinTree from = block.addFrom(update.tables());
    List<Target> targets = bindAssignments(block, update);
    boolean ignore = update.modifiers().ignore();
    Executable plan;
    if (single && block.sources().size() == 1) {
      Target target = targets.get(0);
      RowFinder finder =
          new RowFinder(
              block,
              target,
              from,
              update.where(),
              update.orderBy(),
              update.limit(),
              Goal.Kind.SINGLE_TABLE_UPDATE,
              update.modifiers().hints());
      // A row that moved ahead in the index being read would be met again.
      boolean lockAllFirst = !update.orderBy().isEmpty() || finder.readsWhatChanges();
      plan =
          frame -> {
            Run run = new Run(frame, ignore);
            finder.find(
                frame,
                lockAllFirst,
                record -> run.write(target, record, target.assigned(record.row(), frame, true)));
            return run.result();
          };
    } else {
      if (update.limit() != null) throw WriteErrors.WRONG_USAGE.error("UPDATE", "LIMIT");
      // MySQL checks the names in an ORDER BY here, and does not sort.
      block.enter("order clause");
      for (Query.SortKey key : update.orderBy()) block.binder().bind(key.expr());
      JoinedRows rows =
          new JoinedRows(
              block, targets, from, update.where(), update.modifiers().hints(), "UPDATE");
      plan =
          frame -> {
            Run run = new Run(frame, ignore);
            rows.find(
                frame,
                (target, record) -> {
                  @Nullable Object[] assigned =
                      target.assigned(frame.rows[target.slot], frame, rows.isImmediate(target));
                  return () -> run.write(target, record, target.merged(record.row(), assigned));
                });
            return run.result();
          };
    }
    for (Target target : targets) {
      if (block.readsInSubquery(target.table))
        throw WriteErrors.TARGET_TABLE_READ.error(target.alias);
      ForeignKeyUses.add(binding, target.table, ForeignKeyUses.Change.UPDATE);
    }
    return plan;
  }

  private static List<Target> bindAssignments(Block block, Dml.Update update) {
    block.enter("field list");
    Map<Source, Target> targets = new LinkedHashMap<>();
    for (Dml.Assignment assignment : update.assignments()) {
      Block.Found found = WriteScope.require(block, assignment.column());
      Target target =
          targets.computeIfAbsent(
              found.source(),
              source ->
                  new Target(
                      block,
                      WriteTargets.tableOf(source, block, "UPDATE"),
                      update.modifiers(),
                      TableUse.Purpose.WRITE));
      target.addUpdate(found.column(), assignment.value(), block.binder());
    }
    return List.copyOf(targets.values());
  }

  /** One execution. For one thread. */
  private static final class Run {
    private final Frame frame;
    private final boolean ignore;
    private long found;
    private long changed;

    Run(Frame frame, boolean ignore) {
      this.frame = frame;
      this.ignore = ignore;
      RowFailures.begin(frame.session, ignore);
    }

    void write(Target target, IndexRecord record, @Nullable Object[] row) {
      if (record.isMarked()) return;
      found++;
      RowWriter writer = target.writer(frame, LockMode.S);
      int savepoint = writer.transaction().savepoint();
      try {
        if (target.update(writer, record, row, frame)) changed++;
      } catch (SqlError error) {
        RowFailures.handle(error, ignore, writer, savepoint, frame.session);
      }
      frame.rowNumber++;
    }

    Result result() {
      History history = frame.session.history();
      return new Result.Count(changed, found, history.insertIdSet ? history.lastInsertId : 0);
    }
  }
}
