package io.locksim.engine.plan;

import io.locksim.engine.access.RowVisitor;
import io.locksim.engine.access.Scan;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Query;
import io.locksim.engine.txn.IndexRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table through an index, and runs the next step for each row that passes. Immutable. */
final class TableStep implements Step {
  private final Scan scan;
  private final Ranges ranges;
  private final int slot;
  private final int recordSlot;
  private final ReadLock lock;
  private final Query.Contention contention;
  private final Evaluator[] entryTests;
  private final Evaluator[] rowTests;
  private final Step next;

  TableStep(
      TableSource source,
      Scan scan,
      Ranges ranges,
      List<Condition> pushedDown,
      List<Condition> conditions,
      Step next) {
    this.scan = scan;
    this.ranges = ranges;
    this.next = next;
    slot = source.slot();
    recordSlot = source.recordSlot();
    lock = source.lock();
    contention = source.contention();
    entryTests = Condition.tests(pushedDown);
    rowTests = Condition.tests(conditions);
  }

  @Override
  public boolean run(Frame frame) {
    return scan.run(
        frame.session,
        ranges.in(frame),
        lock.modeIn(frame.session),
        contention,
        new Visitor(frame));
  }

  private final class Visitor implements RowVisitor {
    private final Frame frame;

    Visitor(Frame frame) {
      this.frame = frame;
    }

    @Override
    public boolean matchesEntry(@Nullable Object[] entry) {
      frame.rows[slot] = entry;
      return Condition.allHold(entryTests, frame);
    }

    @Override
    public boolean matches(@Nullable Object[] row) {
      frame.rows[slot] = row;
      return Condition.allHold(rowTests, frame);
    }

    @Override
    public boolean accept(@Nullable Object[] row, IndexRecord record) {
      if (recordSlot >= 0) frame.state[recordSlot] = record;
      return next.run(frame);
    }
  }
}
