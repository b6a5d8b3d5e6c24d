package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLock;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableAccess;
import io.locksim.engine.txn.Isolation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs ANALYZE, CHECK, OPTIMIZE and REPAIR TABLE. Each commits first and takes MySQL's metadata
 * locks. Only CHECK has work to do: there are no statistics to refresh, and pages merge as they
 * empty. For one thread.
 */
final class Maintenance {
  private record Message(String table, String type, String text) {}

  private final Session session;
  private final Show.Operation operation;
  private final List<Message> messages = new ArrayList<>();
  private String tableName = "";

  private Maintenance(Session session, Show.Operation operation) {
    this.session = session;
    this.operation = operation;
  }

  static VirtualTable run(Session session, Show.Maintenance statement) {
    Set<MetadataKey> keys = new LinkedHashSet<>();
    for (TableName name : statement.tables()) {
      if (!keys.add(MetadataKey.table(session.schemaOf(name), name.name())))
        throw SchemaErrors.NAMED_TWICE.error(name.name());
    }
    session.transactions().commit();
    Maintenance maintenance = new Maintenance(session, statement.operation());
    for (MetadataKey key : keys) maintenance.visit(key);
    return new SystemTable<Message>(asker -> maintenance.messages)
        .text("Table", Message::table)
        .text("Op", message -> maintenance.verb())
        .text("Msg_type", Message::type)
        .text("Msg_text", Message::text);
  }

  private void visit(MetadataKey key) {
    tableName = key.schema() + "." + key.name();
    try {
      boolean temporary = session.temporaryTables().table(key.schema(), key.name()) != null;
      MetadataLock lock = temporary ? null : lock(key);
      Relation relation = ShowStatements.relation(session, key.schema(), key.name());
      Table table = relation.table();
      if (table != null) {
        maintain(table, lock);
      } else if (relation instanceof Relation.View view && operation == Show.Operation.CHECK) {
        view.bind(session);
        say("status", "OK");
      } else {
        throw SchemaErrors.WRONG_OBJECT.error(key.schema(), key.name(), "BASE TABLE");
      }
    } catch (SqlError error) {
      session.actor().throwIfInterrupted();
      say("Error", error.getMessage());
      if (error.is(SchemaErrors.UNKNOWN_DATABASE) || error.is(QueryErrors.INVALID_VIEW)) {
        say("error", "Corrupt");
      } else {
        say("status", "Operation failed");
      }
    } finally {
      session.transactions().commit();
      session.metadataLocks().releaseAll(LockDuration.STATEMENT);
    }
  }

  private MetadataLock lock(MetadataKey key) {
    boolean writes = operation == Show.Operation.OPTIMIZE || operation == Show.Operation.REPAIR;
    TableAccess tables = session.tables();
    tables.requireListed(key, key.name(), writes);
    if (writes) tables.announceWrite();
    MetadataLockType type =
        writes ? MetadataLockType.SHARED_NO_READ_WRITE : MetadataLockType.SHARED_READ;
    return tables.lock(key, type, LockDuration.STATEMENT);
  }

  private void maintain(Table table, @Nullable MetadataLock lock) {
    StorageEngine engine = table.definition().engine();
    boolean supported =
        switch (operation) {
          case ANALYZE, OPTIMIZE ->
              engine == StorageEngine.INNODB || engine == StorageEngine.MYISAM;
          case CHECK -> engine != StorageEngine.MEMORY;
          case REPAIR -> engine == StorageEngine.MYISAM || engine == StorageEngine.CSV;
        };
    if (!supported) {
      say("note", "The storage engine for the table doesn't support " + verb());
      return;
    }
    if (operation == Show.Operation.OPTIMIZE && engine == StorageEngine.INNODB) {
      say("note", "Table does not support optimize, doing recreate + analyze instead");
      if (lock != null) session.tables().upgrade(lock, MetadataLockType.EXCLUSIVE);
    }
    List<String> faults = operation == Show.Operation.CHECK ? check(table) : List.of();
    for (String fault : faults) say("Warning", fault);
    if (faults.isEmpty()) {
      say("status", "OK");
    } else {
      say("error", "Corrupt");
    }
  }

  /** Checks one snapshot, whatever the session's isolation level. */
  private List<String> check(Table table) {
    session.transactions().setNextIsolation(Isolation.REPEATABLE_READ);
    return TableCheck.faultsOf(table, session.transaction().readView(), session.actor());
  }

  private String verb() {
    return operation.name().toLowerCase(Locale.ROOT);
  }

  private void say(String type, String text) {
    messages.add(new Message(tableName, type, text));
  }
}
