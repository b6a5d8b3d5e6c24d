package io.locksim.engine.query.stage;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order of rows that hold the values of their keys. NULL is least. Immutable. */
public final class RowOrder implements Comparator<@Nullable Object[]> {
  private static final class Part {
    final int position;
    final boolean descending;
    final boolean signedInteger;
    final Comparator<Object> order;

    Part(SortKey key, int position) {
      SqlType type = key.value().type();
      this.position = position;
      descending = key.descending();
      signedInteger = type.carrier() == Carrier.LONG && !type.usesAllBits();
      order = Values.order(type);
    }

    int compare(@Nullable Object a, @Nullable Object b) {
      if (a == null || b == null) return Boolean.compare(a != null, b != null);
      return signedInteger ? Long.compare((Long) a, (Long) b) : order.compare(a, b);
    }
  }

  private final Part[] parts;

  /** For rows that hold each key at its own position. */
  public RowOrder(List<SortKey> keys, int[] positions) {
    parts = new Part[keys.size()];
    for (int i = 0; i < parts.length; i++) parts[i] = new Part(keys.get(i), positions[i]);
  }

  /** For rows that hold the keys one after the other. */
  public RowOrder(List<SortKey> keys, int first) {
    parts = new Part[keys.size()];
    for (int i = 0; i < parts.length; i++) parts[i] = new Part(keys.get(i), first + i);
  }

  @Override
  public int compare(@Nullable Object[] left, @Nullable Object[] right) {
    for (Part part : parts) {
      int comparison =
          part.descending
              ? part.compare(right[part.position], left[part.position])
              : part.compare(left[part.position], right[part.position]);
      if (comparison != 0) return comparison;
    }
    return 0;
  }

  /** In how many keys, from the first on, two rows agree. */
  public int sharedKeys(@Nullable Object[] left, @Nullable Object[] right) {
    int shared = 0;
    for (Part part : parts) {
      if (part.compare(left[part.position], right[part.position]) != 0) break;
      shared++;
    }
    return shared;
  }
}
