package io.locksim.engine.plan;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.access.KeyRange;
import io.locksim.engine.access.RangeReader;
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
  private final int runSlot;
  private final int recordSlot;
  private final ReadLock lock;
  private final Query.Contention contention;
  private final Evaluator[] entryTests;
  private final Evaluator[] rowTests;
  private final Step next;

  TableStep(
      TableSource source,
      int runSlot,
      Scan scan,
      Ranges ranges,
      List<Condition> pushedDown,
      List<Condition> conditions,
      Step next) {
    this.scan = scan;
    this.runSlot = runSlot;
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
    if (ranges instanceof Lookup lookup) return runIn(frame).lookUp(lookup);
    List<KeyRange> wanted = ranges.in(frame);
    return wanted.isEmpty() || runIn(frame).reader().read(wanted);
  }

  private Run runIn(Frame frame) {
    if (frame.state[runSlot] instanceof Run run) return run;
    Run run = new Run(frame);
    frame.state[runSlot] = run;
    return run;
  }

  /** The step's part in one execution. For that one thread. */
  private final class Run implements RowVisitor {
    private final Frame frame;
    private @Nullable RangeReader reader;

    /** One array serves every look-up. */
    private @Nullable Object @Nullable [] key;

    /**
     * Unlocks the row that the last look-up rejected. MySQL keeps it until it looks up another key.
     */
    private @Nullable Runnable releaseRejected;

    Run(Frame frame) {
      this.frame = frame;
    }

    /**
     * The scan is opened only once there is something to read, since opening it locks the table.
     */
    RangeReader reader() {
      if (reader == null)
        reader = scan.open(frame.session, lock.modeIn(frame.session), contention, this);
      return reader;
    }

    boolean lookUp(Lookup lookup) {
      @Nullable Object[] last = key;
      @Nullable Object[] wanted = last == null || releaseRejected != null ? lookup.newKey() : last;
      if (!lookup.fill(wanted, frame)) return true;
      if (releaseRejected != null
          && scan.index().key().compare(requireNonNull(last), wanted, lookup.parts()) != 0) {
        releaseRejected.run();
        releaseRejected = null;
      }
      if (wanted != last) key = wanted;
      return reader().readEqual(wanted, lookup.parts());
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
      releaseRejected = null;
      return next.run(frame);
    }

    @Override
    public boolean wasDiscarded() {
      return frame.session.takeRowDiscarded();
    }

    @Override
    public void kept(Runnable release) {
      releaseRejected = release;
    }
  }
}
