package io.locksim.engine.query.window;

import io.locksim.engine.value.SqlType;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A bound call of a function over a window. */
public record WindowFunction(SqlType type, boolean nullable, Body body) {
  /** Gives the value for each row of a partition, and is asked for them in order. */
  interface Body {
    IntFunction<@Nullable Object> over(Partition partition);
  }
}
