package io.locksim.engine.mdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The locks on one name. Guarded by the manager's mutex. */
final class NameQueue {
  /** Oldest first. */
  final List<MetadataLock> pending = new ArrayList<>(0);

  private @Nullable MetadataLock newestGranted;

  /** At least the types that are granted, so that the common request need not walk the list. */
  private int grantedTypes;

  boolean isEmpty() {
    return newestGranted == null && pending.isEmpty();
  }

  void addGranted(MetadataLock lock) {
    lock.next = newestGranted;
    if (newestGranted != null) newestGranted.previous = lock;
    newestGranted = lock;
    grantedTypes |= lock.type.bit();
  }

  void removeGranted(MetadataLock lock) {
    if (lock.previous == null) {
      newestGranted = lock.next;
    } else {
      lock.previous.next = lock.next;
    }
    if (lock.next != null) lock.next.previous = lock.previous;
    lock.previous = null;
    lock.next = null;
  }

  boolean admits(MetadataLock request) {
    return ((grantedTypes & request.type.waitsForGranted) == 0 && pending.isEmpty())
        || blockersOf(request).isEmpty();
  }

  /** Rule 1. */
  List<MetadataLock> blockersOf(MetadataLock request) {
    List<MetadataLock> blockers = new ArrayList<>();
    grantedTypes = 0;
    for (MetadataLock lock : granted()) {
      grantedTypes |= lock.type.bit();
      if (lock.owner != request.owner && request.type.waitsForGranted(lock.type))
        blockers.add(lock);
    }
    for (MetadataLock lock : pending) {
      if (lock.owner != request.owner && request.type.waitsForPending(lock.type))
        blockers.add(lock);
    }
    return blockers;
  }

  /** Oldest first. */
  List<MetadataLock> granted() {
    List<MetadataLock> granted = new ArrayList<>();
    for (MetadataLock lock = newestGranted; lock != null; lock = lock.next) granted.add(lock);
    Collections.reverse(granted);
    return granted;
  }
}
