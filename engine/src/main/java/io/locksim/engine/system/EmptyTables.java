package io.locksim.engine.system;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tables of {@code information_schema} that list what locksim never has. */
final class EmptyTables {
  private static final String SIZES =
      "DATA_TYPE CHARACTER_MAXIMUM_LENGTH# CHARACTER_OCTET_LENGTH# NUMERIC_PRECISION# NUMERIC_SCALE#\nDATETIME_PRECISION# CHARACTER_SET_NAME COLLATION_NAME DTD_IDENTIFIER ";
  private static final String CHARSETS =
      " CHARACTER_SET_CLIENT COLLATION_CONNECTION DATABASE_COLLATION";

  /** The columns of each. A sign after a name gives its type; see {@link #typeOf}. */
  private static final Map<String, String> COLUMNS =
      Map.ofEntries(
          Map.entry(
              "ROUTINES",
              "SPECIFIC_NAME ROUTINE_CATALOG ROUTINE_SCHEMA ROUTINE_NAME ROUTINE_TYPE "
                  + SIZES
                  + """
      ROUTINE_BODY ROUTINE_DEFINITION EXTERNAL_NAME- EXTERNAL_LANGUAGE PARAMETER_STYLE
      IS_DETERMINISTIC SQL_DATA_ACCESS SQL_PATH- SECURITY_TYPE CREATED! LAST_ALTERED! SQL_MODE
      ROUTINE_COMMENT DEFINER
      """
                  + CHARSETS),
          Map.entry(
              "PARAMETERS",
              """
      SPECIFIC_CATALOG SPECIFIC_SCHEMA SPECIFIC_NAME ORDINAL_POSITION+ PARAMETER_MODE
      PARAMETER_NAME
      """
                  + SIZES
                  + "ROUTINE_TYPE"),
          Map.entry(
              "TRIGGERS",
              """
      TRIGGER_CATALOG TRIGGER_SCHEMA TRIGGER_NAME EVENT_MANIPULATION EVENT_OBJECT_CATALOG
      EVENT_OBJECT_SCHEMA EVENT_OBJECT_TABLE ACTION_ORDER# ACTION_CONDITION- ACTION_STATEMENT
      ACTION_ORIENTATION ACTION_TIMING ACTION_REFERENCE_OLD_TABLE- ACTION_REFERENCE_NEW_TABLE-
      ACTION_REFERENCE_OLD_ROW ACTION_REFERENCE_NEW_ROW CREATED! SQL_MODE DEFINER
      """
                  + CHARSETS),
          Map.entry(
              "EVENTS",
              """
      EVENT_CATALOG EVENT_SCHEMA EVENT_NAME DEFINER TIME_ZONE EVENT_BODY EVENT_DEFINITION
      EVENT_TYPE EXECUTE_AT@ INTERVAL_VALUE INTERVAL_FIELD SQL_MODE STARTS@ ENDS@ STATUS
      ON_COMPLETION CREATED! LAST_ALTERED! LAST_EXECUTED@ EVENT_COMMENT ORIGINATOR#
      """
                  + CHARSETS),
          Map.entry(
              "PLUGINS",
              """
      PLUGIN_NAME PLUGIN_VERSION PLUGIN_STATUS PLUGIN_TYPE PLUGIN_TYPE_VERSION PLUGIN_LIBRARY
      PLUGIN_LIBRARY_VERSION PLUGIN_AUTHOR PLUGIN_DESCRIPTION PLUGIN_LICENSE LOAD_OPTION
      """),
          Map.entry(
              "SCHEMA_PRIVILEGES",
              "GRANTEE TABLE_CATALOG TABLE_SCHEMA PRIVILEGE_TYPE IS_GRANTABLE"),
          Map.entry(
              "TABLE_PRIVILEGES",
              "GRANTEE TABLE_CATALOG TABLE_SCHEMA TABLE_NAME PRIVILEGE_TYPE IS_GRANTABLE"),
          Map.entry(
              "COLUMN_PRIVILEGES",
              "GRANTEE TABLE_CATALOG TABLE_SCHEMA TABLE_NAME COLUMN_NAME PRIVILEGE_TYPE IS_GRANTABLE"),
          Map.entry("COLUMN_STATISTICS", "SCHEMA_NAME TABLE_NAME COLUMN_NAME HISTOGRAM"),
          Map.entry(
              "ST_GEOMETRY_COLUMNS",
              "TABLE_CATALOG TABLE_SCHEMA TABLE_NAME COLUMN_NAME SRS_NAME SRS_ID# GEOMETRY_TYPE_NAME"),
          Map.entry(
              "VIEW_ROUTINE_USAGE",
              "TABLE_CATALOG TABLE_SCHEMA TABLE_NAME SPECIFIC_CATALOG SPECIFIC_SCHEMA SPECIFIC_NAME"));

  private EmptyTables() {}

  static Set<String> names() {
    return COLUMNS.keySet();
  }

  static SystemTable<Object> named(String name) {
    return withColumns(requireNonNull(COLUMNS.get(name)));
  }

  static SystemTable<Object> withColumns(String columns) {
    SystemTable<Object> table = new SystemTable<>(session -> List.of());
    for (String column : columns.strip().split("\\s+", -1)) {
      table.constant(column.replaceFirst("\\W", ""), typeOf(column), null);
    }
    return table;
  }

  private static SqlType typeOf(String column) {
    return switch (column.charAt(column.length() - 1)) {
      case '#' -> SqlType.BIGINT;
      case '+' -> SqlType.UNSIGNED_BIGINT;
      case '@' -> SqlType.DATETIME;
      case '!' -> SqlType.of(TypeKind.TIMESTAMP);
      case '-' -> SystemTable.NOTHING;
      default -> SystemTable.WORD;
    };
  }
}
