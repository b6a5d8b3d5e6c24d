package io.locksim.engine.plan;

import java.util.List;

/** A FROM clause with its names resolved. */
public sealed interface JoinTree {
  /** No table: one empty row. */
  record Dual() implements JoinTree {}

  record Leaf(Source source) implements JoinTree {}

  /** If {@code straight}, the left side is read first. */
  record Inner(JoinTree left, JoinTree right, List<Condition> on, boolean straight)
      implements JoinTree {}

  /** A LEFT JOIN, or a RIGHT JOIN turned round. */
  record Outer(JoinTree kept, JoinTree optional, List<Condition> on) implements JoinTree {}
}
