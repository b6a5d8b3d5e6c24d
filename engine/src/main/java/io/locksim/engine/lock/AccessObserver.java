package io.locksim.engine.lock;

/**
 * Hears of each thing that one transaction does and another could notice. The test kit's explorer
 * tells from these which steps may be swapped, so a new way of reaching shared state has to report
 * here. Latches and mutexes may be held: a method never blocks.
 */
public interface AccessObserver {
  AccessObserver NONE = new AccessObserver() {};

  /** A write or a locking read has looked at a record, at the gap before it, or at their locks. */
  default void reached(LockSpace space, Lockable record) {}

  /** The owner has gained a lock on a record, by its own request or by another's doing. */
  default void granted(LockOwner owner, LockSpace space, Lockable record) {}

  /** The owner's request has to wait. */
  default void queued(LockOwner owner, LockSpace space, Lockable record) {}

  /** A lock structure has been made, which fixes its place in the queues that it will join. */
  default void structureAdded(LockSpace space, LockMode mode, LockKind kind) {}

  /** The owner has committed or rolled back, and is about to lose its locks. */
  default void ending(LockOwner owner) {}

  /** A record is about to get a new version. It is {@code fresh} if it is not in its index yet. */
  default void writing(LockOwner writer, LockSpace space, Lockable record, boolean fresh) {}

  /** A record's newest version is about to be taken back. */
  default void undoing(LockSpace space, Lockable record) {}

  /** A read without locks begins: of a snapshot or, if {@code dirty}, of the newest rows. */
  default void reading(LockSpace space, boolean dirty) {}

  /** A table's AUTO_INCREMENT or row id counter is used. */
  default void counting(LockSpace table) {}

  /** Something is read that cannot be named record by record, such as a table of all locks. */
  default void readingAnything() {}
}
