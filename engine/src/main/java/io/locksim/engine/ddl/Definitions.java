package io.locksim.engine.ddl;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;

/** Runs DDL. */
public final class Definitions {
  private Definitions() {}

  public static Result run(
      Session session, Request request, Ddl statement, VirtualTable.Directory systemTables) {
    session.transactions().commit();
    session.tables().announceWrite();
    Server server = session.server();
    if (statement instanceof Ddl.CreateDatabase create) {
      lock(session, MetadataKey.schema(create.name()));
      if (server.catalog().database(create.name()) == null) {
        server.changeCatalog(
            catalog -> catalog.with(new DatabaseDef(create.name(), Collation.DEFAULT)));
      } else if (!create.ifNotExists()) {
        throw SchemaErrors.DATABASE_EXISTS.error(create.name());
      }
      return new Result.Count(1, 1, 0);
    }
    if (statement instanceof Ddl.DropDatabase drop) {
      lock(session, MetadataKey.schema(drop.name()));
      if (server.catalog().database(drop.name()) == null && !drop.ifExists())
        throw SchemaErrors.CANNOT_DROP_DATABASE.error(drop.name());
      server.catalog().tables().stream()
          .map(Table::metadataKey)
          .filter(key -> key.schema().equals(drop.name()))
          .sorted()
          .forEach(key -> lock(session, key));
      server.changeCatalog(catalog -> catalog.withoutDatabase(drop.name()));
    } else if (statement instanceof Ddl.DropTables drop) {
      for (TableName name : drop.tables()) {
        String schema = session.schemaOf(name);
        lock(session, MetadataKey.table(schema, name.name()));
        if (server.catalog().table(schema, name.name()) == null && !drop.ifExists())
          throw SchemaErrors.UNKNOWN_TABLE.error(schema + "." + name.name());
        server.changeCatalog(catalog -> catalog.without(schema, name.name()));
      }
    } else if (statement instanceof Ddl.CreateTable create) {
      createTable(session, create, new Binding(session, request, systemTables));
    }
    return Result.OK;
  }

  private static void createTable(Session session, Ddl.CreateTable create, Binding binding) {
    String schema = session.schemaOf(create.table());
    lock(session, MetadataKey.table(schema, create.table().name()));
    if (session.catalog().database(schema) == null)
      throw SchemaErrors.UNKNOWN_DATABASE.error(schema);
    if (session.catalog().table(schema, create.table().name()) != null) {
      if (create.ifNotExists()) return;
      throw SchemaErrors.TABLE_EXISTS.error(create.table().name());
    }
    Table table =
        new Table(TableBuilder.build(schema, create, binding), session.server().storage());
    session.server().changeCatalog(catalog -> catalog.with(table));
  }

  private static void lock(Session session, MetadataKey key) {
    session.tables().lock(key, MetadataLockType.EXCLUSIVE, LockDuration.STATEMENT);
  }
}
