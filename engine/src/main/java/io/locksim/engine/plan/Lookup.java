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
  private final int[] columns;
  private final int width;

  Lookup(Index index, List<KeyValue> values) {
    this.index = index;
    this.values = values.toArray(new KeyValue[0]);
    columns = new int[values.size()];
    for (int i = 0; i < columns.length; i++) columns[i] = index.key().part(i).column();
    width = Ranges.keyWidth(index, values.size());
  }

  @Override
  public List<KeyRange> in(Frame frame) {
    @Nullable Object[] key = newKey();
    return fill(key, frame) ? List.of(KeyRange.equalTo(index, key, values.length)) : List.of();
  }

  int parts() {
    return values.length;
  }

  @Nullable Object[] newKey() {
    return new Object[width];
  }

  /** Puts the values into a key. Returns false if no row can have them. */
  boolean fill(@Nullable Object[] key, Frame frame) {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i].exactly(frame);
      if (value == null) return false;
      key[columns[i]] = value;
    }
    return true;
  }
}
