package io.locksim.engine.function;

import java.util.Set;

/** MySQL's functions that locksim lacks, which are refused by name rather than as unknown. */
final class MissingFunctions {
  private static final Set<String> NAMES =
      Set.of(
          "NAME_CONST",
          "EXTRACTVALUE",
          "UPDATEXML",
          "LOAD_FILE",
          "WEIGHT_STRING",
          "ROLES_GRAPHML",
          "STATEMENT_DIGEST",
          "STATEMENT_DIGEST_TEXT",
          "VALIDATE_PASSWORD_STRENGTH",
          "GTID_SUBSET",
          "GTID_SUBTRACT",
          "WAIT_FOR_EXECUTED_GTID_SET",
          "WAIT_UNTIL_SQL_THREAD_AFTER_GTIDS",
          "MASTER_POS_WAIT",
          "SOURCE_POS_WAIT",
          "PS_THREAD_ID",
          "ICU_VERSION",
          "JSON_STORAGE_FREE",
          "POINT",
          "LINESTRING",
          "POLYGON",
          "MULTIPOINT",
          "MULTILINESTRING",
          "MULTIPOLYGON",
          "GEOMCOLLECTION",
          "GEOMETRYCOLLECTION");

  private MissingFunctions() {}

  /** Every name that starts as the spatial functions' do counts as one of them. */
  static boolean contains(String name) {
    return NAMES.contains(name) || name.startsWith("ST_") || name.startsWith("MBR");
  }
}
