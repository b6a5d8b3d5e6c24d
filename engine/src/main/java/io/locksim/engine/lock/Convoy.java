package io.locksim.engine.lock;

/**
 * Waiters that ask for the same lock on the same record, and point at the same transaction. They
 * share the pointer, so that a row can be handed down a queue of any length without visiting all
 * who stay in it. Guarded by the lock manager's mutex.
 */
final class Convoy {
  private LockOwner blocker;
  private int size;

  /** How many members are themselves pointed at. */
  private int followed;

  Convoy(LockOwner blocker) {
    this.blocker = blocker;
  }

  LockOwner blocker() {
    return blocker;
  }

  int size() {
    return size;
  }

  /** Whether no member holds up anyone, so that priority among them is age alone. */
  boolean isUnfollowed() {
    return followed == 0;
  }

  void admit(LockOwner waiter) {
    assert waiter.convoy == null;
    waiter.convoy = this;
    resize(waiter, 1);
  }

  void dismiss(LockOwner waiter) {
    assert waiter.convoy == this;
    resize(waiter, -1);
    waiter.convoy = null;
  }

  void pointAt(LockOwner other) {
    addFollowers(blocker, -size);
    blocker = other;
    addFollowers(other, size);
  }

  private void resize(LockOwner waiter, int change) {
    size += change;
    if (waiter.followers > 0) followed += change;
    addFollowers(blocker, change);
  }

  private static void addFollowers(LockOwner owner, int change) {
    int before = Integer.signum(owner.followers);
    owner.followers += change;
    if (owner.convoy != null) owner.convoy.followed += Integer.signum(owner.followers) - before;
  }
}
