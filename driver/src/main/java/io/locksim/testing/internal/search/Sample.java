package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Strategy;
import java.util.SplittableRandom;

/**
 * A random schedule with few preemptions, spread over its whole length. Most races need only one or
 * two.
 */
final class Sample implements Strategy {
  private static final int MOST_PREEMPTIONS = 6;

  private final SplittableRandom random;
  private final double preemptionChance;
  private int last = -1;

  Sample(SplittableRandom random, int expectedTurns) {
    this.random = random;
    preemptionChance = (1.0 + random.nextInt(MOST_PREEMPTIONS)) / Math.max(1, expectedTurns);
  }

  @Override
  public int choose(int enabled) {
    int others = last < 0 ? enabled : enabled & ~(1 << last);
    if (others == 0 || (others != enabled && random.nextDouble() >= preemptionChance)) return last;
    for (int skipped = random.nextInt(Integer.bitCount(others)); skipped > 0; skipped--)
      others &= others - 1;
    last = Integer.numberOfTrailingZeros(others);
    return last;
  }
}
