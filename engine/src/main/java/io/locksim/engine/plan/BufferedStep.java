package io.locksim.engine.plan;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source once, keeps its rows, and goes through them for each row of the steps before. With
 * keys it is a hash join, and goes through only those with the right key. Immutable.
 */
final class BufferedStep implements Step {
  /**
   * A kept row, its record if its table is one that the statement changes, and the next row with
   * its key.
   */
  private static final class Kept {
    final @Nullable Object[] row;
    final @Nullable Object record;
    @Nullable Kept next;

    Kept(@Nullable Object[] row, @Nullable Object record) {
      this.row = row;
      this.record = record;
    }
  }

  /** The rows of one execution, in a chain for each key. For one thread. */
  private static final class Buffer {
    final KeyTable keys;
    final @Nullable Object[] key;
    final List<Kept> firsts = new ArrayList<>();
    final List<Kept> lasts = new ArrayList<>();

    Buffer(KeyTable keys, int parts) {
      this.keys = keys;
      key = new Object[parts];
    }

    /** False if any part is NULL, which equals nothing. */
    boolean readKey(Evaluator[] parts, Frame frame) {
      for (int i = 0; i < parts.length; i++) {
        key[i] = parts[i].eval(frame);
        if (key[i] == null) return false;
      }
      return true;
    }
  }

  private final int slot;
  private final int recordSlot;
  private final int bufferSlot;
  private final Step filler;
  private final KeyTable.Shape shape;
  private final Evaluator[] ownKey;
  private final Evaluator[] soughtKey;
  private final Evaluator[] tests;
  private final Step next;

  /**
   * @param reader makes the step that reads the source, given the step to run for each row
   * @param keys equalities with this source's side on the left
   */
  BufferedStep(
      Source source,
      int bufferSlot,
      UnaryOperator<Step> reader,
      List<Comparison> keys,
      List<Condition> conditions,
      Step next) {
    this.bufferSlot = bufferSlot;
    this.next = next;
    slot = source.slot();
    recordSlot = source instanceof TableSource table ? table.recordSlot() : -1;
    tests = Condition.tests(conditions);
    ownKey = new Evaluator[keys.size()];
    soughtKey = new Evaluator[keys.size()];
    List<SqlType> types = new ArrayList<>();
    for (int i = 0; i < ownKey.length; i++) {
      ownKey[i] = keys.get(i).left();
      soughtKey[i] = keys.get(i).right();
      types.add(keys.get(i).type());
    }
    shape = new KeyTable.Shape(types);
    filler = reader.apply(this::keep);
  }

  /** Empties the buffer, for when what the rows depend on may have changed. */
  static void forget(Frame frame, int bufferSlot) {
    frame.state[bufferSlot] = null;
  }

  @Override
  public boolean run(Frame frame) {
    if (frame.state[bufferSlot] == null) {
      frame.state[bufferSlot] = new Buffer(shape.newTable(), ownKey.length);
      filler.run(frame);
    }
    Buffer buffer = (Buffer) requireNonNull(frame.state[bufferSlot]);
    int chain = buffer.readKey(soughtKey, frame) ? buffer.keys.find(buffer.key) : -1;
    for (Kept kept = chain < 0 ? null : buffer.firsts.get(chain); kept != null; kept = kept.next) {
      frame.session.actor().step();
      frame.rows[slot] = kept.row;
      if (recordSlot >= 0) frame.state[recordSlot] = kept.record;
      if (Condition.allHold(tests, frame) && !next.run(frame)) return false;
    }
    return true;
  }

  private boolean keep(Frame frame) {
    Buffer buffer = (Buffer) requireNonNull(frame.state[bufferSlot]);
    if (!buffer.readKey(ownKey, frame)) return true;
    Kept kept = new Kept(frame.rows[slot], recordSlot < 0 ? null : frame.state[recordSlot]);
    int chain = buffer.keys.intern(buffer.key);
    if (chain == buffer.firsts.size()) {
      buffer.firsts.add(kept);
      buffer.lasts.add(kept);
    } else {
      buffer.lasts.set(chain, kept).next = kept;
    }
    return true;
  }
}
