package io.locksim.engine.btree;

/** The children of a branch, each with the least key that it may hold. Immutable. */
final class Routes {
  /** A child and its least key. That of a branch's first child is never compared. */
  record Route(SearchKey least, Page child) {}

  private final SearchKey[] keys;
  private final long[] prefixes;
  private final Page[] children;

  Routes(Route... routes) {
    this(routes.length);
    for (int i = 0; i < routes.length; i++) set(i, routes[i].least(), routes[i].child());
  }

  private Routes(int size) {
    keys = new SearchKey[size];
    prefixes = new long[size];
    children = new Page[size];
  }

  int size() {
    return children.length;
  }

  Page child(int slot) {
    return children[slot];
  }

  SearchKey least(int slot) {
    return keys[slot];
  }

  /** The child that holds the key's place. On a border, {@code leftward} picks the left one. */
  int slotOf(KeyOrder order, SearchKey key, boolean leftward) {
    int low = 1;
    int high = prefixes.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      long prefix = prefixes[middle];
      int comparison =
          key.prefix == prefix
              ? key.compareTo(order, keys[middle])
              : Long.compare(key.prefix, prefix);
      if (comparison < 0 || (comparison == 0 && leftward)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low - 1;
  }

  Routes with(int slot, Route route) {
    return new Routes(size() + 1)
        .copy(0, this, 0, slot)
        .set(slot, route.least(), route.child())
        .copy(slot + 1, this, slot, size());
  }

  Routes without(int slot) {
    return new Routes(size() - 1).copy(0, this, 0, slot).copy(slot, this, slot + 1, size());
  }

  Routes slice(int from, int to) {
    return new Routes(to - from).copy(0, this, from, to);
  }

  /** These routes and then those of the right neighbour, which starts at {@code border}. */
  Routes followedBy(SearchKey border, Routes right) {
    return new Routes(size() + right.size())
        .copy(0, this, 0, size())
        .copy(size(), right, 0, right.size())
        .set(size(), border, right.child(0));
  }

  // These two fill new routes, before anyone else can see them.

  private Routes set(int slot, SearchKey least, Page child) {
    keys[slot] = least;
    prefixes[slot] = least.prefix;
    children[slot] = child;
    return this;
  }

  private Routes copy(int slot, Routes source, int from, int to) {
    System.arraycopy(source.keys, from, keys, slot, to - from);
    System.arraycopy(source.prefixes, from, prefixes, slot, to - from);
    System.arraycopy(source.children, from, children, slot, to - from);
    return this;
  }
}
