package io.locksim.engine.lock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choice of a victim, as noted under the lock manager's mutex. Naming the locked ranges takes
 * latches, so the victim does that later, before it rolls back.
 */
record Verdict(List<Party> parties, LockOwner victim, String reason) {
  record Party(
      LockOwner owner,
      Origin statement,
      int undoCount,
      int structureCount,
      @Nullable LockEntry wants,
      @Nullable LockEntry holds) {}

  /** Each of the owners waits for the next, and if {@code closed} the last waits for the first. */
  static Verdict of(List<LockOwner> chain, boolean closed, LockOwner victim, String reason) {
    List<Party> parties = new ArrayList<>();
    int last = chain.size() - 1;
    for (int i = 0; i <= last; i++) {
      LockOwner owner = chain.get(i);
      LockEntry wants = i < last || closed ? requireNonNull(owner.awaited).entry(0) : null;
      LockEntry holds =
          i > 0 || closed ? lockInTheWay(owner, chain.get(i > 0 ? i - 1 : last)) : null;
      parties.add(
          new Party(
              owner, owner.statement(), owner.undoCount(), owner.structures.size(), wants, holds));
    }
    return new Verdict(parties, victim, reason);
  }

  private static @Nullable LockEntry lockInTheWay(LockOwner holder, LockOwner waiter) {
    Lock request = requireNonNull(waiter.awaited);
    for (Lock lock : LockQueues.of(request.record(0))) {
      if (lock.owner == holder && lock.blocks(request)) return lock.entry(request.record(0));
    }
    return null;
  }

  Deadlock describe() {
    List<Deadlock.Member> members = new ArrayList<>();
    Deadlock.Member chosen = null;
    for (Party party : parties) {
      LockOwner owner = party.owner();
      Deadlock.Member member =
          new Deadlock.Member(
              owner.id(),
              owner.actor().id(),
              party.statement().text(),
              party.undoCount(),
              party.structureCount(),
              describe(party.wants()),
              describe(party.holds()));
      members.add(member);
      if (owner == victim) chosen = member;
    }
    return new Deadlock(
        List.copyOf(members),
        requireNonNull(chosen),
        reason,
        victim.actor().scheduler().epochMicros());
  }

  private static @Nullable LockDescription describe(@Nullable LockEntry entry) {
    return entry == null ? null : entry.describe();
  }
}
