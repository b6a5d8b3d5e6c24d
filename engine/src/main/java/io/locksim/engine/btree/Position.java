package io.locksim.engine.btree;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A latched place in a tree: at a record, or at the end. It belongs to one thread, which must
 * {@link #release} it before it waits for anything else, and may then use it again.
 */
public final class Position<R extends Keyed> {
  private BTree<R> tree;
  private boolean exclusive;
  private boolean latched;
  private SearchKey sought = SearchKey.START;

  /** The leaf of the current record, or the last leaf at the end. */
  private @Nullable Leaf leaf;

  private int slot;

  /**
   * Under X, the leaf in which the sought key belongs. All from it to {@link #leaf} stay latched.
   */
  private @Nullable Leaf home;

  private int homeSlot;

  /** That of the sought key, in the leaf in which it belongs. */
  private long prefix;

  private long stampAtRelease;

  public Position(BTree<R> tree) {
    this.tree = tree;
  }

  /** Makes this a position in another tree. The next step must be a seek. */
  public void turnTo(BTree<R> other) {
    assert !latched;
    tree = other;
  }

  /** Goes to the first record after a place, to read. */
  public void seekShared(SearchKey key) {
    seek(key, false);
  }

  /** Goes to the first record after a place, to change it or to insert before it. */
  public void seekExclusive(SearchKey key) {
    seek(key, true);
  }

  private void seek(SearchKey key, boolean forWriting) {
    assert !latched;
    Leaf found = tree.latchLeaf(key, forWriting, false);
    latched = true;
    exclusive = forWriting;
    sought = key;
    leaf = found;
    home = forWriting ? found : null;
    prefix = found.prefixOf(tree.order, key);
    slot = found.slotOf(tree.order, key, prefix);
    homeSlot = slot;
    settle();
  }

  /** The current record, or null at the end. */
  public @Nullable R record() {
    assert latched;
    Leaf current = requireNonNull(leaf);
    return slot < current.count ? tree.recordAt(current, slot) : null;
  }

  /** The record with the whole key that was sought to write, if there is one. */
  public @Nullable R match() {
    assert latched && sought.parts() == tree.order.parts();
    Leaf own = requireNonNull(home);
    return own.recordWithKey(tree.order, sought, prefix, homeSlot) == null
        ? null
        : tree.recordAt(own, homeSlot);
  }

  public void advance() {
    assert latched;
    slot++;
    settle();
  }

  /**
   * Latches again, to read, at the record after the one at which this position was released. The
   * caller names that record, in case its page has changed meanwhile.
   */
  public void resumeAfter(R last) {
    assert !latched && !exclusive;
    Leaf current = requireNonNull(leaf);
    current.latch.lockShared();
    if (current.latch.isUnchanged(stampAtRelease)) {
      latched = true;
      advance();
    } else {
      current.latch.unlockShared();
      seekShared(SearchKey.after(tree.order, last.row()));
    }
  }

  /**
   * Copies this leaf's records, from the current one up to a place or the buffer's size, and stays
   * at the last one copied. Returns their number: 0 means that the place or the end is reached.
   */
  public int copyUpTo(SearchKey end, Keyed[] buffer) {
    assert latched;
    Leaf current = requireNonNull(leaf);
    int endSlot = end == SearchKey.END ? current.count : current.slotOf(tree.order, end);
    int copied = Math.min(endSlot - slot, buffer.length);
    if (copied <= 0) return 0;
    System.arraycopy(current.records, slot, buffer, 0, copied);
    slot += copied - 1;
    return copied;
  }

  /** Makes a whole key the sought one. It lies in the same gap as the partial key that was. */
  public void narrowTo(SearchKey key) {
    assert latched && exclusive;
    while (home != leaf
        && requireNonNull(requireNonNull(home).next).least.compareTo(tree.order, key) <= 0) {
      leaveHome();
      homeSlot = 0;
    }
    sought = key;
    prefix = requireNonNull(home).prefixOf(tree.order, key);
  }

  public boolean isAtEndOfLeaf() {
    return slot == requireNonNull(leaf).count - 1;
  }

  /**
   * Whether a record with the sought key fits its leaf. If not, the position is released and the
   * leaf is split, and the caller starts again: what it has checked under the latch is void.
   */
  public boolean ensureRoom() {
    assert latched && exclusive;
    if (requireNonNull(home).count < tree.pageCapacity) return true;
    release();
    tree.makeRoom(sought);
    return false;
  }

  /** Inserts the record whose whole key was sought. Only {@link #release} may follow. */
  public void insert(R record) {
    assert latched && sought.parts() == tree.order.parts() && !sought.isAfter();
    tree.observer.optimisticWrite();
    requireNonNull(home).insert(homeSlot, prefix, record, tree.pageCapacity);
  }

  /**
   * Removes the record whose whole key was sought, wherever the position has moved, and releases.
   */
  public void removeSought() {
    assert latched;
    tree.observer.optimisticWrite();
    Leaf shrunk = requireNonNull(home);
    shrunk.remove(homeSlot);
    // Trying at each halving, not at each removal, keeps most removals off the tree's latch.
    boolean sparse = shrunk.count <= tree.pageCapacity / 4 && Integer.bitCount(shrunk.count) <= 1;
    release();
    if (sparse && tree.height() > 1) tree.compact(sought);
  }

  /** Lets go of the latches, if any are held. */
  public void release() {
    if (!latched) return;
    latched = false;
    Leaf current = requireNonNull(leaf);
    if (!exclusive) stampAtRelease = current.latch.stamp();
    while (home != null && home != current) leaveHome();
    BTree.unlock(current, exclusive);
  }

  private void leaveHome() {
    Leaf left = requireNonNull(home);
    home = left.next;
    left.latch.unlockExclusive();
  }

  /** Moves right until there is a record, taking each latch before it lets go of the last. */
  private void settle() {
    Leaf current = requireNonNull(leaf);
    while (slot >= current.count && current.next != null) {
      Leaf next = current.next;
      BTree.lock(next, exclusive);
      if (!exclusive) current.latch.unlockShared();
      current = next;
      leaf = next;
      slot = 0;
    }
  }
}
