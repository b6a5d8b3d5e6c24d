package io.locksim.engine.btree;

/** A node of a tree. Its latch guards its contents. */
abstract sealed class Page permits Leaf, Branch {
  final Latch latch;

  Page(TreeObserver observer) {
    latch = new Latch(observer);
  }

  /** The number of records or children. */
  abstract int size();
}
