package io.locksim.engine.plan;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.expr.Frame;
import java.util.List;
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

  /** How a source is read. */
  public record Reading(Source source, boolean givesOneRow) {}

  private final List<Reading> readings;
  private final Step first;
  private final int consumerSlot;
  private final int[] buffersOfOneRun;
  private final boolean ordered;
  private final @Nullable Lead lead;

  JoinPlan(
      List<Reading> readings,
      Step first,
      int consumerSlot,
      int[] buffersOfOneRun,
      boolean ordered,
      @Nullable Lead lead) {
    this.readings = readings;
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

  /** In join order. */
  public List<Reading> readings() {
    return readings;
  }

  /**
   * False if an order is given only because the first of its keys are unique in the leading index.
   */
  public boolean hasIndexOn(List<Goal.Ordering> order) {
    if (lead == null || readings.get(0).givesOneRow()) return true;
    Index index = lead.index();
    for (Goal.Ordering ordering : order) {
      int column = ordering.column().column();
      boolean inKey =
          index.isClustered()
              ? index.definition().parts().stream().anyMatch(part -> part.column() == column)
              : index.holds(column);
      if (!inKey) return false;
    }
    return true;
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
