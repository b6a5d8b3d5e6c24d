package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
          entry("ENGINES", ServerTables::engines),
          entry("USER_PRIVILEGES", ServerTables::userPrivileges),
          entry("KEYWORDS", KeywordTable::table));

  private InformationSchema() {}

  static List<String> names() {
    return Stream.concat(TABLES.keySet().stream(), EmptyTables.names().stream()).toList();
  }

  static @Nullable VirtualTable find(String name) {
    String key = name.toUpperCase(Locale.ROOT);
    Supplier<SystemTable<?>> maker = TABLES.get(key);
    if (maker == null && !EmptyTables.names().contains(key)) return null;
    SystemTable<?> table = maker != null ? maker.get() : EmptyTables.named(key);
    boolean view = !key.endsWith("_PRIVILEGES") && !key.equals("ENGINES") && !key.equals("PLUGINS");
    return view ? table.asView() : table;
  }

  private static Map.Entry<String, Supplier<SystemTable<?>>> entry(
      String name, Supplier<SystemTable<?>> table) {
    return Map.entry(name, table);
  }
}
