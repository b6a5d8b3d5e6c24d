package io.locksim.engine.lock;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.wait.Actor;
import io.locksim.engine.wait.Wait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The requests that wait: it queues them, grants them, and has deadlocks broken. Guarded by the
 * lock manager's mutex. An {@code actor} parameter is the session on whose thread the work is done.
 */
final class Waiters {
  private final Compat compat;
  private final DeadlockPolicy policy;
  private final Set<LockOwner> waiting = new LinkedHashSet<>();

  /** Waiters whose pointer has moved since the last search for deadlocks. */
  private final ArrayDeque<LockOwner> unchecked = new ArrayDeque<>();

  private boolean detecting = true;
  private boolean prioritiesKnown;
  private long waitsBegun;
  private long lastOrder;

  Waiters(Compat compat, DeadlockPolicy policy) {
    this.compat = compat;
    this.policy = policy;
  }

  long nextOrder() {
    return ++lastOrder;
  }

  void setDetecting(boolean on, Actor actor) {
    detecting = on;
    unchecked.addAll(waiting);
    breakDeadlocks(actor);
  }

  void begin(Lock request, LockOwner blocker, long timeoutNanos) {
    LockOwner owner = request.owner;
    owner.awaited = request;
    Lock[] queue = LockQueues.of(request.record(0));
    point(request, blocker, queue.length > 1 ? queue[queue.length - 2] : null);
    owner.wait = new Wait(owner.actor(), Wait.Subject.ROW_LOCK, "", timeoutNanos);
    owner.waitNumber = ++waitsBegun;
    owner.waitStartMicros = owner.actor().scheduler().epochMicros();
    waiting.add(owner);
    if (owner.verdict != null) {
      abort(owner, owner.actor());
    } else {
      unchecked.add(owner);
    }
    breakDeadlocks(owner.actor());
  }

  /** Drops a request that has waited in vain, with its structure. */
  void withdraw(LockOwner owner, Actor actor) {
    Lock request = requireNonNull(owner.awaited);
    Lockable record = request.record(0);
    request.remove(record);
    request.space.count(request, -1);
    owner.forget(request);
    end(owner);
    grantAfterRelease(record, owner, actor);
  }

  /** Wakes a waiter whose record is gone. Its structure stays, empty, as the least recent. */
  void dismiss(Lock request, Actor actor) {
    LockOwner owner = request.owner;
    request.waiting = false;
    request.order = -nextOrder();
    owner.forget(request);
    owner.structures.add(0, request);
    end(owner);
    requireNonNull(owner.wait).settle(Wait.Outcome.RESUME, actor);
  }

  /** Rule 6. Call {@link #breakDeadlocks} once all releases are made. */
  void grantAfterRelease(Lockable record, LockOwner releaser, Actor actor) {
    if (!LockQueues.hasWaiters(record)) return;
    if (compat == Compat.MYSQL_5_7) {
      grantInOrder(record, actor);
      return;
    }
    Lock[] queue = LockQueues.of(record);
    if (handDown(queue, releaser, actor)) return;
    List<Lock> granted = new ArrayList<>(2);
    List<Lock> candidates = new ArrayList<>(queue.length);
    boolean followed = false;
    for (Lock lock : queue) {
      if (!lock.waiting) {
        granted.add(lock);
      } else if (lock.owner.blocker() == releaser) {
        candidates.add(lock);
        followed |= lock.owner.followers > 0;
      }
    }
    Collections.reverse(granted);
    // Among waiters that hold up nobody, priority is age, which is the order of the queue.
    if (followed && candidates.size() > 1) {
      if (!prioritiesKnown) refreshPriorities();
      prioritiesKnown = true;
      candidates.sort((a, b) -> Long.compare(b.owner.priority, a.owner.priority));
    }
    Lock previous = null;
    for (Lock request : candidates) {
      Lock obstacle = firstThatBlocks(granted, request);
      if (obstacle == null) {
        grant(request, actor);
        granted.add(request);
      } else {
        point(request, obstacle.owner, previous);
        previous = request;
        // A pointer to one that is running closes no cycle.
        if (obstacle.owner.awaited != null || policy != DeadlockPolicy.DETECT)
          unchecked.add(request.owner);
      }
    }
  }

  /**
   * The same rule in one step, for a hot row: nobody holds it, and all that wait want it for
   * themselves alone. The oldest gets it, and the rest now wait for that one.
   */
  private boolean handDown(Lock[] queue, LockOwner releaser, Actor actor) {
    Lock first = queue[0];
    Convoy convoy = first.waiting ? first.owner.convoy : null;
    if (convoy == null || convoy.size() < queue.length || convoy.blocker() != releaser)
      return false;
    if (queue.length > 1
        && !(convoy.isUnfollowed() && policy == DeadlockPolicy.DETECT && first.blocks(queue[1])))
      return false;
    grant(first, actor);
    convoy.pointAt(first.owner);
    return true;
  }

  /** Points a waiter at a transaction, in the convoy of a neighbour in its queue if that fits. */
  private static void point(Lock request, LockOwner blocker, @Nullable Lock neighbour) {
    LockOwner waiter = request.owner;
    if (waiter.convoy != null) waiter.convoy.dismiss(waiter);
    Convoy beside =
        neighbour != null
                && neighbour.waiting
                && neighbour.mode == request.mode
                && neighbour.kind == request.kind
            ? neighbour.owner.convoy
            : null;
    (beside != null && beside.blocker() == blocker ? beside : new Convoy(blocker)).admit(waiter);
  }

  /** MySQL 5.7: first come, first served. */
  private void grantInOrder(Lockable record, Actor actor) {
    List<Lock> queue = Arrays.asList(LockQueues.of(record));
    for (int place = 0; place < queue.size(); place++) {
      Lock request = queue.get(place);
      if (!request.waiting) continue;
      Lock obstacle = firstThatBlocks(queue.subList(0, place), request);
      if (obstacle == null) {
        grant(request, actor);
      } else {
        point(request, obstacle.owner, null);
      }
    }
  }

  void breakDeadlocks(Actor actor) {
    for (LockOwner waiter = unchecked.poll(); waiter != null; waiter = unchecked.poll()) {
      Verdict verdict = waiter.awaited == null ? null : judge(waiter);
      if (verdict == null) continue;
      LockOwner victim = verdict.victim();
      victim.verdict = verdict;
      // A victim that is not waiting finds out at its next wait or statement.
      if (victim.awaited != null) abort(victim, actor);
      unchecked.add(waiter);
    }
    prioritiesKnown = false;
  }

  private @Nullable Verdict judge(LockOwner waiter) {
    return switch (policy) {
      case DETECT -> {
        if (!detecting) yield null;
        yield compat == Compat.MYSQL_5_7
            ? VictimSearch.followEveryBlocker(waiter)
            : VictimSearch.followPointers(waiter, waiting.size());
      }
      case TIMEOUT -> null;
      case WAIT_DIE -> VictimSearch.waitOrDie(waiter);
      case WOUND_WAIT -> VictimSearch.woundOrWait(waiter);
    };
  }

  private void abort(LockOwner victim, Actor actor) {
    requireNonNull(victim.wait).settle(Wait.Outcome.VICTIM, actor);
    withdraw(victim, actor);
  }

  private void grant(Lock request, Actor actor) {
    LockOwner owner = request.owner;
    Lockable record = request.record(0);
    LockQueues.leave(record, request);
    request.waiting = false;
    request.order = nextOrder();
    LockQueues.enter(record, request);
    owner.forget(request);
    owner.structures.add(request);
    end(owner);
    requireNonNull(owner.wait).settle(Wait.Outcome.RESUME, actor);
  }

  private void end(LockOwner owner) {
    owner.awaited = null;
    if (owner.convoy != null) owner.convoy.dismiss(owner);
    waiting.remove(owner);
  }

  private static @Nullable Lock firstThatBlocks(List<Lock> locks, Lock request) {
    for (int i = 0; i < locks.size(); i++) {
      if (locks.get(i).blocks(request)) return locks.get(i);
    }
    return null;
  }

  /**
   * A waiter's priority is 1 plus the priorities of those that point at it. With n waiting, one
   * that has seen 2n later waits begin counts n in place of 1, so that it does not starve.
   */
  void refreshPriorities() {
    int n = waiting.size();
    ArrayDeque<LockOwner> complete = new ArrayDeque<>();
    for (LockOwner owner : waiting) {
      owner.priority = waitsBegun - owner.waitNumber >= 2L * n ? n : 1;
      owner.followersUncounted = owner.followers;
      if (owner.followers == 0) complete.add(owner);
    }
    for (LockOwner owner = complete.poll(); owner != null; owner = complete.poll()) {
      LockOwner blocker = requireNonNull(owner.blocker());
      if (blocker.awaited == null) continue;
      blocker.priority += owner.priority;
      if (--blocker.followersUncounted == 0) complete.add(blocker);
    }
  }
}
