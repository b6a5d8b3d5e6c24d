package io.locksim.engine.plan;

import io.locksim.engine.access.KeyRange;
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
  /**
   * The row that a look-up by unique key found and rejected. It stays locked until another key is
   * looked up.
   */
  private record Rejected(KeyRange range, Runnable release) {}

  private final Scan scan;
  private final int rejectedSlot;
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
      int rejectedSlot,
      Scan scan,
      Ranges ranges,
      List<Condition> pushedDown,
      List<Condition> conditions,
      Step next) {
    this.scan = scan;
    this.rejectedSlot = rejectedSlot;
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
    List<KeyRange> wanted = ranges.in(frame);
    if (frame.state[rejectedSlot] instanceof Rejected last
        && !wanted.isEmpty()
        && last.range().low().compareTo(scan.index().key(), wanted.get(0).low()) != 0) {
      frame.state[rejectedSlot] = null;
      last.release().run();
    }
    return scan.run(
        frame.session, wanted, lock.modeIn(frame.session), contention, new Visitor(frame, wanted));
  }

  private final class Visitor implements RowVisitor {
    private final Frame frame;

    private final List<KeyRange> wanted;

    Visitor(Frame frame, List<KeyRange> wanted) {
      this.frame = frame;
      this.wanted = wanted;
    }

    @Override
    public boolean wasDiscarded() {
      return frame.session.takeRowDiscarded();
    }

    @Override
    public void kept(Runnable release) {
      frame.state[rejectedSlot] = new Rejected(wanted.get(0), release);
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
      if (frame.state[rejectedSlot] != null) frame.state[rejectedSlot] = null;
      return next.run(frame);
    }
  }
}
