package io.locksim.engine.session;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLock;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.mdl.SessionLocks;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The server-level locks that a session's statements take on tables, and the states that change
 * them: LOCK TABLES and the global read lock. For the session's thread alone.
 */
public final class TableAccess {
  /** A table named in LOCK TABLES. */
  private record Listed(MetadataKey key, String alias, boolean writable) {}

  private final Session session;
  private final SessionLocks locks;
  private final List<Listed> listed = new ArrayList<>(0);
  private final List<MetadataLock> tableLocks = new ArrayList<>(0);
  private final List<MetadataLock> globalReadLock = new ArrayList<>(0);

  private boolean restricted;
  private boolean inUse;

  TableAccess(Session session, SessionLocks locks) {
    this.session = session;
    this.locks = locks;
  }

  /** Takes a metadata lock, waiting for as long as {@code lock_wait_timeout} allows. */
  public MetadataLock lock(MetadataKey key, MetadataLockType type, LockDuration duration) {
    return locks.acquire(key, type, duration, timeoutNanos());
  }

  public void upgrade(MetadataLock lock, MetadataLockType type) {
    locks.upgrade(lock, type, timeoutNanos());
  }

  /** Takes the locks of a query or a write, in the statement's order. */
  public void open(List<TableUse> uses) {
    session.transactions().throwIfVictim();
    inUse = !uses.isEmpty();
    boolean mayRetry = locks.isEmpty();
    long mark = locks.mark();
    while (true) {
      try {
        for (int i = 0; i < uses.size(); i++) open(uses.get(i), uses);
        break;
      } catch (SqlError error) {
        // With nothing to lose, a deadlock's victim lets go and starts again unnoticed.
        if (!mayRetry || !error.is(LockErrors.DEADLOCK)) throw error;
        locks.releaseSince(mark);
      }
    }
    lockRowsOfOtherEngines(uses);
  }

  /** What every statement that changes rows or definitions does first. */
  public void announceWrite() {
    if (session.transactions().isReadOnly()) throw LockErrors.READ_ONLY_TRANSACTION.error();
    if (!globalReadLock.isEmpty()) throw LockErrors.CONFLICTING_READ_LOCK.error();
    session.server().persistence().requireWritable();
    lock(MetadataKey.GLOBAL, MetadataLockType.INTENTION_EXCLUSIVE, LockDuration.STATEMENT);
  }

  /** Whether LOCK TABLES is in force. */
  public boolean isRestricted() {
    return restricted;
  }

  /** Puts LOCK TABLES in force. */
  public void restrict() {
    restricted = true;
  }

  /** Under LOCK TABLES, throws unless the table is listed under this alias, and for this use. */
  public void requireListed(MetadataKey key, String alias, boolean write) {
    if (!isRestricted()) return;
    for (Listed table : listed) {
      if (table.key().equals(key) && table.alias().equalsIgnoreCase(alias)) {
        if (write && !table.writable()) throw LockErrors.LOCKED_FOR_READ.error(alias);
        return;
      }
    }
    throw LockErrors.NOT_LOCKED.error(alias);
  }

  /** Adds to what LOCK TABLES holds. Without an alias, statements cannot name the table. */
  public void hold(MetadataKey key, MetadataLockType type, @Nullable String alias) {
    MetadataLock lock = lock(key, type, LockDuration.EXPLICIT);
    if (!tableLocks.contains(lock)) tableLocks.add(lock);
    if (alias != null)
      listed.add(new Listed(key, alias, type.covers(MetadataLockType.SHARED_WRITE)));
  }

  /** Takes a table that has been dropped or renamed out of LOCK TABLES. */
  public void forget(MetadataKey key) {
    listed.removeIf(table -> table.key().equals(key));
    for (MetadataLock lock : List.copyOf(tableLocks)) {
      if (lock.key().equals(key) && tableLocks.remove(lock)) locks.release(lock);
    }
    if (listed.isEmpty()) unlockTables();
  }

  public void unlockTables() {
    restricted = false;
    listed.clear();
    release(tableLocks);
  }

  /** Stops writes first and commits second, so that a statement under way can still commit. */
  public void takeGlobalReadLock() {
    if (!globalReadLock.isEmpty()) return;
    try {
      globalReadLock.add(lock(MetadataKey.GLOBAL, MetadataLockType.SHARED, LockDuration.EXPLICIT));
      globalReadLock.add(lock(MetadataKey.COMMIT, MetadataLockType.SHARED, LockDuration.EXPLICIT));
    } catch (SqlError error) {
      releaseGlobalReadLock();
      throw error;
    }
  }

  public void releaseGlobalReadLock() {
    release(globalReadLock);
  }

  void beginStatement() {
    inUse = false;
  }

  /** Whether the running statement has opened a table. */
  boolean isInUse() {
    return inUse;
  }

  void awaitCommitPermission() {
    // While a write is announced, nobody can hold the global read lock.
    if (!locks.holds(MetadataKey.GLOBAL, MetadataLockType.INTENTION_EXCLUSIVE)) {
      lock(MetadataKey.COMMIT, MetadataLockType.INTENTION_EXCLUSIVE, LockDuration.STATEMENT);
    }
  }

  private void open(TableUse use, List<TableUse> all) {
    if (use.purpose() == TableUse.Purpose.CONSTRAINT && !session.checksForeignKeys()) return;
    Table table = use.table();
    if (table != null && table.definition().temporary()) {
      if (all.stream().filter(other -> other.table() == table).count() > 1)
        throw LockErrors.CANNOT_REOPEN.error(use.alias() != null ? use.alias() : table.name());
      return;
    }
    String alias = use.alias();
    if (isRestricted() && alias != null) {
      requireListed(use.key(), alias, use.type().isWrite());
      // Each name in LOCK TABLES serves one mention in a statement.
      if (all.stream()
              .filter(
                  other -> other.key().equals(use.key()) && alias.equalsIgnoreCase(other.alias()))
              .count()
          > 1) throw LockErrors.NOT_LOCKED.error(alias);
    }
    if (use.type().isWrite()) announceWrite();
    if (!isRestricted() || !locks.holds(use.key(), use.type()))
      lock(use.key(), use.type(), LockDuration.TRANSACTION);
  }

  /** Engines without row locks lock the whole table for the statement, in the order of names. */
  private void lockRowsOfOtherEngines(List<TableUse> uses) {
    Map<MetadataKey, MetadataLockType> wanted = null;
    for (int i = 0; i < uses.size(); i++) {
      TableUse use = uses.get(i);
      Table table = use.table();
      if (table == null || table.isTransactional() || table.definition().temporary()) continue;
      boolean besideReaders =
          use.purpose() == TableUse.Purpose.APPEND
              && table.definition().engine() != StorageEngine.MEMORY;
      MetadataLockType type =
          !use.type().isWrite()
              ? MetadataLockType.SHARED_READ
              : besideReaders ? MetadataLockType.SHARED_UPGRADABLE : MetadataLockType.EXCLUSIVE;
      if (wanted == null) wanted = new TreeMap<>();
      wanted.merge(
          new MetadataKey(MetadataKey.Namespace.TABLE_ROWS, use.key().schema(), use.key().name()),
          type,
          (a, b) -> a.covers(b) ? a : b);
    }
    if (wanted != null) wanted.forEach((key, type) -> lock(key, type, LockDuration.STATEMENT));
  }

  private void release(List<MetadataLock> held) {
    for (int i = held.size() - 1; i >= 0; i--) locks.release(held.remove(i));
  }

  private long timeoutNanos() {
    return TimeUnit.SECONDS.toNanos(session.get(SystemVariables.LOCK_WAIT_TIMEOUT));
  }
}
