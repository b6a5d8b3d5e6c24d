package io.locksim.engine.mdl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Wait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The metadata locks of an instance. Thread-safe: {@link #mutex} guards all queues. */
public final class MetadataLockManager {
  private final ReentrantLock mutex = new ReentrantLock();
  private final Map<MetadataKey, NameQueue> queues = new HashMap<>();
  private final Set<SessionLocks> sessions = new LinkedHashSet<>();

  /** The granted and pending locks that ordinary ones may conflict with. Read without the mutex. */
  private volatile int obtrusive;

  /**
   * Whether an ordinary lock that its owner has just published is good without a place in a queue.
   */
  boolean isQuiet() {
    return obtrusive == 0;
  }

  void setRegistered(SessionLocks session, boolean registered) {
    mutex.lock();
    try {
      if (registered) {
        sessions.add(session);
      } else {
        sessions.remove(session);
      }
    } finally {
      mutex.unlock();
    }
  }

  /** All locks at one moment, by connection and then by age. */
  public List<MetadataLockEntry> snapshot() {
    List<MetadataLockEntry> entries = new ArrayList<>();
    mutex.lock();
    try {
      for (MetadataLock lock : unlistedLocks()) entries.add(entry(lock, true, List.of()));
      for (NameQueue queue : queues.values()) {
        for (MetadataLock lock : queue.granted()) entries.add(entry(lock, true, List.of()));
        for (MetadataLock lock : queue.pending)
          entries.add(entry(lock, false, queue.blockersOf(lock)));
      }
    } finally {
      mutex.unlock();
    }
    entries.sort(
        Comparator.comparingLong(MetadataLockEntry::connectionId)
            .thenComparingLong(MetadataLockEntry::number));
    return entries;
  }

  /** The connection that has held a lock on this name the longest, if any holds one. */
  public OptionalLong holderOf(MetadataKey key) {
    mutex.lock();
    try {
      NameQueue queue = queues.get(key);
      List<MetadataLock> granted = queue == null ? List.of() : queue.granted();
      return granted.isEmpty()
          ? OptionalLong.empty()
          : OptionalLong.of(granted.get(0).owner.actor.id());
    } finally {
      mutex.unlock();
    }
  }

  /** Grants the request, waiting if need be, or throws. */
  void acquire(MetadataLock request, long timeoutNanos) {
    Wait wait = grantOrEnqueue(request, timeoutNanos);
    if (wait == null) return;
    Actor actor = request.owner.actor;
    actor.await(wait);
    mutex.lock();
    try {
      if (wait.isPending()) withdraw(request, actor);
    } finally {
      mutex.unlock();
    }
    if (wait.outcome() == Wait.Outcome.RESUME) return;
    if (wait.outcome() == Wait.Outcome.VICTIM) {
      boolean userLock = request.key.namespace() == MetadataKey.Namespace.USER_LOCK;
      throw new DeadlockExplanation(request.owner.deadlock)
          .toError(userLock ? LockErrors.USER_LOCK_DEADLOCK : LockErrors.DEADLOCK);
    }
    actor.throwIfInterrupted();
    throw LockErrors.WAIT_TIMEOUT.error();
  }

  void release(MetadataLock lock) {
    mutex.lock();
    try {
      NameQueue queue = requireNonNull(lock.queue);
      queue.removeGranted(lock);
      count(lock, -1);
      reschedule(lock.key, queue, lock.owner.actor);
    } finally {
      mutex.unlock();
    }
  }

  /** Changes a granted lock to a type that its owner's locks already cover. */
  void retype(MetadataLock lock, MetadataLockType type) {
    mutex.lock();
    try {
      NameQueue queue = requireNonNull(lock.queue);
      queue.removeGranted(lock);
      assert lock.isObtrusive() && !type.isOrdinary();
      lock.type = type;
      queue.addGranted(lock);
      reschedule(lock.key, queue, lock.owner.actor);
    } finally {
      mutex.unlock();
    }
  }

  /** Grants at once a lock that its owner's locks already cover, whoever is waiting. */
  void grantCovered(MetadataLock lock) {
    mutex.lock();
    try {
      count(lock, 1);
      join(lock).addGranted(lock);
    } finally {
      mutex.unlock();
    }
  }

  private @Nullable Wait grantOrEnqueue(MetadataLock request, long timeoutNanos) {
    mutex.lock();
    try {
      count(request, 1);
      NameQueue queue = join(request);
      if (queue.admits(request)) {
        queue.addGranted(request);
        return null;
      }
      if (timeoutNanos == 0) {
        count(request, -1);
        throw LockErrors.WAIT_TIMEOUT.error();
      }
      Wait wait =
          new Wait(
              request.owner.actor,
              Wait.Subject.METADATA_LOCK,
              request.key.namespace().waitState(),
              timeoutNanos);
      request.wait = wait;
      request.owner.awaited = request;
      queue.pending.add(request);
      breakDeadlocks(request.owner);
      return wait;
    } finally {
      mutex.unlock();
    }
  }

  /** The first obtrusive lock puts the unlisted ones into their queues, where it can see them. */
  private void count(MetadataLock lock, int change) {
    if (!lock.isObtrusive()) return;
    int before = obtrusive;
    obtrusive = before + change;
    if (before > 0) return;
    for (MetadataLock ordinary : unlistedLocks()) {
      if (ordinary.claimUnlisted()) join(ordinary).addGranted(ordinary);
    }
  }

  private List<MetadataLock> unlistedLocks() {
    List<MetadataLock> unlisted = new ArrayList<>();
    for (SessionLocks session : sessions) {
      for (MetadataLock lock = session.newest; lock != null; lock = lock.older) {
        if (lock.isUnlisted()) unlisted.add(lock);
      }
    }
    return unlisted;
  }

  private NameQueue join(MetadataLock lock) {
    NameQueue queue = queues.get(lock.key);
    if (queue == null) {
      queue = new NameQueue();
      queues.put(lock.key, queue);
    }
    lock.queue = queue;
    return queue;
  }

  private void withdraw(MetadataLock request, Actor actor) {
    NameQueue queue = requireNonNull(request.queue);
    queue.pending.remove(request);
    count(request, -1);
    request.owner.awaited = null;
    reschedule(request.key, queue, actor);
  }

  /** Rule 2. */
  private void reschedule(MetadataKey key, NameQueue queue, Actor actor) {
    for (int i = 0; i < queue.pending.size(); i++) {
      MetadataLock request = queue.pending.get(i);
      if (!queue.admits(request)) continue;
      queue.pending.remove(i--);
      queue.addGranted(request);
      request.owner.awaited = null;
      requireNonNull(request.wait).settle(Wait.Outcome.RESUME, actor);
    }
    if (queue.isEmpty()) queues.remove(key);
  }

  /** Rule 3. One wait may close several cycles. */
  private void breakDeadlocks(SessionLocks newcomer) {
    while (newcomer.awaited != null) {
      List<MetadataLock> cycle = cycleThrough(newcomer.awaited);
      if (cycle.isEmpty()) return;
      MetadataLock victim = cycle.get(0);
      for (MetadataLock request : cycle) {
        if (request.rank() < victim.rank()) victim = request;
      }
      victim.owner.deadlock = explain(cycle, victim);
      requireNonNull(victim.wait).settle(Wait.Outcome.VICTIM, newcomer.actor);
      withdraw(victim, newcomer.actor);
    }
  }

  /** The shortest cycle of pending requests that starts at this one; empty if there is none. */
  private static List<MetadataLock> cycleThrough(MetadataLock start) {
    Map<MetadataLock, MetadataLock> reachedFrom = new HashMap<>();
    Deque<MetadataLock> frontier = new ArrayDeque<>(List.of(start));
    for (MetadataLock request = frontier.poll(); request != null; request = frontier.poll()) {
      for (MetadataLock blocker : requireNonNull(request.queue).blockersOf(request)) {
        MetadataLock next = blocker.owner.awaited;
        if (next == start) {
          List<MetadataLock> cycle = new ArrayList<>();
          for (MetadataLock member = request; member != null; member = reachedFrom.get(member))
            cycle.add(0, member);
          return cycle;
        }
        if (next != null && reachedFrom.putIfAbsent(next, request) == null) frontier.add(next);
      }
    }
    return List.of();
  }

  private static String explain(List<MetadataLock> cycle, MetadataLock victim) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cycle.size(); i++) {
      MetadataLock request = cycle.get(i);
      SessionLocks holder = cycle.get((i + 1) % cycle.size()).owner;
      MetadataLock held =
          requireNonNull(request.queue).blockersOf(request).stream()
              .filter(lock -> lock.owner == holder)
              .findFirst()
              .orElseThrow();
      text.append("Connection ")
          .append(request.owner.actor.id())
          .append(" wants the metadata lock ")
          .append(request.type)
          .append(" on ")
          .append(request.key)
          .append(" for: ")
          .append(request.owner.statement.get().text())
          .append("\n  It waits for connection ")
          .append(holder.actor.id())
          .append(held == holder.awaited ? ", which queued earlier for " : ", which holds ")
          .append(held.type)
          .append('\n');
    }
    return text.append("Connection ")
        .append(victim.owner.actor.id())
        .append(
            " gave way: statements on rows lose to GET_LOCK, both lose to DDL, and on a tie the one that closed the cycle loses.")
        .toString();
  }

  private static MetadataLockEntry entry(
      MetadataLock lock, boolean granted, List<MetadataLock> blockers) {
    List<Long> connections =
        blockers.stream().map(blocker -> blocker.owner.actor.id()).distinct().toList();
    return new MetadataLockEntry(
        lock.owner.actor.id(),
        lock.number,
        lock.key,
        lock.firstType,
        lock.duration,
        granted,
        connections);
  }
}
