package io.locksim.engine.schema;

import io.locksim.engine.model.StoredExpr;
import org.jspecify.annotations.Nullable;

/** What a column gets when an insert gives it nothing. */
public sealed interface ColumnDefault {
  ColumnDefault NONE = new None();

  /** NULL if the column may be null, else an error or the type's implicit default. */
  record None() implements ColumnDefault {}

  /**
   * The column may be null, but has had its default dropped: an error, or outside strict mode NULL.
   */
  record Dropped() implements ColumnDefault {}

  /** A value as the column stores it. */
  record Constant(@Nullable Object value) implements ColumnDefault {}

  record CurrentTimestamp() implements ColumnDefault {}

  record Computed(StoredExpr expression) implements ColumnDefault {}

  /** The column is generated. A virtual one is kept in the row all the same. */
  record Generated(StoredExpr expression, boolean stored) implements ColumnDefault {}
}
