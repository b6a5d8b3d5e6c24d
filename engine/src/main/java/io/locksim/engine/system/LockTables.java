package io.locksim.engine.system;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.LockKind;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The lock tables of {@code performance_schema}. A session's thread id is its connection id. */
final class LockTables {
  /** A waiting request and one lock in its way. */
  private record Blocked(LockEntry request, LockEntry blocker) {}

  private LockTables() {}

  static VirtualTable dataLocks() {
    SystemTable<LockEntry> table =
        new SystemTable<>(
            session ->
                session.server().lockSnapshot().stream()
                    .flatMap(owner -> owner.locks().stream())
                    .toList());
    return table
        .text("ENGINE", lock -> "INNODB")
        .text("ENGINE_LOCK_ID", LockTables::lockId)
        .number("ENGINE_TRANSACTION_ID", lock -> lock.owner().id())
        .number("THREAD_ID", lock -> lock.owner().actor().id())
        .number("EVENT_ID", LockEntry::structureId)
        .text("OBJECT_SCHEMA", lock -> lock.space().schemaName())
        .text("OBJECT_NAME", lock -> lock.space().tableName())
        .text("PARTITION_NAME", lock -> null)
        .text("SUBPARTITION_NAME", lock -> null)
        .text("INDEX_NAME", lock -> lock.space().indexName())
        .number("OBJECT_INSTANCE_BEGIN", LockEntry::structureId)
        .text("LOCK_TYPE", LockTables::lockType)
        .text("LOCK_MODE", LockEntry::modeText)
        .text("LOCK_STATUS", lock -> lock.shownWaiting() ? "WAITING" : "GRANTED")
        .text("LOCK_DATA", lock -> lock.space().lockData(lock.record()));
  }

  static VirtualTable dataLockWaits() {
    SystemTable<Blocked> table =
        new SystemTable<>(session -> waitsIn(session.server().lockSnapshot()));
    table.text("ENGINE", wait -> "INNODB");
    addSide(table, "REQUESTING_", Blocked::request);
    addSide(table, "BLOCKING_", Blocked::blocker);
    return table;
  }

  static VirtualTable metadataLocks() {
    SystemTable<MetadataLockEntry> table =
        new SystemTable<>(
            session ->
                session.server().metadataLocks().snapshot().stream()
                    .filter(lock -> lock.key().namespace() != MetadataKey.Namespace.TABLE_ROWS)
                    .toList());
    return table
        .text("OBJECT_TYPE", lock -> lock.key().namespace().objectType())
        .text("OBJECT_SCHEMA", lock -> emptyAsNull(lock.key().schema()))
        .text("OBJECT_NAME", lock -> emptyAsNull(lock.key().name()))
        .text("COLUMN_NAME", lock -> null)
        .number(
            "OBJECT_INSTANCE_BEGIN", lock -> lock.connectionId() << Integer.SIZE | lock.number())
        .text("LOCK_TYPE", lock -> lock.type().name())
        .text("LOCK_DURATION", lock -> lock.duration().name())
        .text("LOCK_STATUS", lock -> lock.granted() ? "GRANTED" : "PENDING")
        .text("SOURCE", lock -> null)
        .number("OWNER_THREAD_ID", MetadataLockEntry::connectionId)
        .number("OWNER_EVENT_ID", MetadataLockEntry::number);
  }

  private static List<Blocked> waitsIn(List<OwnerLocks> owners) {
    List<Blocked> waits = new ArrayList<>();
    for (OwnerLocks owner : owners) {
      for (LockEntry blocker : owner.blockers())
        waits.add(new Blocked(requireNonNull(owner.awaited()), blocker));
    }
    return waits;
  }

  static String lockId(LockEntry lock) {
    return lock.owner().id()
        + ":"
        + lock.structureId()
        + ":"
        + System.identityHashCode(lock.record());
  }

  static String lockType(LockEntry lock) {
    return lock.kind() == LockKind.TABLE ? "TABLE" : "RECORD";
  }

  private static void addSide(
      SystemTable<Blocked> table, String side, Function<Blocked, LockEntry> lock) {
    table
        .text(side + "ENGINE_LOCK_ID", wait -> lockId(lock.apply(wait)))
        .number(side + "ENGINE_TRANSACTION_ID", wait -> lock.apply(wait).owner().id())
        .number(side + "THREAD_ID", wait -> lock.apply(wait).owner().actor().id())
        .number(side + "EVENT_ID", wait -> lock.apply(wait).structureId())
        .number(side + "OBJECT_INSTANCE_BEGIN", wait -> lock.apply(wait).structureId());
  }

  private static @Nullable String emptyAsNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
