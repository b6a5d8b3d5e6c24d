package io.locksim.engine.btree;

import org.jspecify.annotations.Nullable;

/** The order of a tree's records. A key is a row, of which only the key's columns are read. */
public interface KeyOrder {
  /** The start of some keys: so many whole parts, and so many characters of the next. */
  record Shared(int parts, int characters) {
    public static final Shared NOTHING = new Shared(0, 0);

    boolean exceeds(Shared other) {
      return parts != other.parts ? parts > other.parts : characters > other.characters;
    }
  }

  /** The number of parts in a whole key, which no two records share. */
  int parts();

  /** Compares the first parts of two keys. */
  int compare(@Nullable Object[] left, @Nullable Object[] right, int parts);

  /**
   * A number that never contradicts {@link #compare}: where two prefixes differ, they decide. Bits
   * that the given parts leave open are all ones if {@code after}, else all zeros. An even prefix
   * holds its parts whole, so that a record with the same one starts with them.
   *
   * @param shared what is left out, because all the keys that will be compared have it
   */
  long prefix(@Nullable Object[] row, int parts, boolean after, Shared shared);

  default long prefix(@Nullable Object[] row, int parts, boolean after) {
    return prefix(row, parts, after, Shared.NOTHING);
  }

  /** What all keys from one whole key up to a greater one start with. */
  default Shared shared(@Nullable Object[] low, @Nullable Object[] high) {
    return Shared.NOTHING;
  }
}
