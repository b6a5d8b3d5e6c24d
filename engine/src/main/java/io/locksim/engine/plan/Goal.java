package io.locksim.engine.plan;

import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import java.util.ArrayList;
import java.util.List;

/**
 * What a statement wants of its join, as far as that bears on the choice of indexes.
 *
 * @param order the order that would save a sort; empty if none is wanted, or if no index can give
 *     it
 * @param limited whether only the first rows in that order are wanted
 * @param blockId with {@code blockType}, what EXPLAIN calls this part of the statement
 */
public record Goal(
    Kind kind,
    List<Ordering> order,
    boolean limited,
    boolean straightJoin,
    List<OptimizerHint> hints,
    int blockId,
    String blockType) {
  /** MySQL plans these three in different ways, which shows in their locks. */
  public enum Kind {
    /** A query, or a multi-table UPDATE or DELETE. */
    JOIN,
    SINGLE_TABLE_UPDATE,
    SINGLE_TABLE_DELETE
  }

  public record Ordering(ColumnValue column, boolean descending) {}

  Goal asJoin() {
    return new Goal(Kind.JOIN, order, limited, straightJoin, hints, blockId, blockType);
  }

  /** The order of some sort keys, if each is a plain column. */
  public static List<Ordering> orderOf(List<Evaluator> keys, List<Query.SortKey> directions) {
    List<Ordering> order = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!(keys.get(i) instanceof ColumnValue column)) return List.of();
      order.add(new Ordering(column, directions.get(i).descending()));
    }
    return order;
  }
}
