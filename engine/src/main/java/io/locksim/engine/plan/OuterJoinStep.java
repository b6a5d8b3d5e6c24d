package io.locksim.engine.plan;

import io.locksim.engine.expr.Frame;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs the optional side of an outer join, and gives a row of NULLs if it finds nothing. Immutable.
 */
final class OuterJoinStep implements Step {
  private final int matchedSlot;
  private final int[] slots;
  private final int[] recordSlots;
  private final @Nullable Object[] nulls;
  private final Step optional;
  private final Step next;

  /** {@code optionalSide} makes the steps of that side, given the step to run for each match. */
  OuterJoinStep(
      List<Source> sources, int matchedSlot, UnaryOperator<Step> optionalSide, Step next) {
    this.matchedSlot = matchedSlot;
    this.next = next;
    slots = sources.stream().mapToInt(Source::slot).toArray();
    recordSlots =
        sources.stream()
            .mapToInt(source -> source instanceof TableSource table ? table.recordSlot() : -1)
            .filter(slot -> slot >= 0)
            .toArray();
    nulls =
        Source.absentRow(
            sources.stream().mapToInt(source -> source.columns().size()).max().orElse(0));
    optional =
        optionalSide.apply(
            frame -> {
              frame.state[matchedSlot] = true;
              return next.run(frame);
            });
  }

  @Override
  public boolean run(Frame frame) {
    frame.state[matchedSlot] = null;
    if (!optional.run(frame)) return false;
    if (frame.state[matchedSlot] != null) return true;
    for (int slot : slots) frame.rows[slot] = nulls;
    for (int slot : recordSlots) frame.state[slot] = null;
    return next.run(frame);
  }
}
