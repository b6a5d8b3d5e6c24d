package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.btree.TreeStatistics;
import io.locksim.engine.lock.Deadlock;
import io.locksim.engine.lock.LockDescription;
import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes SHOW ENGINE INNODB STATUS, in MySQL's words as far as they apply. A record is given by its
 * key, where MySQL dumps its bytes. For one thread, and one use.
 */
final class InnodbStatus {
  private final Session asker;
  private final Server server;
  private final StringBuilder text = new StringBuilder();

  private InnodbStatus(Session asker) {
    this.asker = asker;
    server = asker.server();
  }

  static VirtualTable table() {
    return new SystemTable<Session>(List::of)
        .text("Type", asker -> "InnoDB")
        .text("Name", asker -> "")
        .text("Status", asker -> new InnodbStatus(asker).write());
  }

  private String write() {
    line("");
    heading('=', time(asker.statementMicros()) + " INNODB MONITOR OUTPUT");
    TreeStatistics trees = server.storage().statistics();
    heading('-', "SEMAPHORES");
    line("Latch waits " + trees.latchWaits());
    Deadlock deadlock = server.deadlocks().latest();
    if (deadlock != null) deadlock(deadlock);
    heading('-', "TRANSACTIONS");
    line("Trx id counter " + (server.transactions().lastId() + 1));
    line("History list length " + server.transactions().historyLength());
    line("LIST OF TRANSACTIONS FOR EACH SESSION:");
    TransactionTables.running(server).forEach(this::transaction);
    heading('-', "B+TREES");
    line(
        "Optimistic writes "
            + trees.optimisticWrites()
            + ", page splits "
            + trees.pageSplits()
            + ", page merges "
            + trees.pageMerges());
    heading('-', "END OF INNODB MONITOR OUTPUT");
    return text.toString();
  }

  private void deadlock(Deadlock deadlock) {
    heading('-', "LATEST DETECTED DEADLOCK");
    line(time(deadlock.epochMicros()));
    int number = 0;
    for (Deadlock.Member member : deadlock.members()) {
      String label = "*** (" + ++number + ") ";
      LockDescription wants = member.wants();
      line(label + "TRANSACTION:");
      line(
          "TRANSACTION "
              + member.transactionId()
              + ", ACTIVE"
              + (wants == null ? "" : " " + TransactionTables.operation(wants.kind())));
      line(
          (wants == null ? "" : "LOCK WAIT ")
              + member.structureCount()
              + " lock struct(s)"
              + undoEntries(member.undoCount()));
      line("MySQL thread id " + member.connectionId());
      line(member.statement());
      lockUnder(label + "HOLDS THE LOCK(S):", member.transactionId(), member.holds());
      lockUnder(label + "WAITING FOR THIS LOCK TO BE GRANTED:", member.transactionId(), wants);
      line("");
    }
    line(
        "*** WE ROLL BACK TRANSACTION ("
            + (deadlock.members().indexOf(deadlock.victim()) + 1)
            + ")");
  }

  private void transaction(TransactionTables.Running trx) {
    OwnerLocks locks = trx.locks();
    LockEntry awaited = locks.awaited();
    line(
        "---TRANSACTION "
            + trx.id()
            + ", ACTIVE "
            + trx.secondsSince(trx.transaction().startMicros())
            + " sec"
            + (awaited == null ? "" : " " + TransactionTables.operation(awaited.kind())));
    line(
        (awaited == null ? "" : "LOCK WAIT ")
            + locks.structureCount()
            + " lock struct(s), "
            + trx.rowsLocked()
            + " row lock(s)"
            + undoEntries(trx.transaction().undoCount()));
    line(
        ("MySQL thread id "
                + trx.session().id()
                + " "
                + Processes.HOST
                + " "
                + Processes.USER
                + " "
                + Processes.state(trx.session()))
            .strip());
    String statement = Processes.info(trx.session());
    if (statement != null) line(statement);
    if (awaited != null) {
      line(
          "------- TRX HAS BEEN WAITING "
              + trx.secondsSince(locks.waitStartMicros())
              + " SEC FOR THIS LOCK TO BE GRANTED:");
      structure(trx.id(), List.of(awaited.describe()));
      line("------------------");
    }
    if (!asker.get(SystemVariables.INNODB_STATUS_OUTPUT_LOCKS)) return;
    Map<Long, List<LockDescription>> byStructure = new TreeMap<>();
    for (LockEntry lock : locks.locks())
      byStructure.computeIfAbsent(lock.structureId(), id -> new ArrayList<>()).add(lock.describe());
    byStructure.values().forEach(records -> structure(trx.id(), records));
  }

  private void lockUnder(String title, long transactionId, @Nullable LockDescription lock) {
    if (lock == null) return;
    line("\n" + title);
    structure(transactionId, List.of(lock));
  }

  private void structure(long transactionId, List<LockDescription> records) {
    LockDescription lock = records.get(0);
    String owner = "table `" + lock.schema() + "`.`" + lock.table() + "` trx id " + transactionId;
    String waiting = lock.waiting() ? " waiting" : "";
    if (lock.kind() == LockKind.TABLE) {
      line("TABLE LOCK " + owner + " lock mode " + lock.mode() + waiting);
      return;
    }
    String kind =
        (lock.kind() == LockKind.RECORD ? " locks rec but not gap" : "")
            + (lock.modeText().contains(",GAP") ? " locks gap before rec" : "")
            + (lock.kind() == LockKind.INSERT_INTENTION ? " insert intention" : "");
    // The underscore for X alone is MySQL's, and people search for it.
    line(
        "RECORD LOCKS index "
            + lock.index()
            + " of "
            + owner
            + (lock.mode() == LockMode.X ? " lock_mode X" : " lock mode S")
            + kind
            + waiting);
    for (LockDescription record : records)
      line("Record lock, " + record.lockData() + "; covers " + record.range());
  }

  private static String undoEntries(int count) {
    return count == 0 ? "" : ", undo log entries " + count;
  }

  private String time(long micros) {
    return DateTime.ofEpochMicros(micros, asker.timeZone()).text(0);
  }

  private void heading(char rule, String title) {
    String ruled = String.valueOf(rule).repeat(title.length());
    line(ruled + "\n" + title + "\n" + ruled);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
