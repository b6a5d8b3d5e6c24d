package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows OVER, or a WINDOW clause's AS.
 *
 * @param base the named window that this one builds on
 * @param nameAlone whether it is {@code OVER w}, which is that window itself, frame and all
 */
public record Window(
    @Nullable String base,
    List<Expr> partitionBy,
    List<Query.SortKey> orderBy,
    @Nullable Extent extent,
    boolean nameAlone) {
  public static Window named(String name) {
    return new Window(name, List.of(), List.of(), null, true);
  }

  /** A ROWS or RANGE clause. */
  public record Extent(boolean rows, Edge start, Edge end) {}

  /** One end of it. Without an offset, PRECEDING and FOLLOWING are unbounded. */
  public record Edge(Side side, @Nullable Expr offset) {}

  /** Where an edge lies. */
  public enum Side {
    PRECEDING,
    CURRENT_ROW,
    FOLLOWING
  }
}
