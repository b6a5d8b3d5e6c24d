package io.locksim.engine.access;

import io.locksim.engine.catalog.Index;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open scan, which gives the rows of one range after another to its visitor. For one thread. */
public abstract class RangeReader {
  final Scan scan;
  final Index index;
  private final boolean descending;

  RangeReader(Scan scan) {
    this.scan = scan;
    index = scan.index();
    descending = scan.has(Scan.Trait.DESCENDING);
  }

  /**
   * Reads ranges that are in key order and do not overlap. Returns false if the visitor ended it.
   */
  public final boolean read(List<KeyRange> ranges) {
    for (int i = 0; i < ranges.size(); i++) {
      if (!read(ranges.get(descending ? ranges.size() - 1 - i : i))) return false;
    }
    return true;
  }

  /** Reads the records that start with so many parts of a key. */
  public boolean readEqual(@Nullable Object[] key, int parts) {
    return read(KeyRange.equalTo(index, key, parts));
  }

  abstract boolean readUpward(KeyRange range);

  abstract boolean readDownward(KeyRange range);

  private boolean read(KeyRange range) {
    boolean upward =
        !descending
            || range.isUnique()
            || (scan.has(Scan.Trait.POINTS_UPWARD)
                && range.isEquality()
                && range.low().parts() >= index.declaredParts());
    return upward ? readUpward(range) : readDownward(range);
  }
}
