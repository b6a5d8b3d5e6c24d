package io.locksim.engine.btree;

/** A page above the leaves. Its routes are replaced whole, under X, so readers need no latch. */
final class Branch extends Page {
  volatile Routes routes;

  Branch(TreeObserver observer, Routes routes) {
    super(observer);
    this.routes = routes;
  }

  @Override
  int size() {
    return routes.size();
  }
}
