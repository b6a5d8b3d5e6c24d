package io.locksim.engine.btree;

import org.jspecify.annotations.Nullable;

/** What a tree holds. */
public interface Keyed {
  /** A row that has the record's key in the columns that the tree's {@link KeyOrder} reads. */
  @Nullable Object[] row();
}
