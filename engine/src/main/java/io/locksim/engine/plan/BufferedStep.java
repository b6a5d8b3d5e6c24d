package io.locksim.engine.plan;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source once, keeps its rows, and goes through them for each row of the steps before. With
 * keys it is a hash join, and goes through only those with the right key. Immutable.
 */
final class BufferedStep implements Step {
  /** A kept row, and its record if its table is one that the statement changes. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Kept(@Nullable Object[] row, @Nullable Object record) {}

  private static final Object NO_KEY = List.of();

  private final int slot;
  private final int recordSlot;
  private final int bufferSlot;
  private final Step filler;
  private final List<Comparison> keys;
  private final List<UnaryOperator<Object>> hashKeys = new ArrayList<>();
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
    this.keys = keys;
    this.next = next;
    slot = source.slot();
    recordSlot = source instanceof TableSource table ? table.recordSlot() : -1;
    tests = Condition.tests(conditions);
    for (Comparison key : keys) hashKeys.add(Values.hashKey(key.type()));
    filler = reader.apply(this::keep);
  }

  /** Empties the buffer, for when what the rows depend on may have changed. */
  static void forget(Frame frame, int bufferSlot) {
    frame.state[bufferSlot] = null;
  }

  @Override
  public boolean run(Frame frame) {
    if (frame.state[bufferSlot] == null) {
      frame.state[bufferSlot] = new HashMap<Object, List<Kept>>();
      filler.run(frame);
    }
    for (Kept kept : buffer(frame).getOrDefault(keyIn(frame, false), List.of())) {
      frame.session.actor().step();
      frame.rows[slot] = kept.row();
      if (recordSlot >= 0) frame.state[recordSlot] = kept.record();
      if (Condition.allHold(tests, frame) && !next.run(frame)) return false;
    }
    return true;
  }

  private boolean keep(Frame frame) {
    Object key = keyIn(frame, true);
    if (key != null)
      buffer(frame)
          .computeIfAbsent(key, absent -> new ArrayList<>(2))
          .add(new Kept(frame.rows[slot], recordSlot < 0 ? null : frame.state[recordSlot]));
    return true;
  }

  /** Null if any part is NULL, which equals nothing. */
  private @Nullable Object keyIn(Frame frame, boolean own) {
    if (keys.isEmpty()) return NO_KEY;
    Object[] parts = new Object[keys.size()];
    for (int i = 0; i < parts.length; i++) {
      Object value = (own ? keys.get(i).left() : keys.get(i).right()).eval(frame);
      if (value == null) return null;
      parts[i] = hashKeys.get(i).apply(value);
    }
    return parts.length == 1 ? parts[0] : Arrays.asList(parts);
  }

  @SuppressWarnings("unchecked") // run() put it there
  private Map<Object, List<Kept>> buffer(Frame frame) {
    return (Map<Object, List<Kept>>) requireNonNull(frame.state[bufferSlot]);
  }
}
