package io.locksim.engine.plan;

import io.locksim.engine.expr.Frame;
import io.locksim.engine.value.SqlType;
import java.util.Collection;

/**
 * The evaluator of {@code x IN (uncorrelated query)}, whose values an index can be searched for.
 */
public interface ValueList {
  SqlType elementType();

  /** The query's values, which it computes once in an execution. */
  Collection<Object> values(Frame frame);
}
