package io.locksim.testing.internal.report;

import io.locksim.engine.lock.Deadlock;
import io.locksim.engine.lock.LockDescription;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the common kinds of deadlock apart by the locks in the cycle. */
final class DeadlockCures {
  private static final Pattern WRITE = Pattern.compile("(?i)\\s*(insert|replace)\\b");
  private static final Pattern QUERY = Pattern.compile("(?i)\\bselect\\b");

  private DeadlockCures() {}

  static String of(Deadlock deadlock) {
    List<LockDescription> wanted =
        deadlock.members().stream().flatMap(member -> Stream.ofNullable(member.wants())).toList();
    List<LockDescription> held =
        deadlock.members().stream().flatMap(member -> Stream.ofNullable(member.holds())).toList();
    if (wanted.stream().anyMatch(lock -> lock.kind() == LockKind.INSERT_INTENTION)) {
      boolean duplicateCheck =
          held.stream()
              .allMatch(
                  lock ->
                      !lock.kind().coversGap()
                          || !lock.requested()
                          || WRITE.matcher(lock.origin()).lookingAt());
      return duplicateCheck
          ? "the check for a duplicate key has locked a gap that another insert needs. Update the row in place of deleting and inserting it, use INSERT ... ON DUPLICATE"
              + " KEY UPDATE, or first lock a row that all these transactions share."
          : "to lock a row that is missing locks a gap, which others can lock too, and then nobody can insert there. Use INSERT ... ON DUPLICATE KEY UPDATE, lock a"
              + " parent row that does exist, or use READ COMMITTED and handle the duplicate key.";
    }
    List<LockDescription> shared =
        held.stream().filter(lock -> lock.mode() == LockMode.S && !lock.waiting()).toList();
    if (!shared.isEmpty()
        && wanted.stream().map(lock -> lock.table() + lock.index() + lock.key()).distinct().count()
            == 1) {
      return shared.stream().anyMatch(lock -> QUERY.matcher(lock.origin()).find())
          ? "each holds a shared lock on a row that it then wants to write. Read it with FOR UPDATE from the start."
          : "the check of a foreign or unique key takes a shared lock on a row that each then wants to write. Update that row, or lock it with FOR UPDATE, before the insert.";
    }
    boolean withinStatements =
        deadlock.members().stream()
            .anyMatch(
                member ->
                    member.holds() != null && member.holds().origin().equals(member.statement()));
    if (wanted.stream().map(LockDescription::table).distinct().count() == 1
        && (withinStatements
            || wanted.stream().map(LockDescription::index).distinct().count() > 1)) {
      return "the statements reach the same rows through different indexes, and so lock in different orders. Read the primary keys first, and then write by primary key, in"
          + " ascending order.";
    }
    return "lock rows in one order everywhere, such as by table and then by ascending primary key. Where that cannot be done, retry the whole transaction on error 1213.";
  }
}
