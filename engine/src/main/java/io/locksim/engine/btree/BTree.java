package io.locksim.engine.btree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One tree: its descents and its changes of structure. Thread-safe by the rules in the package's
 * description. Records are read and written through a {@link Position}.
 */
public final class BTree<R extends Keyed> {
  public static final int SMALLEST_PAGE = 4;

  /** A branch on the way down, and the child that the way took. */
  private record Step(Branch branch, int slot) {}

  final KeyOrder order;
  final int pageCapacity;
  final TreeObserver observer;
  private final Latch latch;
  private volatile Page root;

  public BTree(KeyOrder order, int pageCapacity, TreeObserver observer) {
    assert pageCapacity >= SMALLEST_PAGE;
    this.order = order;
    this.pageCapacity = pageCapacity;
    this.observer = observer;
    latch = new Latch(observer);
    root = new Leaf(observer);
  }

  public KeyOrder order() {
    return order;
  }

  /** The first record after a place. No latch is kept, so it may be gone by the time it is used. */
  public @Nullable R firstAfter(SearchKey key) {
    Position<R> position = new Position<>(this);
    try {
      position.seekShared(key);
      return position.record();
    } finally {
      position.release();
    }
  }

  /** The record with a whole key, given as the place before it, with the same proviso. */
  @SuppressWarnings("unchecked") // only records of type R are ever inserted
  public @Nullable R find(SearchKey key) {
    Leaf leaf = latchLeaf(key, false, false);
    try {
      long prefix = leaf.prefixOf(order, key);
      return (R) leaf.recordWithKey(order, key, prefix, leaf.slotOf(order, key, prefix));
    } finally {
      leaf.latch.unlockShared();
    }
  }

  /** The last record before a place, with the same proviso. */
  public @Nullable R lastBefore(SearchKey key) {
    SearchKey border = key;
    do {
      Leaf leaf = latchLeaf(border, false, true);
      try {
        border = leaf.least;
        int slot = leaf.slotOf(order, key);
        if (slot > 0) return recordAt(leaf, slot - 1);
      } finally {
        leaf.latch.unlockShared();
      }
    } while (border != SearchKey.START);
    return null;
  }

  /** Gives an empty tree, which no other thread uses yet, records that are in key order. */
  public void fill(R[] records) {
    long[] prefixes = new long[records.length];
    for (int i = 0; i < records.length; i++)
      prefixes[i] = order.prefix(records[i].row(), order.parts(), false);
    fill(records, prefixes);
  }

  /** The same, for a caller that has each record's {@link KeyOrder#prefix} already. */
  public void fill(R[] records, long[] prefixes) {
    assert root.size() == 0;
    if (records.length == 0) return;
    List<Routes.Route> level = new ArrayList<>();
    Leaf last = null;
    for (int from = 0; from < records.length; from += pageCapacity) {
      SearchKey least = from == 0 ? SearchKey.START : SearchKey.before(order, records[from].row());
      Leaf leaf =
          new Leaf(
              observer,
              least,
              records,
              prefixes,
              from,
              Math.min(from + pageCapacity, records.length));
      if (last != null) {
        last.next = leaf;
        last.sharpen(order);
      }
      last = leaf;
      level.add(new Routes.Route(least, leaf));
    }
    while (level.size() > 1) level = branchesOver(level);
    root = level.get(0).child();
  }

  /** The pages are shared out evenly, so that no branch has just one. */
  private List<Routes.Route> branchesOver(List<Routes.Route> pages) {
    int count = (pages.size() + pageCapacity - 1) / pageCapacity;
    List<Routes.Route> branches = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      List<Routes.Route> children =
          pages.subList((int) (i * pages.size() / count), (int) ((i + 1) * pages.size() / count));
      branches.add(
          new Routes.Route(
              children.get(0).least(),
              new Branch(observer, new Routes(children.toArray(new Routes.Route[0])))));
    }
    return branches;
  }

  /** The number of pages from the root to a leaf. */
  public int height() {
    int height = 1;
    for (Page page = root; page instanceof Branch branch; page = branch.routes.child(0)) height++;
    return height;
  }

  @SuppressWarnings("unchecked") // only records of type R are ever inserted
  R recordAt(Leaf leaf, int slot) {
    return (R) leaf.records[slot];
  }

  /** Descends to a key's leaf and latches it. On a border, {@code leftward} picks the left leaf. */
  Leaf latchLeaf(SearchKey key, boolean exclusive, boolean leftward) {
    while (true) {
      Latch above = latch;
      long aboveStamp = above.stamp();
      Page page = root;
      while (page instanceof Branch branch) {
        long stamp = branch.latch.stamp();
        if (!above.isUnchanged(aboveStamp)) break;
        Routes routes = branch.routes;
        page = routes.child(routes.slotOf(order, key, leftward));
        above = branch.latch;
        aboveStamp = stamp;
      }
      if (page instanceof Leaf leaf) {
        lock(leaf, exclusive);
        if (above.isUnchanged(aboveStamp)) return leaf;
        unlock(leaf, exclusive);
      }
    }
  }

  static void lock(Leaf leaf, boolean exclusive) {
    if (exclusive) {
      leaf.latch.lockExclusive();
    } else {
      leaf.latch.lockShared();
    }
  }

  static void unlock(Leaf leaf, boolean exclusive) {
    if (exclusive) {
      leaf.latch.unlockExclusive();
    } else {
      leaf.latch.unlockShared();
    }
  }

  /** Splits the key's leaf if it is still full. */
  void makeRoom(SearchKey key) {
    try (StructureChange change = new StructureChange(key)) {
      change.split();
    }
  }

  /** Merges the key's leaf with a neighbour if the two fit one page with room to spare. */
  void compact(SearchKey key) {
    try (StructureChange change = new StructureChange(key)) {
      change.merge();
    }
  }

  /** Holds SX on the tree, and X on each page that it changes, until it is closed. */
  private final class StructureChange implements AutoCloseable {
    private final SearchKey key;
    private final ArrayDeque<Step> path = new ArrayDeque<>();
    private final List<Latch> held = new ArrayList<>();
    private final Leaf leaf;

    StructureChange(SearchKey key) {
      this.key = key;
      latch.lockSharedExclusive();
      Page page = root;
      while (page instanceof Branch branch) {
        int slot = branch.routes.slotOf(order, key, false);
        path.push(new Step(branch, slot));
        page = branch.routes.child(slot);
      }
      leaf = (Leaf) page;
    }

    void split() {
      hold(leaf);
      if (leaf.count < pageCapacity) return;
      // Keys that only ever rise would otherwise leave every page half empty.
      boolean appending = leaf.next == null && leaf.slotOf(order, key) == leaf.count;
      Leaf right = leaf.splitAt(appending ? leaf.count - 1 : leaf.count / 2, order, observer);
      Routes.Route added = new Routes.Route(right.least, right);
      observer.pageSplit();
      for (Step step : path) {
        Branch branch = step.branch();
        hold(branch);
        Routes routes = branch.routes.with(step.slot() + 1, added);
        if (routes.size() <= pageCapacity) {
          branch.routes = routes;
          return;
        }
        int middle = routes.size() / 2;
        branch.routes = routes.slice(0, middle);
        added =
            new Routes.Route(
                routes.least(middle), new Branch(observer, routes.slice(middle, routes.size())));
      }
      replaceRoot(new Branch(observer, new Routes(new Routes.Route(SearchKey.START, root), added)));
    }

    void merge() {
      for (Step step : path) {
        if (step.branch().size() > 1 && !mergeChildren(step)) break;
      }
      Page top = root;
      while (top instanceof Branch branch && branch.size() == 1) top = branch.routes.child(0);
      if (top != root) replaceRoot(top);
    }

    private boolean mergeChildren(Step step) {
      Routes routes = step.branch().routes;
      int rightSlot = Math.max(step.slot(), 1);
      Page left = routes.child(rightSlot - 1);
      Page right = routes.child(rightSlot);
      if (left instanceof Leaf leftLeaf) {
        hold(left);
        hold(right);
        if (!fitOnePage(left, right, 0)) return false;
        leftLeaf.absorb((Leaf) right, order);
        observer.pageMerge();
      } else {
        if (!fitOnePage(left, right, 1)) return false;
        hold(left);
        hold(right);
        Branch leftBranch = (Branch) left;
        leftBranch.routes =
            leftBranch.routes.followedBy(routes.least(rightSlot), ((Branch) right).routes);
      }
      hold(step.branch());
      step.branch().routes = routes.without(rightSlot);
      return true;
    }

    /** A page that is down to its least size goes even if that fills its neighbour. */
    private boolean fitOnePage(Page left, Page right, int leastSize) {
      boolean vanishing = Math.min(left.size(), right.size()) == leastSize;
      return left.size() + right.size() <= (vanishing ? pageCapacity : pageCapacity * 3 / 4);
    }

    private void replaceRoot(Page page) {
      latch.upgrade();
      held.add(latch);
      root = page;
    }

    private void hold(Page page) {
      if (held.contains(page.latch)) return;
      page.latch.lockExclusive();
      held.add(page.latch);
    }

    @Override
    public void close() {
      for (int i = held.size() - 1; i >= 0; i--) held.get(i).unlockExclusive();
      latch.unlockSharedExclusive();
    }
  }
}
