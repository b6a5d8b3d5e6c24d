package io.locksim.engine.btree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A page of records in key order. Guarded by its latch. */
final class Leaf extends Page {
  /** Arrays grow by so many slots at a time, as most pages are never full. */
  private static final int ROOM = 16;

  /** How many slots a guess may be out and still narrow a search from both sides. */
  private static final int NEAR = 3;

  /** The place at which this leaf starts. */
  final SearchKey least;

  long[] prefixes;
  Keyed[] records;
  int count;
  @Nullable Leaf next;

  Leaf(TreeObserver observer) {
    this(observer, SearchKey.START, ROOM);
  }

  /** A leaf of the records from one slot up to another, which are in key order. */
  Leaf(
      TreeObserver observer,
      SearchKey least,
      Keyed[] sorted,
      long[] sortedPrefixes,
      int from,
      int to) {
    this(observer, least, to - from);
    count = to - from;
    System.arraycopy(sorted, from, records, 0, count);
    System.arraycopy(sortedPrefixes, from, prefixes, 0, count);
  }

  private Leaf(TreeObserver observer, SearchKey least, int room) {
    super(observer);
    this.least = least;
    prefixes = new long[room];
    records = new Keyed[room];
  }

  @Override
  int size() {
    return count;
  }

  /** The slot of the first record after the key's place; {@code count} if there is none. */
  int slotOf(KeyOrder order, SearchKey key) {
    int low = 0;
    int high = count;
    if (count > 2 * NEAR && key.prefix > prefixes[0]) {
      long last = prefixes[count - 1];
      if (key.prefix > last) return count;
      // Keys are often spread evenly. Looking where that would put this one saves cache misses.
      double share =
          (double) ((key.prefix - prefixes[0]) >>> 1) / (((last - prefixes[0]) >>> 1) + 1.0);
      int guess = (int) (share * count);
      int below = Math.max(guess - NEAR, 0);
      int above = Math.min(guess + NEAR, count - 1);
      if (prefixes[below] < key.prefix) low = below + 1;
      if (prefixes[above] > key.prefix) high = above;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      long prefix = prefixes[middle];
      if (key.prefix == prefix ? precedesOnATie(order, key, middle) : key.prefix < prefix) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The record that has this whole key, if it is here. */
  @Nullable Keyed find(KeyOrder order, SearchKey key) {
    return recordWithKey(order, key, slotOf(order, key));
  }

  /** The record in a slot, if it has this whole key. One that has not is seldom even looked at. */
  @Nullable Keyed recordWithKey(KeyOrder order, SearchKey key, int slot) {
    if (slot == count || prefixes[slot] != key.prefix) return null;
    return key.prefixDecides || order.compare(key.row(), records[slot].row(), key.parts()) == 0
        ? records[slot]
        : null;
  }

  private boolean precedesOnATie(KeyOrder order, SearchKey key, int slot) {
    return key.prefixDecides ? !key.isAfter() : key.precedes(order, records[slot].row());
  }

  void insert(int slot, long prefix, Keyed record, int capacity) {
    assert latch.isExclusive();
    if (count == records.length)
      resize(Math.min(capacity, count + (slot == count && next == null ? count : ROOM)));
    System.arraycopy(prefixes, slot, prefixes, slot + 1, count - slot);
    System.arraycopy(records, slot, records, slot + 1, count - slot);
    prefixes[slot] = prefix;
    records[slot] = record;
    count++;
  }

  void remove(int slot) {
    assert latch.isExclusive();
    System.arraycopy(prefixes, slot + 1, prefixes, slot, count - slot - 1);
    System.arraycopy(records, slot + 1, records, slot, count - slot - 1);
    truncate(count - 1);
  }

  /** Moves the records from this slot on into a new right neighbour. */
  Leaf splitAt(int slot, KeyOrder order, TreeObserver observer) {
    assert latch.isExclusive();
    Leaf right =
        new Leaf(observer, SearchKey.before(order, records[slot].row()), count - slot + ROOM);
    right.append(this, slot);
    right.next = next;
    next = right;
    count = slot;
    resize(slot);
    return right;
  }

  /** Takes over the records and the place of the right neighbour. */
  void absorb(Leaf right) {
    assert latch.isExclusive() && right.latch.isExclusive() && next == right;
    if (count + right.count > records.length) resize(count + right.count);
    append(right, 0);
    next = right.next;
    right.truncate(0);
  }

  private void append(Leaf source, int from) {
    int moved = source.count - from;
    System.arraycopy(source.prefixes, from, prefixes, count, moved);
    System.arraycopy(source.records, from, records, count, moved);
    count += moved;
  }

  private void truncate(int kept) {
    Arrays.fill(records, kept, count, null);
    count = kept;
  }

  private void resize(int room) {
    prefixes = Arrays.copyOf(prefixes, room);
    records = Arrays.copyOf(records, room);
  }
}
