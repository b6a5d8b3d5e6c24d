package io.locksim.engine.btree;

/** Hears what the trees of an instance do. Each call is made with the latches in question held. */
public interface TreeObserver {
  /** A thread found a latch taken. */
  void latchWait();

  /** A record is about to enter or leave a leaf with no change to the tree's structure. */
  void optimisticWrite();

  /** A leaf has been divided, and its parent is about to learn of it. */
  void pageSplit();

  void pageMerge();
}
