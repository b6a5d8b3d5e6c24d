package io.locksim.dump;

import static io.locksim.engine.system.Spelling.name;
import static java.util.Objects.requireNonNull;

import io.locksim.engine.Instance;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.system.DefinitionText;
import io.locksim.engine.system.ViewDefinitionText;
import io.locksim.engine.value.SqlModes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SQL script of definitions and rows, all as they were at one moment. It takes no lock, so
 * neither writers nor DDL wait for it. The script drops nothing: loading it fails where a table or
 * a view already exists. It must be saved as UTF-8. For one thread.
 */
public final class Dump {
  /** These modes let in whatever a table can already hold. */
  private static final String MODES =
      "NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES,NO_ENGINE_SUBSTITUTION";

  private static final String START =
      """
      -- locksim dump
      SET NAMES utf8mb4;
      SET @old_time_zone = @@time_zone, @old_sql_mode = @@sql_mode;
      SET @old_foreign_key_checks = @@foreign_key_checks;
      SET time_zone = '+00:00', foreign_key_checks = 0;
      """;

  private static final String END =
      """

      SET time_zone = @old_time_zone, sql_mode = @old_sql_mode;
      SET foreign_key_checks = @old_foreign_key_checks;
      -- Dump completed
      """;

  private static final DefinitionText DEFINITIONS = new DefinitionText(SqlModes.NONE);

  private final Snapshot snapshot;
  private final Appendable out;
  private final @Nullable String only;

  private Dump(Snapshot snapshot, @Nullable String only, Appendable out) {
    this.snapshot = snapshot;
    this.only = only;
    this.out = out;
  }

  /** Dumps every database, with the statements that create and select it. */
  public static void ofInstance(Instance instance, Appendable out) throws IOException {
    write(instance, null, out);
  }

  /** Dumps what is in one database, as a script that loads into whichever is current. */
  public static void ofDatabase(Instance instance, String database, Appendable out)
      throws IOException {
    write(instance, database, out);
  }

  private static void write(Instance instance, @Nullable String only, Appendable out)
      throws IOException {
    try (Snapshot snapshot = Snapshot.of(instance)) {
      if (only != null && snapshot.catalog().database(only) == null)
        throw SchemaErrors.UNKNOWN_DATABASE.error(only);
      new Dump(snapshot, only, out).write();
    } catch (UncheckedIOException failure) {
      throw requireNonNull(failure.getCause());
    }
  }

  private void write() throws IOException {
    out.append(START);
    setModes(MODES);
    List<DatabaseDef> databases =
        snapshot.catalog().databases().stream()
            .filter(database -> includes(database.name()))
            .sorted(Comparator.comparing(DatabaseDef::name))
            .toList();
    for (DatabaseDef database : databases) writeDatabase(database);
    for (ViewDef view : snapshot.viewsInOrder()) {
      if (includes(view.schema())) writeView(view);
    }
    out.append(END);
  }

  private void writeDatabase(DatabaseDef database) throws IOException {
    if (only == null) out.append('\n').append(DEFINITIONS.database(database, true)).append(";\n");
    use(database.name());
    List<Table> tables =
        snapshot.catalog().tables().stream()
            .filter(table -> table.definition().schema().equals(database.name()))
            .sorted(Comparator.comparing(Table::name))
            .toList();
    for (Table table : tables) {
      out.append('\n').append(DEFINITIONS.table(table, ZoneOffset.UTC)).append(";\n");
      Inserts inserts = new Inserts(table, out);
      snapshot.forEachRow(table, inserts::add);
      inserts.finish();
    }
  }

  /** A view's query is kept as it was written, so it is read under the modes that it had then. */
  private void writeView(ViewDef view) throws IOException {
    out.append('\n');
    String create = ViewDefinitionText.asWritten(view, only != null ? only : view.defaultSchema());
    if (!snapshot.isValid(view)) {
      out.append("-- This view refers to something that is gone, so it cannot be created.\n");
      for (String line : create.lines().toList()) out.append("-- ").append(line).append('\n');
      return;
    }
    use(view.defaultSchema());
    setModes(view.modes().toString());
    out.append(create).append(";\n");
  }

  private void use(String database) throws IOException {
    if (only == null && snapshot.catalog().database(database) != null)
      out.append("USE ").append(name(database)).append(";\n");
  }

  private void setModes(String modes) throws IOException {
    out.append("SET sql_mode = '").append(modes).append("';\n");
  }

  private boolean includes(String database) {
    return only == null || only.equals(database);
  }
}
