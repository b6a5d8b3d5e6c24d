package io.locksim.engine.query.stage;

import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.plan.Goal;
import java.util.ArrayList;
import java.util.List;

/** A bound key of an ORDER BY. */
public record SortKey(Evaluator value, boolean descending) {
  public static List<SortKey> ascending(List<Evaluator> values) {
    List<SortKey> keys = new ArrayList<>();
    for (Evaluator value : values) keys.add(new SortKey(value, false));
    return keys;
  }

  public static List<Evaluator> values(List<SortKey> keys) {
    List<Evaluator> values = new ArrayList<>();
    for (SortKey key : keys) values.add(key.value);
    return values;
  }

  /** The order to ask of a join; empty unless each key is a plain column. */
  public static List<Goal.Ordering> asGoal(List<SortKey> keys) {
    List<Goal.Ordering> order = new ArrayList<>();
    for (SortKey key : keys) {
      if (!(key.value instanceof ColumnValue column)) return List.of();
      order.add(new Goal.Ordering(column, key.descending));
    }
    return order;
  }
}
