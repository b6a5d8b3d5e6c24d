package io.locksim.engine;

import io.locksim.engine.access.TableLocks;
import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.dml.ForeignKeyUses;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.lock.LockMode;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.From;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.Block;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableAccess;
import io.locksim.engine.session.TableUse;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** LOCK TABLES and FLUSH TABLES. */
final class ExplicitLocks {
  private ExplicitLocks() {}

  /**
   * Commits, lets go of earlier ones, and takes all the locks, writes first and then by name, or
   * none.
   */
  static void lockTables(Binding binding, List<Control.TableLock> requested) {
    lockTables(binding, requested, MetadataLockType.SHARED_READ_ONLY);
  }

  private static void lockTables(
      Binding binding, List<Control.TableLock> requested, MetadataLockType forReading) {
    Session session = binding.session();
    Set<String> aliases = new HashSet<>();
    List<Control.TableLock> ordered = new ArrayList<>(requested);
    for (Control.TableLock lock : requested) {
      if (!aliases.add(session.schemaOf(lock.table()) + "." + lock.alias()))
        throw QueryErrors.DUPLICATE_ALIAS.error(lock.alias());
    }
    session.transactions().commit();
    session.tables().unlockTables();
    ordered.removeIf(
        lock ->
            session.temporaryTables().table(session.schemaOf(lock.table()), lock.table().name())
                != null);
    ordered.sort(
        Comparator.comparing((Control.TableLock lock) -> !lock.write())
            .thenComparing(lock -> keyOf(session, lock.table())));
    while (true) {
      try {
        take(binding, ordered, forReading);
        return;
      } catch (SqlError error) {
        session.tables().unlockTables();
        // It has nothing to lose, so as a deadlock's victim it starts again unnoticed.
        if (!error.is(LockErrors.DEADLOCK)) throw error;
        session.transactions().rollback();
      }
    }
  }

  private static void take(
      Binding binding, List<Control.TableLock> ordered, MetadataLockType forReading) {
    Session session = binding.session();
    TableAccess tables = session.tables();
    tables.restrict();
    if (ordered.stream().anyMatch(Control.TableLock::write)) {
      tables.announceWrite();
      tables.hold(MetadataKey.GLOBAL, MetadataLockType.INTENTION_EXCLUSIVE, null);
    }
    for (Control.TableLock lock : ordered)
      tables.hold(
          keyOf(session, lock.table()), lock.write() ? typeFor(true) : forReading, lock.alias());
    for (Control.TableLock lock : ordered) {
      Table table = require(session, lock.table());
      if (table != null) {
        lockInEngine(session, table, lock.write());
      } else {
        lockBehindView(binding, lock);
      }
    }
  }

  static void flush(Binding binding, Control.FlushTables flush) {
    Session session = binding.session();
    if (!flush.withReadLock()) return; // nothing is cached, so there is nothing to flush
    if (session.tables().isRestricted()) throw LockErrors.LOCKED_TABLES_ACTIVE.error();
    if (flush.tables().isEmpty()) {
      session.tables().takeGlobalReadLock();
    } else {
      lockTables(
          binding,
          flush.tables().stream()
              .map(name -> new Control.TableLock(name, name.name(), false))
              .toList(),
          MetadataLockType.SHARED_NO_WRITE);
    }
  }

  private static void lockBehindView(Binding binding, Control.TableLock view) {
    int first = binding.uses().size();
    new Block(binding, null, ReadLock.PLAIN).addFrom(new From.Named(view.table(), null, List.of()));
    for (TableUse use : binding.uses().subList(first, binding.uses().size()))
      binding.session().tables().hold(use.key(), typeFor(view.write()), null);
  }

  private static void lockInEngine(Session session, Table table, boolean write) {
    if (write) {
      for (TableUse use :
          ForeignKeyUses.of(session.catalog(), table, ForeignKeyUses.Change.values()))
        session.tables().hold(use.key(), typeFor(use.type().isWrite()), null);
    }
    if (!session.get(SystemVariables.AUTOCOMMIT) && session.get(SystemVariables.INNODB_TABLE_LOCKS))
      TableLocks.take(session, table, write ? LockMode.X : LockMode.S);
  }

  /** Null for a view. */
  private static @Nullable Table require(Session session, TableName name) {
    String schema = session.schemaOf(name);
    Table table = session.catalog().table(schema, name.name());
    if (table == null && session.catalog().view(schema, name.name()) == null)
      throw SchemaErrors.NO_SUCH_TABLE.error(schema + "." + name.name());
    return table;
  }

  private static MetadataLockType typeFor(boolean write) {
    return write ? MetadataLockType.SHARED_NO_READ_WRITE : MetadataLockType.SHARED_READ_ONLY;
  }

  private static MetadataKey keyOf(Session session, TableName name) {
    return MetadataKey.table(session.schemaOf(name), name.name());
  }
}
