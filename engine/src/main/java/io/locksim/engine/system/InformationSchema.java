package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tables of {@code information_schema} that describe definitions. */
final class InformationSchema {
  private static final Map<String, Supplier<SystemTable<?>>> TABLES =
      Map.ofEntries(
          entry("SCHEMATA", RelationTables::schemata),
          entry("TABLES", () -> RelationTables.tables(Relation::all)),
          entry("PARTITIONS", RelationTables::partitions),
          entry("VIEWS", RelationTables::views),
          entry("COLUMNS", () -> ColumnTable.of(Relation::all)),
          entry("STATISTICS", () -> KeyTables.statistics(Relation::all)),
          entry("KEY_COLUMN_USAGE", KeyTables::keyColumnUsage),
          entry("TABLE_CONSTRAINTS", KeyTables::tableConstraints),
          entry("REFERENTIAL_CONSTRAINTS", KeyTables::referentialConstraints),
          entry("CHECK_CONSTRAINTS", KeyTables::checkConstraints),
          entry("CHARACTER_SETS", ServerTables::characterSets),
          entry("COLLATIONS", ServerTables::collations),
          entry(
              "COLLATION_CHARACTER_SET_APPLICABILITY",
              () -> ServerTables.collations().select("COLLATION_NAME, CHARACTER_SET_NAME")),
          entry("SCHEMATA_EXTENSIONS", ExtensionTables::schemata),
          entry("TABLES_EXTENSIONS", ExtensionTables::tables),
          entry("COLUMNS_EXTENSIONS", ExtensionTables::columns),
          entry("VIEW_TABLE_USAGE", ViewUses::table),
          entry("ENGINES", ServerTables::engines),
          entry("USER_PRIVILEGES", ServerTables::userPrivileges),
          entry("KEYWORDS", KeywordTable::table));

  /** A pattern for the names of MySQL's other tables. */
  private static final String MISSING =
      "INNODB_.+|ST_.+|.*ROLE.*|TABLESPACES.*|FILES|OPTIMIZER_TRACE|PROFILING|RESOURCE_GROUPS|TABLE_CONSTRAINTS_EXTENSIONS|USER_ATTRIBUTES";

  private InformationSchema() {}

  static List<String> names() {
    return Stream.concat(TABLES.keySet().stream(), EmptyTables.names().stream()).toList();
  }

  /** Throws if there is none of this name. */
  static VirtualTable find(String name) {
    String key = name.toUpperCase(Locale.ROOT);
    Supplier<SystemTable<?>> maker = TABLES.get(key);
    if (maker == null && !EmptyTables.names().contains(key))
      throw key.matches(MISSING)
          ? SqlError.unsupported("information_schema." + key)
          : QueryErrors.UNKNOWN_TABLE_IN.error(key, SystemTables.INFORMATION_SCHEMA);
    SystemTable<?> table = maker != null ? maker.get() : EmptyTables.named(key);
    boolean view = !key.endsWith("_PRIVILEGES") && !key.equals("ENGINES") && !key.equals("PLUGINS");
    return view ? table.asView() : table;
  }

  private static Map.Entry<String, Supplier<SystemTable<?>>> entry(
      String name, Supplier<SystemTable<?>> table) {
    return Map.entry(name, table);
  }
}
