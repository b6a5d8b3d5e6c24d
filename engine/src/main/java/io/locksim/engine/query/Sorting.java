package io.locksim.engine.query;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.query.stage.RowOrder;
import io.locksim.engine.query.stage.SortKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * ORDER BY, where no index gives the order. Rows that it does not tell apart stay in the order in
 * which they came.
 */
public final class Sorting {
  private static final int SMALLEST_BATCH = 64;

  private Sorting() {}

  /** Orders rows that hold the keys' values from position {@code first} on. NULL is least. */
  public static Comparator<@Nullable Object[]> comparator(
      List<Evaluator> keys, List<Query.SortKey> directions, int first) {
    List<SortKey> bound = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++)
      bound.add(new SortKey(keys.get(i), directions.get(i).descending()));
    return new RowOrder(bound, first);
  }

  /**
   * The first rows in an order. It holds at most about twice as many as are wanted: at that many it
   * sorts and drops the rest, and from then on one comparison turns most rows away.
   */
  static List<@Nullable Object[]> first(
      long wanted, RowProducer input, RowOrder order, Frame frame) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    int kept = (int) Math.min(wanted, Integer.MAX_VALUE);
    long most = 2L * kept + SMALLEST_BATCH;
    input.produce(
        frame,
        new RowProducer.Sink() {
          private boolean full;

          @Override
          public boolean accept(@Nullable Object[] row) {
            if (full && order.compare(row, rows.get(kept - 1)) >= 0) return true;
            rows.add(row);
            if (rows.size() >= most) {
              rows.sort(order);
              rows.subList(kept, rows.size()).clear();
              full = true;
            }
            return true;
          }
        });
    rows.sort(order);
    return rows.size() > kept ? rows.subList(0, kept) : rows;
  }

  static boolean giveAll(List<@Nullable Object[]> rows, Frame frame, RowProducer.Sink sink) {
    for (int i = 0; i < rows.size(); i++) {
      frame.session.actor().step();
      if (!sink.accept(rows.get(i))) return false;
    }
    return true;
  }
}
