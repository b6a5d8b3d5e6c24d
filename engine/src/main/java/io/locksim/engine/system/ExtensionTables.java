package io.locksim.engine.system;

import io.locksim.engine.value.SqlType;

/**
 * The {@code _EXTENSIONS} tables of {@code information_schema}. They list attributes that no engine
 * here has, so only their names say anything.
 */
final class ExtensionTables {
  private ExtensionTables() {}

  static SystemTable<?> schemata() {
    return RelationTables.schemata().select("CATALOG_NAME, SCHEMA_NAME").word("OPTIONS", row -> "");
  }

  static SystemTable<?> tables() {
    return withAttributes(
        RelationTables.tables(Relation::all).select("TABLE_CATALOG, TABLE_SCHEMA, TABLE_NAME"));
  }

  static SystemTable<?> columns() {
    return withAttributes(
        ColumnTable.of(Relation::all)
            .select("TABLE_CATALOG, TABLE_SCHEMA, TABLE_NAME, COLUMN_NAME"));
  }

  private static SystemTable<?> withAttributes(SystemTable<?> names) {
    return names
        .constant("ENGINE_ATTRIBUTE", SqlType.JSON, null)
        .constant("SECONDARY_ENGINE_ATTRIBUTE", SqlType.JSON, null);
  }
}
