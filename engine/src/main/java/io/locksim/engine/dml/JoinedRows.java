package io.locksim.engine.dml;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.txn.IndexRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a multi-table UPDATE or DELETE, each once however often the join gives it.
 * Those of the first table read are written at once if that cannot disturb the join, and the other
 * tables' assignments then see their new values. The rest are written when the join has ended.
 * Immutable.
 */
final class JoinedRows {
  /** Works out, while the frame holds a row of the join, what is to be done with a record of it. */
  interface Action {
    Runnable prepare(Target target, IndexRecord record);
  }

  /** The one that is written at once, if any, comes first. */
  private final List<Target> targets;

  private final RowFinder finder;
  private final @Nullable Target immediate;

  /** Only a target that {@code mayWriteAtOnce} is. */
  JoinedRows(
      Binding binding, List<Target> targets, RowFinder finder, Predicate<Target> mayWriteAtOnce) {
    this.finder = finder;
    this.targets = new ArrayList<>(targets);
    immediate =
        targets.stream()
            .filter(mayWriteAtOnce)
            .filter(target -> isReadOnce(target, binding) && finder.isUndisturbedBy(target))
            .findFirst()
            .orElse(null);
    this.targets.sort(Comparator.comparing(target -> !isImmediate(target)));
  }

  boolean isImmediate(Target target) {
    return target == immediate;
  }

  void find(Frame frame, Action action) {
    List<Map<IndexRecord, Runnable>> work = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) work.add(new LinkedHashMap<>());
    finder.find(
        frame,
        false,
        Position::new,
        position -> {
          position.restore(frame);
          for (int i = 0; i < targets.size(); i++) {
            IndexRecord record = position.records.get(i);
            if (record != null) meet(targets.get(i), record, work.get(i), action, frame);
          }
          position.restore(frame);
          frame.rowNumber++;
        });
    for (int i = immediate == null ? 0 : 1; i < targets.size(); i++) {
      for (Runnable write : work.get(i).values()) {
        write.run();
        frame.rowNumber++;
      }
    }
  }

  private void meet(
      Target target,
      IndexRecord record,
      Map<IndexRecord, Runnable> work,
      Action action,
      Frame frame) {
    if (target != immediate) {
      // The first values count, but MySQL computes them each time, with any errors.
      work.putIfAbsent(record, action.prepare(target, record));
      return;
    }
    if (!work.containsKey(record)) {
      Runnable write = action.prepare(target, record);
      work.put(record, write);
      write.run();
    }
    frame.rows[target.slot] = record.row();
  }

  private static boolean isReadOnce(Target target, Binding binding) {
    return binding.uses().stream().filter(use -> use.table() == target.table).count() == 1;
  }

  /** A row of the join, kept so that it can be sorted. Immutable. */
  private final class Position {
    private final @Nullable Object[][] rows;
    private final List<@Nullable IndexRecord> records = new ArrayList<>(targets.size());

    Position(Frame frame) {
      rows = frame.rows.clone();
      for (Target target : targets) records.add(target.recordIn(frame));
    }

    void restore(Frame frame) {
      System.arraycopy(rows, 0, frame.rows, 0, rows.length);
    }
  }
}
