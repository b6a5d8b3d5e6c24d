package io.locksim.engine.lock;

import java.util.Arrays;

/** One lock structure. Guarded by the lock manager's mutex. */
final class Lock {
  final LockOwner owner;
  final LockSpace space;
  final LockMode mode;
  final LockKind kind;
  final long id;

  /** The queue of each record that has no other lock. */
  final Lock[] alone = {this};

  boolean waiting;

  /** When it was created or granted; gives the queue order. */
  long order;

  int count;
  private Lockable[] records = new Lockable[2];
  private Origin[] origins = new Origin[2];

  Lock(LockOwner owner, LockSpace space, LockMode mode, LockKind kind, long id) {
    this.owner = owner;
    this.space = space;
    this.mode = mode;
    this.kind = kind;
    this.id = id;
    order = id;
  }

  Lockable record(int slot) {
    return records[slot];
  }

  /** Whether a request of another owner has to wait for this lock (rule 1). */
  boolean blocks(LockOwner requester, LockMode wanted, LockKind wantedKind, Lockable record) {
    return owner != requester
        && wanted.conflictsWith(mode)
        && wantedKind.waitsFor(kind, record.isSupremum());
  }

  boolean blocks(Lock request) {
    return blocks(request.owner, request.mode, request.kind, request.record(0));
  }

  /** Whether this lock comes before the other in a queue (rule 5). */
  boolean precedes(Lock other) {
    if (waiting != other.waiting) return !waiting;
    return waiting ? order < other.order : order > other.order;
  }

  void add(Lockable record, Origin origin) {
    if (!LockQueues.enter(record, this)) return;
    if (count == records.length) {
      records = Arrays.copyOf(records, 2 * count);
      origins = Arrays.copyOf(origins, 2 * count);
    }
    records[count] = record;
    origins[count++] = origin;
  }

  /**
   * Takes the lock off a record. An early release is of the newest record. Any other keeps its slot
   * here, since finding that would make a large rollback quadratic; {@link #includes} tells.
   */
  void remove(Lockable record) {
    LockQueues.leave(record, this);
    if (records[count - 1] == record) count--;
  }

  boolean includes(int slot) {
    return LockQueues.contains(records[slot], this);
  }

  LockEntry entry(int slot) {
    Lock awaited = owner.awaited;
    boolean shownWaiting = awaited != null && id >= awaited.id;
    return new LockEntry(
        owner, id, space, records[slot], mode, kind, waiting, shownWaiting, origins[slot]);
  }

  LockEntry entry(Lockable record) {
    int slot = count - 1;
    while (records[slot] != record) slot--;
    return entry(slot);
  }
}
