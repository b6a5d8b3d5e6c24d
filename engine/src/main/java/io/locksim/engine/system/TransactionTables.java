package io.locksim.engine.system;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.LockOwner;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockEntry;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Session;
import io.locksim.engine.txn.Transaction;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** The system tables that join transactions to their locks and statements. */
final class TransactionTables {
  /** A transaction at one moment, with its session. */
  record Running(OwnerLocks locks, Session session) {
    Transaction transaction() {
      return (Transaction) locks.owner();
    }

    long rowsLocked() {
      return locks.locks().stream().filter(lock -> lock.kind() != LockKind.TABLE).count();
    }

    long tablesLocked() {
      return locks.locks().stream()
          .filter(lock -> lock.kind() == LockKind.TABLE)
          .map(LockEntry::space)
          .distinct()
          .count();
    }

    /** MySQL gives a transaction that has only read a very large id. */
    long id() {
      return transaction().id() != 0 ? transaction().id() : (1L << 48) + session.id();
    }

    long secondsSince(long micros) {
      return TimeUnit.MICROSECONDS.toSeconds(session.actor().scheduler().epochMicros() - micros);
    }

    DateTime time(long micros) {
      return DateTime.ofEpochMicros(micros, session.timeZone()).truncated(0);
    }
  }

  private record RowWait(Running waiter, LockEntry request, Running holder, LockEntry blocker) {}

  private record MetadataWait(
      MetadataLockEntry request, Session waiter, MetadataLockEntry blocker) {}

  private static final SqlType TIME = SqlType.of(TypeKind.TIME);
  private static final long MICROS_PER_SECOND = 1_000_000;

  private TransactionTables() {}

  static List<Running> running(Server server) {
    List<Running> running = new ArrayList<>();
    for (OwnerLocks locks : server.lockSnapshot()) {
      Session session = server.session(locks.owner().actor().id());
      if (session != null) running.add(0, new Running(locks, session));
    }
    return running;
  }

  /** {@code information_schema.INNODB_TRX}. */
  static VirtualTable transactions() {
    return new SystemTable<Running>(asker -> running(asker.server()))
        .number("trx_id", Running::id)
        .text("trx_state", trx -> trx.locks().awaited() != null ? "LOCK WAIT" : "RUNNING")
        .column("trx_started", SqlType.DATETIME, trx -> trx.time(trx.transaction().startMicros()))
        .text(
            "trx_requested_lock_id",
            trx -> trx.locks().awaited() == null ? null : LockTables.lockId(trx.locks().awaited()))
        .column(
            "trx_wait_started",
            SqlType.DATETIME,
            trx -> trx.locks().awaited() == null ? null : trx.time(trx.locks().waitStartMicros()))
        .number("trx_weight", trx -> trx.locks().weight())
        .number("trx_mysql_thread_id", trx -> trx.session().id())
        .text("trx_query", trx -> Processes.info(trx.session()))
        .text(
            "trx_operation_state",
            trx -> trx.locks().awaited() == null ? null : operation(trx.locks().awaited().kind()))
        .number("trx_tables_in_use", trx -> trx.locks().awaited() == null ? 0 : 1)
        .number("trx_tables_locked", Running::tablesLocked)
        .number("trx_lock_structs", trx -> trx.locks().structureCount())
        .number("trx_lock_memory_bytes", trx -> 0)
        .number("trx_rows_locked", Running::rowsLocked)
        .number("trx_rows_modified", trx -> trx.transaction().undoCount())
        .number("trx_concurrency_tickets", trx -> 0)
        .text("trx_isolation_level", trx -> trx.transaction().isolation().name().replace('_', ' '))
        .number("trx_unique_checks", SqlType.INT, trx -> 1)
        .number(
            "trx_foreign_key_checks",
            SqlType.INT,
            trx -> Values.of(trx.session().checksForeignKeys()))
        .text("trx_last_foreign_key_error", trx -> null)
        .number("trx_adaptive_hash_latched", SqlType.INT, trx -> 0)
        .number("trx_adaptive_hash_timeout", trx -> 0)
        .number(
            "trx_is_read_only",
            SqlType.INT,
            trx -> Values.of(trx.session().transactions().isReadOnly()))
        .number(
            "trx_autocommit_non_locking",
            SqlType.INT,
            trx ->
                Values.of(
                    !trx.session().transactions().isMultiStatement()
                        && trx.locks().structureCount() == 0))
        .number(
            "trx_schedule_weight",
            trx -> trx.locks().awaited() == null ? null : trx.locks().priority());
  }

  /** {@code sys.innodb_lock_waits}. */
  static VirtualTable rowLockWaits() {
    SystemTable<RowWait> table = new SystemTable<>(asker -> rowWaits(asker.server()));
    table
        .column(
            "wait_started",
            SqlType.DATETIME,
            wait -> wait.waiter().time(wait.waiter().locks().waitStartMicros()))
        .column("wait_age", TIME, wait -> new Time(secondsWaited(wait) * MICROS_PER_SECOND))
        .number("wait_age_secs", SqlType.BIGINT, TransactionTables::secondsWaited)
        .text(
            "locked_table",
            wait ->
                "`"
                    + wait.request().space().schemaName()
                    + "`.`"
                    + wait.request().space().tableName()
                    + "`")
        .text("locked_table_schema", wait -> wait.request().space().schemaName())
        .text("locked_table_name", wait -> wait.request().space().tableName())
        .text("locked_table_partition", wait -> null)
        .text("locked_table_subpartition", wait -> null)
        .text("locked_index", wait -> wait.request().space().indexName())
        .text("locked_type", wait -> LockTables.lockType(wait.request()))
        .number("waiting_trx_id", wait -> wait.waiter().id());
    addProgress(table, "waiting_trx_", RowWait::waiter);
    addRequest(table, "waiting_", RowWait::waiter, RowWait::request);
    table.number("blocking_trx_id", wait -> wait.holder().id());
    addRequest(table, "blocking_", RowWait::holder, RowWait::blocker);
    addProgress(table, "blocking_trx_", RowWait::holder);
    return withKills(table, wait -> wait.holder().session().id());
  }

  /**
   * {@code sys.schema_table_lock_waits}. Like MySQL's, it pairs a waiter with every granted lock on
   * the name.
   */
  static VirtualTable metadataLockWaits() {
    String account = Processes.USER + "@" + Processes.HOST;
    SystemTable<MetadataWait> table = new SystemTable<>(asker -> metadataWaits(asker.server()));
    table
        .text("object_schema", wait -> wait.request().key().schema())
        .text("object_name", wait -> wait.request().key().name())
        .number("waiting_thread_id", wait -> wait.waiter().id())
        .number("waiting_pid", wait -> wait.waiter().id())
        .text("waiting_account", wait -> account)
        .text("waiting_lock_type", wait -> wait.request().type().name())
        .text("waiting_lock_duration", wait -> wait.request().duration().name())
        .text("waiting_query", wait -> Processes.info(wait.waiter()))
        .number("waiting_query_secs", SqlType.BIGINT, wait -> Processes.seconds(wait.waiter()))
        .number("waiting_query_rows_affected", wait -> 0)
        .number("waiting_query_rows_examined", wait -> 0)
        .number("blocking_thread_id", wait -> wait.blocker().connectionId())
        .number("blocking_pid", wait -> wait.blocker().connectionId())
        .text("blocking_account", wait -> account)
        .text("blocking_lock_type", wait -> wait.blocker().type().name())
        .text("blocking_lock_duration", wait -> wait.blocker().duration().name());
    return withKills(table, wait -> wait.blocker().connectionId());
  }

  /** What MySQL says a transaction is doing while it waits for this kind of lock. */
  static String operation(LockKind awaited) {
    return awaited == LockKind.INSERT_INTENTION ? "inserting" : "starting index read";
  }

  private static void addProgress(
      SystemTable<RowWait> table, String prefix, Function<RowWait, Running> side) {
    table
        .column(
            prefix + "started",
            SqlType.DATETIME,
            side.andThen(trx -> trx.time(trx.transaction().startMicros())))
        .column(
            prefix + "age",
            TIME,
            side.andThen(
                trx ->
                    new Time(
                        trx.secondsSince(trx.transaction().startMicros()) * MICROS_PER_SECOND)))
        .number(prefix + "rows_locked", side.andThen(Running::rowsLocked))
        .number(prefix + "rows_modified", side.andThen(trx -> trx.transaction().undoCount()));
  }

  private static void addRequest(
      SystemTable<RowWait> table,
      String prefix,
      Function<RowWait, Running> side,
      Function<RowWait, LockEntry> lock) {
    table
        .number(prefix + "pid", wait -> side.apply(wait).session().id())
        .text(prefix + "query", wait -> Processes.info(side.apply(wait).session()))
        .text(prefix + "lock_id", lock.andThen(LockTables::lockId))
        .text(prefix + "lock_mode", lock.andThen(LockEntry::modeText));
  }

  private static <T> VirtualTable withKills(SystemTable<T> table, ToLongFunction<T> blocker) {
    return table
        .text("sql_kill_blocking_query", wait -> "KILL QUERY " + blocker.applyAsLong(wait))
        .text("sql_kill_blocking_connection", wait -> "KILL " + blocker.applyAsLong(wait));
  }

  private static long secondsWaited(RowWait wait) {
    return wait.waiter().secondsSince(wait.waiter().locks().waitStartMicros());
  }

  private static List<RowWait> rowWaits(Server server) {
    Map<LockOwner, Running> byOwner = new LinkedHashMap<>();
    for (Running trx : running(server)) byOwner.put(trx.locks().owner(), trx);
    List<RowWait> waits = new ArrayList<>();
    for (Running waiter : byOwner.values()) {
      for (LockEntry blocker : waiter.locks().blockers()) {
        Running holder = byOwner.get(blocker.owner());
        if (holder != null)
          waits.add(new RowWait(waiter, requireNonNull(waiter.locks().awaited()), holder, blocker));
      }
    }
    waits.sort(Comparator.comparingLong(wait -> wait.waiter().locks().waitStartMicros()));
    return waits;
  }

  private static List<MetadataWait> metadataWaits(Server server) {
    List<MetadataLockEntry> locks = server.metadataLocks().snapshot();
    List<MetadataWait> waits = new ArrayList<>();
    for (MetadataLockEntry request : locks) {
      Session waiter = server.session(request.connectionId());
      if (request.granted()
          || waiter == null
          || request.key().namespace() != MetadataKey.Namespace.TABLE) continue;
      for (MetadataLockEntry other : locks) {
        if (other.granted() && other.key().equals(request.key()))
          waits.add(new MetadataWait(request, waiter, other));
      }
    }
    return waits;
  }
}
