package io.locksim.engine.dml;

import io.locksim.engine.access.RowWriter;
import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.ForeignKey;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.Goal;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Executable;
import io.locksim.engine.query.WriteTargets;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.TableUse;
import io.locksim.engine.txn.IndexRecord;
import java.util.ArrayList;
import java.util.List;

/** Plans and runs DELETE. */
final class DeletePlan {
  private DeletePlan() {}

  static Executable of(Binding binding, Dml.Delete delete) {
    Block block = new Block(binding, null, ReadLock.SHARED);
    binding.setWriteScope(new WriteScope(block, null));
    block.define(delete.with());
    JoinTree from = block.addFrom(delete.tables());
    List<Target> targets = new ArrayList<>();
    for (TableSource source : tablesToDeleteFrom(block, delete))
      targets.add(new Target(block, source, delete.modifiers(), TableUse.Purpose.WRITE));
    boolean ignore = delete.modifiers().ignore();
    boolean single = delete.targets().isEmpty();
    RowFinder finder =
        new RowFinder(block, from, delete, single ? Goal.Kind.SINGLE_TABLE_DELETE : Goal.Kind.JOIN);
    Executable plan;
    if (single) {
      Target target = targets.get(0);
      boolean lockAllFirst = cascadesToInput(target, binding);
      plan =
          frame -> {
            Run run = new Run(frame, ignore);
            finder.findRecords(frame, target, lockAllFirst, record -> run.delete(target, record));
            return run.result();
          };
    } else {
      JoinedRows rows =
          new JoinedRows(binding, targets, finder, target -> !cascadesToInput(target, binding));
      plan =
          frame -> {
            Run run = new Run(frame, ignore);
            rows.find(frame, (target, record) -> () -> run.delete(target, record));
            return run.result();
          };
    }
    for (Target target : targets) target.finish(block, ForeignKeyUses.Change.DELETE);
    return plan;
  }

  /** Whether deleting a row may change a child table that the statement is still reading. */
  private static boolean cascadesToInput(Target target, Binding binding) {
    for (ForeignKey key : binding.catalog().relationsOf(target.table).fromChildren()) {
      if (key.child() != target.table
          && key.definition().onDelete().changesChild()
          && binding.uses().stream().anyMatch(use -> use.table() == key.child())) return true;
    }
    return false;
  }

  private static List<TableSource> tablesToDeleteFrom(Block block, Dml.Delete delete) {
    if (delete.targets().isEmpty()) return List.of(WriteTargets.toDeleteFrom(block, null));
    List<TableSource> tables = new ArrayList<>();
    for (TableName name : delete.targets()) {
      TableSource named = WriteTargets.toDeleteFrom(block, name);
      if (tables.contains(named)) throw QueryErrors.DUPLICATE_ALIAS.error(name.name());
      tables.add(named);
    }
    return tables;
  }

  /** One execution. For one thread. */
  private static final class Run {
    private final Frame frame;
    private final boolean ignore;
    private long deleted;

    Run(Frame frame, boolean ignore) {
      this.frame = frame;
      this.ignore = ignore;
      RowFailures.begin(frame.session, ignore);
    }

    void delete(Target target, IndexRecord record) {
      if (record.isMarked()) return;
      RowWriter writer = target.writer(frame, LockMode.S);
      int savepoint = writer.transaction().savepoint();
      try {
        writer.delete(record);
        deleted++;
      } catch (SqlError error) {
        RowFailures.handle(error, ignore, writer, savepoint, frame.session);
      }
    }

    Result result() {
      return Result.Count.of(deleted, deleted, 0);
    }
  }
}
