package io.locksim.testing.internal.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The resources that a turn used, by number, and how. Immutable. */
public final class Accesses {
  /** Reads can be swapped with each other. */
  static final int READ = 1;

  /** So can additions, such as two commits to one table. */
  static final int ADD = 2;

  static final int WRITE = READ | ADD;

  /** Conflicts with every other turn, even one that used nothing. */
  static final Accesses EVERYTHING = new Accesses(new int[] {-1});

  private static final int MODE_BITS = 2;

  /** Each is a resource's number and then its mode. In order, and a resource comes once. */
  private final int[] uses;

  private Accesses(int[] uses) {
    this.uses = uses;
  }

  static int use(int resource, int mode) {
    return resource << MODE_BITS | mode;
  }

  /** From the first uses of a buffer, which it overwrites. */
  static Accesses of(int[] buffer, int count) {
    Arrays.sort(buffer, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (kept > 0 && buffer[kept - 1] >> MODE_BITS == buffer[i] >> MODE_BITS) {
        buffer[kept - 1] |= buffer[i];
      } else {
        buffer[kept++] = buffer[i];
      }
    }
    return new Accesses(Arrays.copyOf(buffer, kept));
  }

  /** Whether the order of the two turns may matter. */
  public boolean conflictsWith(Accesses other) {
    if (isEverything() || other.isEverything()) return true;
    for (int i = 0, j = 0; i < uses.length && j < other.uses.length; ) {
      int order = (uses[i] >> MODE_BITS) - (other.uses[j] >> MODE_BITS);
      if (order == 0 && ((uses[i] | other.uses[j]) & WRITE) == WRITE) return true;
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
    return false;
  }

  private boolean isEverything() {
    return uses.length > 0 && uses[0] < 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Accesses accesses && Arrays.equals(uses, accesses.uses);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(uses);
  }
}
