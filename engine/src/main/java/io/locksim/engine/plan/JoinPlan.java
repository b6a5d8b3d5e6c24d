package io.locksim.engine.plan;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.expr.Frame;
import org.jspecify.annotations.Nullable;

/** A planned FROM and WHERE. Immutable. */
public final class JoinPlan {
  /**
   * The first table read, if the first source is one and is read through a single index.
   *
   * @param onlyKeyConditions whether every condition is on the index's own columns, and those
   *     ascend: MySQL then reads one row for MIN or MAX
   */
  public record Lead(int slot, Index index, boolean onlyKeyConditions, boolean readsWholeIndex) {}

  private final Step first;
  private final int consumerSlot;
  private final int[] buffersOfOneRun;
  private final boolean ordered;
  private final @Nullable Lead lead;

  JoinPlan(
      Step first, int consumerSlot, int[] buffersOfOneRun, boolean ordered, @Nullable Lead lead) {
    this.first = first;
    this.consumerSlot = consumerSlot;
    this.buffersOfOneRun = buffersOfOneRun;
    this.ordered = ordered;
    this.lead = lead;
  }

  /** Whether the rows come in the goal's order. */
  public boolean isOrdered() {
    return ordered;
  }

  public @Nullable Lead lead() {
    return lead;
  }

  /** Runs the consumer with each combination of rows in the frame. False if it ended the run. */
  public boolean run(Frame frame, Step consumer) {
    for (int slot : buffersOfOneRun) BufferedStep.forget(frame, slot);
    frame.state[consumerSlot] = consumer;
    return first.run(frame);
  }
}
