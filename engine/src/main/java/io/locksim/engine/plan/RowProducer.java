package io.locksim.engine.plan;

import io.locksim.engine.expr.Frame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that gives rows, such as a query. */
public interface RowProducer {
  /** Takes rows, and may keep them. */
  interface Sink {
    /** Returns false if no more are wanted. */
    boolean accept(@Nullable Object[] row);
  }

  /** Returns false if the sink ended it. */
  boolean produce(Frame frame, Sink sink);

  default List<@Nullable Object[]> collect(Frame frame) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    produce(frame, rows::add);
    return rows;
  }
}
