package io.locksim.engine.plan;

import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct keys from 0, in the order in which they come. Keys are equal as SQL's values
 * are, but that NULL equals NULL. It is the hash table of joins, groups, DISTINCT and IN. For one
 * thread.
 */
public abstract sealed class KeyTable {
  /** The types of a key's parts. Immutable. */
  public static final class Shape {
    private final List<UnaryOperator<Object>> canonical = new ArrayList<>();
    private final boolean oneInteger;

    public Shape(List<SqlType> types) {
      for (SqlType type : types) canonical.add(Values.hashKey(type));
      oneInteger = types.size() == 1 && types.get(0).carrier() == Carrier.LONG;
    }

    public static Shape of(List<Evaluator> parts) {
      List<SqlType> types = new ArrayList<>();
      for (Evaluator part : parts) types.add(part.type());
      return new Shape(types);
    }

    public KeyTable newTable() {
      return oneInteger ? new Integers() : new Tuples(canonical);
    }
  }

  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Open addressing, at most half full. Each bucket holds a key's number plus one, or 0. */
  private int[] buckets = new int[16];

  /** By number, a key's hash. That of an integer is the integer. */
  private long[] hashes = new long[8];

  private int size;

  /** The number of the key that a row starts with, or -1. */
  public abstract int find(@Nullable Object[] row);

  /** The same, but a key that is new gets the next number. The row is not kept. */
  public abstract int intern(@Nullable Object[] row);

  /** Whether the key was new. */
  public final boolean add(@Nullable Object[] row) {
    int before = size;
    return intern(row) == before;
  }

  public final int size() {
    return size;
  }

  /** Whether a key that has the hash being searched for is the key being searched for. */
  abstract boolean isSought(int number);

  final int search(long hash, boolean add) {
    int mask = buckets.length - 1;
    int at = bucketOf(hash);
    for (int held; (held = buckets[at]) != 0; at = (at + 1) & mask) {
      if (hashes[held - 1] == hash && isSought(held - 1)) return held - 1;
    }
    if (!add) return -1;
    hashes[size] = hash;
    buckets[at] = ++size;
    if (size == hashes.length) grow();
    return size - 1;
  }

  private int bucketOf(long hash) {
    return (int) ((hash * SPREAD) >>> Long.numberOfLeadingZeros(buckets.length - 1L));
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 2 * size);
    buckets = new int[4 * size];
    for (int number = 0; number < size; number++) {
      int at = bucketOf(hashes[number]);
      while (buckets[at] != 0) at = (at + 1) & (buckets.length - 1);
      buckets[at] = number + 1;
    }
  }

  private static final class Integers extends KeyTable {
    private int numberOfNull = -1;
    private boolean seekingNull;

    @Override
    public int find(@Nullable Object[] row) {
      return row[0] instanceof Long value ? search(value, false) : numberOfNull;
    }

    @Override
    public int intern(@Nullable Object[] row) {
      if (row[0] instanceof Long value) return search(value, true);
      if (numberOfNull < 0) {
        seekingNull = true;
        numberOfNull = search(0, true);
        seekingNull = false;
      }
      return numberOfNull;
    }

    @Override
    boolean isSought(int number) {
      return number != numberOfNull && !seekingNull;
    }
  }

  private static final class Tuples extends KeyTable {
    private final List<UnaryOperator<Object>> canonical;
    private final List<@Nullable Object[]> keys = new ArrayList<>();
    private final @Nullable Object[] sought;

    Tuples(List<UnaryOperator<Object>> canonical) {
      this.canonical = canonical;
      sought = new Object[canonical.size()];
    }

    @Override
    public int find(@Nullable Object[] row) {
      return search(seek(row), false);
    }

    @Override
    public int intern(@Nullable Object[] row) {
      int number = search(seek(row), true);
      if (number == keys.size()) keys.add(sought.clone());
      return number;
    }

    @Override
    boolean isSought(int number) {
      return Arrays.equals(keys.get(number), sought);
    }

    private long seek(@Nullable Object[] row) {
      long hash = 0;
      for (int i = 0; i < sought.length; i++) {
        Object value = row[i];
        Object part = value == null ? null : canonical.get(i).apply(value);
        sought[i] = part;
        hash = hash * SPREAD + (part == null ? -1 : part.hashCode());
      }
      return hash;
    }
  }
}
