package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.mdl.LockDuration;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.TableName;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.Diagnostics;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.Collation;
import java.util.List;

/** Runs SHOW. */
public final class ShowStatements {
  private ShowStatements() {}

  /** Whether the statement reads the warnings of the one before, and so must not clear them. */
  public static boolean readsDiagnostics(Command command) {
    return command instanceof Show.Warnings || command instanceof Show.WarningCount;
  }

  public static Result run(
      Session session, Request request, Show show, VirtualTable.Directory systemTables) {
    if (show instanceof Show.Listing listing) return Listings.run(session, request, listing);
    if (show instanceof Show.Columns columns) {
      Relation relation = open(session, columns.table(), LockDuration.TRANSACTION);
      if (relation instanceof Relation.View view) view.bind(session);
      return Selections.filter(
          session, request, Listings.columns(relation, columns.full()), "Field", columns.filter());
    }
    if (show instanceof Show.Indexes indexes)
      return Selections.filter(
          session,
          request,
          Listings.indexes(open(session, indexes.table(), LockDuration.TRANSACTION)),
          "Table",
          indexes.filter());
    VirtualTable table = report(session, show);
    return new Result.Rows(table.columns(), table.rows(session));
  }

  /** The system's or the user's database of a name; error 1049 if there is none. */
  static DatabaseDef database(Session session, String name) {
    String exact =
        name.equalsIgnoreCase(SystemTables.INFORMATION_SCHEMA)
            ? SystemTables.INFORMATION_SCHEMA
            : name;
    for (DatabaseDef database : RelationTables.databases(session)) {
      if (database.name().equals(exact)) return database;
    }
    throw SchemaErrors.UNKNOWN_DATABASE.error(name);
  }

  /** What a name means; error 1049 or 1146 if nothing. */
  static Relation relation(Session session, String schema, String name) {
    Relation relation = Relation.find(session, database(session, schema).name(), name);
    if (relation == null) throw SchemaErrors.NO_SUCH_TABLE.error(schema + "." + name);
    return relation;
  }

  private static VirtualTable report(Session session, Show show) {
    if (show instanceof Show.ProcessList list) return Processes.shown(list.full());
    if (show instanceof Show.InnodbStatus) return InnodbStatus.table();
    if (show instanceof Show.Warnings warnings) return warnings(warnings);
    if (show instanceof Show.Maintenance maintenance) return Maintenance.run(session, maintenance);
    if (show instanceof Show.CreateTable create) return definition(session, create);
    if (show instanceof Show.CreateDatabase create)
      return one(database(session, create.name()))
          .text("Database", DatabaseDef::name)
          .text(
              "Create Database",
              database ->
                  new DefinitionText(session.sqlModes()).database(database, create.ifNotExists()));
    return ((Show.WarningCount) show).errorsOnly()
        ? one(session.diagnostics()).number("@@session.error_count", Diagnostics::errors)
        : one(session.diagnostics()).number("@@session.warning_count", Diagnostics::count);
  }

  /** Waits only for a definition that is being replaced, and not behind those who wait to do so. */
  private static Relation open(Session session, TableName name, LockDuration duration) {
    String schema = session.schemaOf(name);
    if (session.temporaryTables().table(schema, name.name()) == null)
      session
          .tables()
          .lock(
              MetadataKey.table(schema, name.name()), MetadataLockType.SHARED_HIGH_PRIO, duration);
    return relation(session, schema, name.name());
  }

  private static VirtualTable definition(Session session, Show.CreateTable create) {
    String schema = session.schemaOf(create.table());
    String name = create.table().name();
    if (session.temporaryTables().table(schema, name) == null)
      session.tables().requireListed(MetadataKey.table(schema, name), name, false);
    Relation relation = open(session, create.table(), LockDuration.STATEMENT);
    if (relation instanceof Relation.View view)
      return one(view.definition())
          .text("View", ViewDef::name)
          .text("Create View", definition -> ViewDefinitionText.shown(definition, session))
          .text("character_set_client", definition -> Collation.DEFAULT.charsetName())
          .text("collation_connection", definition -> Collation.DEFAULT.sqlName());
    Table table = relation.table();
    if (table == null) throw SqlError.unsupported("SHOW CREATE of a system table");
    if (create.viewOnly())
      throw SchemaErrors.WRONG_OBJECT.error(relation.schema(), relation.name(), "VIEW");
    return one(table)
        .text("Table", Table::name)
        .text(
            "Create Table",
            shown -> new DefinitionText(session.sqlModes()).table(shown, session.timeZone()));
  }

  private static VirtualTable warnings(Show.Warnings show) {
    return new SystemTable<Warning>(
            session ->
                session.diagnostics().warnings().stream()
                    .filter(warning -> !show.errorsOnly() || warning.level() == Warning.Level.ERROR)
                    .skip(show.offset())
                    .limit(show.limit())
                    .toList())
        .text(
            "Level",
            warning ->
                switch (warning.level()) {
                  case NOTE -> "Note";
                  case WARNING -> "Warning";
                  case ERROR -> "Error";
                })
        .number("Code", SystemTable.POSITION, warning -> warning.code().number())
        .text("Message", Warning::message);
  }

  private static <T> SystemTable<T> one(T subject) {
    return new SystemTable<>(session -> List.of(subject));
  }
}
