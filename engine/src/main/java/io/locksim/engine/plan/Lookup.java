package io.locksim.engine.plan;

import io.locksim.engine.access.KeyRange;
import io.locksim.engine.catalog.Index;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.KeyValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commonest ranges: one value for each of the first parts of an index. Immutable. */
final class Lookup implements Ranges {
  private final Index index;
  private final KeyValue[] values;
  private final int width;

  Lookup(Index index, List<KeyValue> values) {
    this.index = index;
    this.values = values.toArray(new KeyValue[0]);
    width = Ranges.keyWidth(index, values.size());
  }

  @Override
  public List<KeyRange> in(Frame frame) {
    @Nullable Object[] key = keyIn(frame);
    return key == null ? List.of() : List.of(KeyRange.equalTo(index, key, values.length));
  }

  int parts() {
    return values.length;
  }

  /** Null if no row can have it. */
  @Nullable Object @Nullable [] keyIn(Frame frame) {
    @Nullable Object[] key = new Object[width];
    for (int i = 0; i < values.length; i++) {
      KeyValue.Nearest nearest = values[i].eval(frame);
      if (nearest == null || nearest.side() != 0) return null;
      key[index.key().part(i).column()] = nearest.value();
    }
    return key;
  }
}
