package io.locksim.engine.query;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.value.Values;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ORDER BY, where no index gives the order. */
public final class Sorting {
  private Sorting() {}

  /** Orders rows that hold the keys' values from position {@code first} on. NULL is least. */
  public static Comparator<@Nullable Object[]> comparator(
      List<Evaluator> keys, List<Query.SortKey> directions, int first) {
    List<Comparator<Object>> orders = keys.stream().map(key -> Values.order(key.type())).toList();
    return (left, right) -> {
      for (int i = 0; i < orders.size(); i++) {
        Object a = left[first + i];
        Object b = right[first + i];
        int comparison =
            a == null || b == null
                ? Boolean.compare(a != null, b != null)
                : orders.get(i).compare(a, b);
        if (comparison != 0) return directions.get(i).descending() ? -comparison : comparison;
      }
      return 0;
    };
  }

  static RowProducer sorted(RowProducer input, Comparator<@Nullable Object[]> order) {
    return (frame, sink) -> {
      List<@Nullable Object[]> rows = input.collect(frame);
      rows.sort(order);
      for (@Nullable Object[] row : rows) {
        if (!sink.accept(row)) return false;
      }
      return true;
    };
  }
}
