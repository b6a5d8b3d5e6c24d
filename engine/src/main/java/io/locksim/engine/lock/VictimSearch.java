package io.locksim.engine.lock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a wait costs someone their transaction. The lock manager's mutex must be held.
 */
final class VictimSearch {
  private VictimSearch() {}

  /** Every lock that a waiting request has to wait for: granted ones and earlier requests. */
  static List<Lock> blockersOf(Lock request) {
    List<Lock> blockers = new ArrayList<>();
    for (Lock lock : LockQueues.of(request.record(0))) {
      if (lock == request) break;
      if (lock.blocks(request)) blockers.add(lock);
    }
    return blockers;
  }

  /** Rule 8. {@code waiters} bounds the walk, which may lead into a cycle that nobody broke. */
  static @Nullable Verdict followPointers(LockOwner waiter, int waiters) {
    if (waiter.followers == 0) return null;
    LockOwner reached = waiter.blocker();
    for (int steps = 0; reached != waiter; steps++) {
      if (reached == null || steps > waiters) return null;
      reached = reached.blocker();
    }
    List<LockOwner> cycle = new ArrayList<>();
    int latest = 0;
    do {
      cycle.add(reached);
      if (reached.waitNumber > cycle.get(latest).waitNumber) latest = cycle.size() - 1;
      reached = requireNonNull(reached.blocker());
    } while (reached != waiter);
    Collections.rotate(cycle, cycle.size() - 1 - latest);
    // Ties go to the latest waiter, then to the one that waits for it, and so on backwards.
    List<LockOwner> candidates = new ArrayList<>(cycle);
    Collections.reverse(candidates);
    return lightestOf(cycle, candidates);
  }

  /**
   * MySQL 5.7 follows every blocker, and weighs only the requester and the one that waits for it.
   */
  static @Nullable Verdict followEveryBlocker(LockOwner requester) {
    List<LockOwner> path = new ArrayList<>(List.of(requester));
    Deque<Iterator<Lock>> untried = new ArrayDeque<>();
    untried.push(oldestFirst(requireNonNull(requester.awaited)));
    Set<LockOwner> seen = new HashSet<>();
    while (!untried.isEmpty()) {
      if (!untried.getFirst().hasNext()) {
        untried.pop();
        path.remove(path.size() - 1);
        continue;
      }
      LockOwner next = untried.getFirst().next().owner;
      if (next == requester) return lightestOf(path, List.of(requester, path.get(path.size() - 1)));
      if (next.awaited != null && seen.add(next)) {
        path.add(next);
        untried.push(oldestFirst(next.awaited));
      }
    }
    return null;
  }

  static @Nullable Verdict waitOrDie(LockOwner waiter) {
    for (Lock lock : blockersOf(requireNonNull(waiter.awaited))) {
      if (lock.owner.age() < waiter.age()) {
        return Verdict.of(
            List.of(waiter, lock.owner),
            false,
            waiter,
            "under wait-die a transaction may not wait for an older one");
      }
    }
    return null;
  }

  static @Nullable Verdict woundOrWait(LockOwner waiter) {
    for (Lock lock : blockersOf(requireNonNull(waiter.awaited))) {
      if (lock.owner.age() > waiter.age() && lock.owner.verdict == null) {
        return Verdict.of(
            List.of(waiter, lock.owner),
            false,
            lock.owner,
            "under wound-wait a transaction gives way to an older one");
      }
    }
    return null;
  }

  private static Iterator<Lock> oldestFirst(Lock request) {
    List<Lock> blockers = blockersOf(request);
    blockers.sort(Comparator.comparingLong(lock -> lock.id));
    return blockers.iterator();
  }

  private static Verdict lightestOf(List<LockOwner> cycle, List<LockOwner> candidates) {
    Comparator<LockOwner> byWeight =
        Comparator.comparing(LockOwner::changedNonTransactionalTable)
            .thenComparingInt(LockOwner::weight);
    LockOwner victim = candidates.get(0);
    for (LockOwner candidate : candidates) {
      if (byWeight.compare(candidate, victim) < 0) victim = candidate;
    }
    boolean tied = false;
    StringJoiner others = new StringJoiner(" and ");
    for (LockOwner candidate : candidates) {
      if (candidate == victim) continue;
      tied |= byWeight.compare(candidate, victim) == 0;
      others.add(
          candidate.changedNonTransactionalTable()
              ? "one that changed a non-transactional table"
              : "" + candidate.weight());
    }
    String weights =
        "its weight (rows changed plus lock structures) is "
            + victim.weight()
            + " against "
            + others;
    String tieBreak =
        victim == candidates.get(0)
            ? ", and on a tie the one that closed the cycle loses"
            : ", and of the lightest it is nearest to the one that closed the cycle";
    return Verdict.of(
        cycle, true, victim, weights + (tied ? tieBreak : ", and the lightest loses"));
  }
}
