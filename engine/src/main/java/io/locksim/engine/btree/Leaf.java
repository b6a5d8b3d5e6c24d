package io.locksim.engine.btree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A page of records in key order. Guarded by its latch. */
final class Leaf extends Page {
  /** The fewest slots by which the arrays grow. Most pages are never full. */
  private static final int ROOM = 16;

  /** How many slots a guess may be out and still narrow a search from both sides. */
  private static final int NEAR = 3;

  /** The place at which this leaf starts. */
  final SearchKey least;

  /** What the prefixes leave out; null for nothing. */
  private KeyOrder.@Nullable Shared shared;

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

  /** The prefix that a key which belongs here has in this leaf. */
  long prefixOf(KeyOrder order, SearchKey key) {
    return shared == null
        ? key.prefix
        : order.prefix(key.row(), key.parts(), key.isAfter(), shared);
  }

  /**
   * The slot of the first record after the place of a key that belongs here; {@code count} if there
   * is none.
   */
  int slotOf(KeyOrder order, SearchKey key, long prefix) {
    int high = slotAbove(prefix);
    // Ids that rise come after all that they tie with, so the last of those is tried first.
    if (high == 0 || prefixes[high - 1] != prefix || !precedesOnATie(order, key, high - 1))
      return high;
    if (--high == 0 || prefixes[high - 1] != prefix) return high;
    int low = 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (prefixes[middle] == prefix && precedesOnATie(order, key, middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The first slot with a greater prefix. */
  private int slotAbove(long prefix) {
    if (count == 0 || prefix >= prefixes[count - 1]) return count;
    long first = prefixes[0];
    if (prefix < first) return 0;
    // Keys are often spread evenly. Looking where that would put this one saves cache misses.
    int guess =
        (int)
            (count
                * (double) ((prefix - first) >>> 1)
                / (((prefixes[count - 1] - first) >>> 1) + 1.0));
    int below = Math.max(guess - NEAR, 0);
    int above = Math.min(guess + NEAR, count - 1);
    int low = prefixes[below] <= prefix ? below + 1 : 0;
    int high = prefixes[above] > prefix ? above : count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (prefix < prefixes[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The same for any key. */
  int slotOf(KeyOrder order, SearchKey key) {
    if (shared != null) {
      if (key.compareTo(order, least) <= 0) return 0;
      if (key.compareTo(order, requireNonNull(next).least) >= 0) return count;
    }
    return slotOf(order, key, prefixOf(order, key));
  }

  /** The record in a slot, if it has this whole key. One that has not is seldom even looked at. */
  @Nullable Keyed recordWithKey(KeyOrder order, SearchKey key, long prefix, int slot) {
    if (slot == count || prefixes[slot] != prefix) return null;
    return isWhole(prefix) || order.compare(key.row(), records[slot].row(), key.parts()) == 0
        ? records[slot]
        : null;
  }

  private boolean precedesOnATie(KeyOrder order, SearchKey key, int slot) {
    return isWhole(prefixes[slot]) ? !key.isAfter() : key.precedes(order, records[slot].row());
  }

  private static boolean isWhole(long prefix) {
    return (prefix & 1) == 0;
  }

  /**
   * If prefixes tie, takes them from after what all keys between this leaf's borders start with.
   */
  void sharpen(KeyOrder order) {
    for (int slot = 1; slot < count; slot++) {
      if (prefixes[slot] != prefixes[slot - 1]) continue;
      KeyOrder.Shared wider = sharedByBorders(order);
      if (wider != null && (shared == null || wider.exceeds(shared))) recompute(order, wider);
      return;
    }
  }

  private KeyOrder.@Nullable Shared sharedByBorders(KeyOrder order) {
    if (least == SearchKey.START || next == null) return null;
    KeyOrder.Shared common = order.shared(least.row(), next.least.row());
    return common.exceeds(KeyOrder.Shared.NOTHING) ? common : null;
  }

  private void recompute(KeyOrder order, KeyOrder.@Nullable Shared common) {
    shared = common;
    for (int slot = 0; slot < count; slot++)
      prefixes[slot] =
          order.prefix(
              records[slot].row(),
              order.parts(),
              false,
              common == null ? KeyOrder.Shared.NOTHING : common);
  }

  void insert(int slot, long prefix, Keyed record, int capacity) {
    assert latch.isExclusive();
    if (count == records.length)
      resize(
          Math.min(
              capacity, count + Math.max(ROOM, slot == count && next == null ? count : count / 3)));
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
        new Leaf(observer, SearchKey.before(order, records[slot].row()), withRoom(count - slot));
    right.append(this, slot);
    right.next = next;
    next = right;
    // Rising keys leave this half as it is for good.
    boolean complete = right.count == 1;
    truncate(slot);
    resize(complete ? slot : withRoom(slot));
    right.shared = shared;
    sharpen(order);
    right.sharpen(order);
    return right;
  }

  /** Takes over the records and the place of the right neighbour. */
  void absorb(Leaf right, KeyOrder order) {
    assert latch.isExclusive() && right.latch.isExclusive() && next == right;
    if (count + right.count > records.length) resize(count + right.count);
    append(right, 0);
    next = right.next;
    right.truncate(0);
    if (shared != null || right.shared != null) recompute(order, sharedByBorders(order));
  }

  private static int withRoom(int records) {
    return records + Math.max(ROOM, records / 4);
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
