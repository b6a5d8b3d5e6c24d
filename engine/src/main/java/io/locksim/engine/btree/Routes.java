package io.locksim.engine.btree;

import java.util.Arrays;

/** The children of a branch, each with the least key that it may hold. Immutable. */
final class Routes {
  /** A child and its least key. That of a branch's first child is never compared. */
  record Route(SearchKey least, Page child) {}

  private final Route[] routes;
  private final long[] prefixes;
  private final Page[] children;

  Routes(Route... routes) {
    this.routes = routes;
    prefixes = new long[routes.length];
    children = new Page[routes.length];
    for (int i = 0; i < routes.length; i++) {
      prefixes[i] = routes[i].least().prefix;
      children[i] = routes[i].child();
    }
  }

  int size() {
    return routes.length;
  }

  Page child(int slot) {
    return children[slot];
  }

  SearchKey least(int slot) {
    return routes[slot].least();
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
              ? key.compareTo(order, least(middle))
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
    Route[] grown = Arrays.copyOf(routes, routes.length + 1);
    System.arraycopy(routes, slot, grown, slot + 1, routes.length - slot);
    grown[slot] = route;
    return new Routes(grown);
  }

  Routes without(int slot) {
    Route[] shrunk = Arrays.copyOf(routes, routes.length - 1);
    System.arraycopy(routes, slot + 1, shrunk, slot, shrunk.length - slot);
    return new Routes(shrunk);
  }

  Routes slice(int from, int to) {
    return new Routes(Arrays.copyOfRange(routes, from, to));
  }

  /** These routes and then those of the right neighbour, which starts at {@code border}. */
  Routes followedBy(SearchKey border, Routes right) {
    Route[] both = Arrays.copyOf(routes, routes.length + right.size());
    System.arraycopy(right.routes, 0, both, routes.length, right.size());
    both[routes.length] = new Route(border, right.child(0));
    return new Routes(both);
  }
}
