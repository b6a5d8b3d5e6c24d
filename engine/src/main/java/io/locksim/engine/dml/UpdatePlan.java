package io.locksim.engine.dml;

import io.locksim.engine.access.RowWriter;
import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.From;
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
import java.util.ArrayList;
import java.util.Comparator;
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
      RowFinder finder = new RowFinder(block, from, update, Goal.Kind.SINGLE_TABLE_UPDATE);
      // A row that moved ahead in the index being read would be met again.
      boolean lockAllFirst = !update.orderBy().isEmpty() || finder.readsWhatChanges(target);
      plan =
          frame -> {
            Run run = new Run(frame, ignore);
            finder.findRecords(
                frame,
                target,
                lockAllFirst,
                record -> {
                  run.write(target, record, target.assigned(record.row(), frame, false));
                  frame.rowNumber++;
                });
            return run.result();
          };
    } else {
      requireStableKeys(targets);
      JoinedRows rows =
          new JoinedRows(
              binding, targets, new RowFinder(block, from, update, Goal.Kind.JOIN), target -> true);
      plan =
          frame -> {
            Run run = new Run(frame, ignore);
            rows.find(
                frame,
                (target, record) -> {
                  @Nullable Object[] assigned =
                      rows.isImmediate(target)
                          ? target.assigned(frame.rows[target.slot], frame, false)
                          : target.setAside(frame);
                  return () ->
                      run.write(target, record, target.merged(record.row(), assigned, frame));
                });
            return run.result();
          };
    }
    for (Target target : targets) target.finish(block, ForeignKeyUses.Change.UPDATE);
    if (single && block.sources().size() > 1) requireWholeJoin(update);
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
    List<Target> inOrder = new ArrayList<>(targets.values());
    inOrder.sort(Comparator.comparingInt(target -> target.slot));
    return inOrder;
  }

  /** A join that is written out may have these clauses, but a join view may not. */
  private static void requireWholeJoin(Dml.Update update) {
    if (!update.orderBy().isEmpty()) throw WriteErrors.WRONG_USAGE.error("UPDATE", "ORDER BY");
    if (update.limit() != null) throw WriteErrors.WRONG_USAGE.error("UPDATE", "LIMIT");
  }

  /** A row that is changed under two aliases must be found again by its clustered key. */
  private static void requireStableKeys(List<Target> targets) {
    for (int i = 0; i < targets.size(); i++) {
      Target first = targets.get(i);
      Index clustered = first.table.indexes().get(0);
      for (Target second : targets.subList(i + 1, targets.size())) {
        if (second.table == first.table
            && (first.changesKeyOf(clustered) || second.changesKeyOf(clustered)))
          throw WriteErrors.KEY_UPDATED_TWICE.error(first.source.alias(), second.source.alias());
      }
    }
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
    }

    Result result() {
      History history = frame.session.history();
      history.foundRows = found;
      return Result.Count.of(changed, found, history.insertIdSet ? history.lastInsertId : 0);
    }
  }
}
