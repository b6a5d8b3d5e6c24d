package io.locksim.engine.btree;

import org.jspecify.annotations.Nullable;

/** The order of a tree's records. A key is a row, of which only the key's columns are read. */
public interface KeyOrder {
  /** The number of parts in a whole key, which no two records share. */
  int parts();

  /** How many leading parts a prefix holds whole, so that equal prefixes mean equal parts. */
  default int partsInPrefix() {
    return 0;
  }

  /** Compares the first parts of two keys. */
  int compare(@Nullable Object[] left, @Nullable Object[] right, int parts);

  /**
   * A number that never contradicts {@link #compare}: where two prefixes differ, they decide. Bits
   * that the given parts leave open are all ones if {@code after}, else all zeros.
   */
  long prefix(@Nullable Object[] row, int parts, boolean after);
}
