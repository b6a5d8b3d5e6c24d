package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TableAccess;
import io.locksim.engine.value.Collation;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;

/** CREATE, ALTER and DROP DATABASE. */
final class Databases {
  private static final Result ONE = new Result.Count(1, 1, 0);

  private Databases() {}

  static Result create(DdlContext context, Ddl.CreateDatabase create) {
    Session session = context.session();
    Collation collation =
        ColumnTypes.collation(create.charset(), session.get(SystemVariables.COLLATION_SERVER));
    Deprecations.warnOf(session, create.charset());
    lock(context, create.name());
    if (context.catalog().database(create.name()) == null) {
      session
          .server()
          .changeCatalog(catalog -> catalog.with(new DatabaseDef(create.name(), collation)));
    } else if (create.ifNotExists()) {
      session.note(SchemaErrors.DATABASE_EXISTS, create.name());
    } else {
      throw SchemaErrors.DATABASE_EXISTS.error(create.name());
    }
    return ONE;
  }

  static Result alter(DdlContext context, Ddl.AlterDatabase alter) {
    String name = context.session().schemaOf(new TableName(alter.name(), ""));
    lock(context, name);
    DatabaseDef before = context.catalog().database(name);
    if (before == null) throw SchemaErrors.NO_SUCH_DATABASE.error(name);
    DatabaseDef after =
        new DatabaseDef(name, ColumnTypes.collation(alter.charset(), before.collation()));
    context.lockAll(contents(context.catalog(), name), MetadataLockType.EXCLUSIVE);
    context.session().server().changeCatalog(catalog -> catalog.with(after));
    return ONE;
  }

  /** Counts the tables and views that go with it. */
  static Result drop(DdlContext context, Ddl.DropDatabase drop) {
    Session session = context.session();
    String name = drop.name();
    lock(context, name);
    if (context.catalog().database(name) == null) {
      if (!drop.ifExists()) throw SchemaErrors.CANNOT_DROP_DATABASE.error(name);
      session.note(SchemaErrors.CANNOT_DROP_DATABASE, name);
      return Result.OK;
    }
    List<MetadataKey> contents = contents(context.catalog(), name);
    context.lockAll(contents, MetadataLockType.EXCLUSIVE);
    TableRemoval.releaseFromForeignKeys(context, contents);
    session.server().changeCatalog(catalog -> catalog.withoutDatabase(name));
    if (name.equals(session.database())) session.useDatabase(null);
    return new Result.Count(contents.size(), contents.size(), 0);
  }

  private static List<MetadataKey> contents(Catalog catalog, String name) {
    List<MetadataKey> keys = new ArrayList<>();
    for (Table table : catalog.tables()) {
      if (table.definition().schema().equals(name)) keys.add(table.metadataKey());
    }
    for (ViewDef view : catalog.views()) {
      if (view.schema().equals(name)) keys.add(MetadataKey.table(name, view.name()));
    }
    return keys;
  }

  private static void lock(DdlContext context, String name) {
    context.requireUserSchema(name);
    TableAccess tables = context.session().tables();
    if (tables.isRestricted()) throw LockErrors.LOCKED_TABLES_ACTIVE.error();
    tables.lock(MetadataKey.schema(name), MetadataLockType.EXCLUSIVE, LockDuration.TRANSACTION);
  }
}
