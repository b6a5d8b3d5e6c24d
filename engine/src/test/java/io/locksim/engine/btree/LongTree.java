package io.locksim.engine.btree;

import java.util.ArrayList;
import java.util.List;

/** A tree of numbers, for tests. */
final class LongTree {
  static final class Entry implements Keyed {
    private final Object[] row;

    Entry(long key) {
      row = new Object[] {key};
    }

    long key() {
      return (Long) row[0];
    }

    @Override
    public Object[] row() {
      return row;
    }
  }

  /**
   * The prefix is coarse, so that both it and the full comparison are needed; but exact among keys
   * that share all but six bits.
   */
  static final KeyOrder ORDER =
      new KeyOrder() {
        @Override
        public int parts() {
          return 1;
        }

        @Override
        public int compare(Object[] left, Object[] right, int parts) {
          return parts == 0 ? 0 : Long.compare((Long) left[0], (Long) right[0]);
        }

        @Override
        public long prefix(Object[] row, int parts, boolean after, Shared shared) {
          return shared.characters() > 0 ? ((Long) row[0] & 63) << 1 : (Long) row[0] >> 3 << 1 | 1;
        }

        @Override
        public Shared shared(Object[] low, Object[] high) {
          return new Shared(0, (Long) low[0] >> 6 == (Long) high[0] >> 6 ? 1 : 0);
        }
      };

  final BTree<Entry> tree;

  LongTree(int pageCapacity, TreeObserver observer) {
    tree = new BTree<>(ORDER, pageCapacity, observer);
  }

  static SearchKey before(long key) {
    return SearchKey.before(ORDER, new Object[] {key});
  }

  boolean add(long key) {
    Position<Entry> position = new Position<>(tree);
    do {
      position.seekExclusive(before(key));
    } while (!position.ensureRoom());
    boolean absent = position.record() == null || position.record().key() != key;
    if (absent) position.insert(new Entry(key));
    position.release();
    return absent;
  }

  boolean remove(long key) {
    Position<Entry> position = new Position<>(tree);
    position.seekExclusive(before(key));
    boolean present = position.record() != null && position.record().key() == key;
    if (present) position.removeSought();
    position.release();
    return present;
  }

  Long ceiling(long key) {
    return keyOf(tree.firstAfter(before(key)));
  }

  Long lower(long key) {
    return keyOf(tree.lastBefore(before(key)));
  }

  /** Reads as a scan does, letting go of the latch after each record. */
  List<Long> keys() {
    List<Long> keys = new ArrayList<>();
    Position<Entry> position = new Position<>(tree);
    position.seekShared(SearchKey.START);
    for (Entry entry = position.record(); entry != null; entry = position.record()) {
      position.release();
      keys.add(entry.key());
      position.resumeAfter(entry);
    }
    position.release();
    return keys;
  }

  private static Long keyOf(Entry entry) {
    return entry == null ? null : entry.key();
  }
}
