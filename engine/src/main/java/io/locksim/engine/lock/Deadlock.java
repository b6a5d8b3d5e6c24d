package io.locksim.engine.lock;

import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Why a transaction was rolled back. The error, the status report, the test kit and the command
 * line all tell it from this record.
 *
 * @param members each waits for the next, and in a detected cycle the last waits for the first
 * @param reason why this victim, as the end of a sentence
 */
public record Deadlock(List<Member> members, Member victim, String reason, long epochMicros) {
  /**
   * One transaction.
   *
   * @param wants what it waits for; null if it does not wait
   * @param holds its lock that the member before it waits for; null if none does
   */
  public record Member(
      long transactionId,
      long connectionId,
      String statement,
      int undoCount,
      int structureCount,
      @Nullable LockDescription wants,
      @Nullable LockDescription holds) {
    public int weight() {
      return undoCount + structureCount;
    }
  }

  public String explain() {
    return explain(id -> "connection " + id);
  }

  /** The deadlock in plain sentences, with the caller's name for each connection id. */
  public String explain(LongFunction<String> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < members.size(); i++) {
      Member waiter = members.get(i);
      Member holder = members.get((i + 1) % members.size());
      LockDescription wanted = waiter.wants();
      LockDescription held = holder.holds();
      if (wanted == null || held == null) continue;
      text.append(capitalized(names.apply(waiter.connectionId())))
          .append(" wants ")
          .append(wanted)
          .append(" for: ")
          .append(waiter.statement())
          .append("\n  It waits for ")
          .append(names.apply(holder.connectionId()))
          .append(held.waiting() ? ", which queued earlier for " : ", which holds ")
          .append(held)
          .append(held.requested() ? " from: " : " from ")
          .append(held.origin())
          .append('\n');
    }
    return text.append(capitalized(names.apply(victim.connectionId())))
        .append(" was rolled back: ")
        .append(reason)
        .append('.')
        .toString();
  }

  private static String capitalized(String name) {
    return name.startsWith("connection") ? "C" + name.substring(1) : name;
  }
}
