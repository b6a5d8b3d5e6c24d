package io.locksim.engine.plan;

import io.locksim.engine.access.KeyRange;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.expr.Frame;
import java.util.List;

/** Gives the key ranges of one execution: in key order, and with no overlap. */
interface Ranges {
  Ranges WHOLE_INDEX = frame -> List.of(KeyRange.ALL);

  List<KeyRange> in(Frame frame);

  /** The length of an array that can hold the first parts of a key. */
  static int keyWidth(Index index, int parts) {
    int width = 0;
    for (int i = 0; i < parts; i++) width = Math.max(width, index.key().part(i).column() + 1);
    return width;
  }
}
