package io.locksim.engine.lock;

import java.util.Arrays;

/** Reads and changes the queue of one record. The lock manager's mutex must be held. */
final class LockQueues {
  private static final Lock[] NONE = {};

  private LockQueues() {}

  static Lock[] of(Lockable record) {
    Lock[] queue = record.queue;
    return queue == null ? NONE : queue;
  }

  static boolean contains(Lockable record, Lock lock) {
    return indexOf(of(record), lock) >= 0;
  }

  /** Puts a lock in its place, unless it is there already. */
  static boolean enter(Lockable record, Lock lock) {
    Lock[] queue = record.queue;
    if (queue == null) {
      record.queue = lock.alone;
      return true;
    }
    int place = placeOf(queue, lock);
    if (place < queue.length && queue[place] == lock) return false;
    Lock[] longer = Arrays.copyOf(queue, queue.length + 1);
    System.arraycopy(queue, place, longer, place + 1, queue.length - place);
    longer[place] = lock;
    record.queue = longer;
    return true;
  }

  /** Takes a lock out, if it is there. */
  static boolean leave(Lockable record, Lock lock) {
    Lock[] queue = of(record);
    int place = indexOf(queue, lock);
    if (place < 0) return false;
    if (queue.length <= 2) {
      record.queue = queue.length == 1 ? null : queue[1 - place].alone;
    } else {
      Lock[] shorter = Arrays.copyOf(queue, queue.length - 1);
      System.arraycopy(queue, place + 1, shorter, place, shorter.length - place);
      record.queue = shorter;
    }
    return true;
  }

  static boolean hasWaiters(Lockable record) {
    Lock[] queue = record.queue;
    return queue != null && queue[queue.length - 1].waiting;
  }

  /** Rule 3: whether the owner holds a lock that makes this request needless. */
  static boolean isCovered(LockOwner owner, Lockable record, LockMode mode, LockKind kind) {
    for (Lock held : of(record)) {
      if (held.waiting) break;
      if (held.owner == owner
          && held.mode.covers(mode)
          && held.kind != LockKind.INSERT_INTENTION
          && (held.kind == kind || held.kind == LockKind.NEXT_KEY || record.isSupremum())) {
        return true;
      }
    }
    return false;
  }

  private static int indexOf(Lock[] queue, Lock lock) {
    int place = placeOf(queue, lock);
    return place < queue.length && queue[place] == lock ? place : -1;
  }

  /** Where a lock is, or belongs. */
  private static int placeOf(Lock[] queue, Lock lock) {
    int low = 0;
    int high = queue.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (queue[middle].precedes(lock)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
