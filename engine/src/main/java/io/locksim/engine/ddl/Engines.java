package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.TypeKind;
import java.util.Locale;
import java.util.Map;

/** The storage engines by name, and what each of them cannot do. */
final class Engines {
  private static final String[] INNODB_COLUMNS = {"DB_ROW_ID", "DB_TRX_ID", "DB_ROLL_PTR"};

  private Engines() {}

  static StorageEngine named(Session session, String name, String table) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "INNODB", "INNOBASE" -> StorageEngine.INNODB;
      case "MYISAM" -> StorageEngine.MYISAM;
      case "MEMORY", "HEAP" -> StorageEngine.MEMORY;
      case "CSV" -> StorageEngine.CSV;
      case "ARCHIVE", "BLACKHOLE", "MERGE", "MRG_MYISAM" ->
          throw SqlError.unsupported("ENGINE=" + name);
      default -> {
        if (session.sqlModes().has(SqlMode.NO_ENGINE_SUBSTITUTION))
          throw SchemaErrors.UNKNOWN_ENGINE.error(name);
        session.warn(SchemaErrors.UNKNOWN_ENGINE, name);
        session.warn(SchemaErrors.ENGINE_SUBSTITUTED, StorageEngine.INNODB.sqlName(), table);
        yield StorageEngine.INNODB;
      }
    };
  }

  static void check(TableDef table) {
    StorageEngine engine = table.engine();
    if (engine == StorageEngine.INNODB && !suitInnodb(table.options()))
      throw AlterErrors.OPTION_IGNORED.error(table.name());
    if (engine == StorageEngine.INNODB) {
      for (String reserved : INNODB_COLUMNS) {
        int position = table.columnIndex(reserved);
        if (position >= 0)
          throw SchemaErrors.BAD_COLUMN_NAME.error(table.columns().get(position).name());
      }
    }
    if (engine == StorageEngine.INNODB || engine == StorageEngine.MYISAM) return;
    for (ColumnDef column : table.columns()) {
      if (column.isGenerated())
        throw DefinitionErrors.NOT_FOR_GENERATED.error("Specified storage engine");
      if (engine == StorageEngine.CSV && column.nullable())
        throw DefinitionErrors.ENGINE_LACKS.error("nullable columns");
      if (engine == StorageEngine.MEMORY
          && (ColumnTypes.isBlob(column.type()) || column.type().kind() == TypeKind.JSON))
        throw DefinitionErrors.ENGINE_LACKS_BLOBS.error();
    }
  }

  private static boolean suitInnodb(Map<String, String> options) {
    String format = options.getOrDefault("ROW_FORMAT", "COMPRESSED");
    String blockSize = options.get("KEY_BLOCK_SIZE");
    String compression = options.get("COMPRESSION");
    return !format.equals("FIXED")
        && (blockSize == null || (format.equals("COMPRESSED") && blockSize.matches("1|2|4|8|16")))
        && (compression == null || compression.matches("(?i)none|zlib|lz4"));
  }
}
