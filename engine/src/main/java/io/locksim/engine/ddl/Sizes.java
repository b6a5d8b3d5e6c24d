package io.locksim.engine.ddl;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.Map;

/** How many bytes MySQL gives a value, and its limits on the size of a row. */
final class Sizes {
  private static final int LARGEST_ROW = 0xFFFF;

  /** Half of an InnoDB page, less its headers. */
  private static final int LARGEST_RECORD = 8126;

  private Sizes() {}

  /** The most bytes that a value has, without any length before it. */
  static long bytes(SqlType type) {
    int fraction = (type.scale() + 1) / 2;
    return switch (type.kind()) {
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT -> type.kind().integerBits() / Byte.SIZE;
      case NULL -> 0;
      case YEAR -> 1;
      case BIT -> (type.length() + 7) / Byte.SIZE;
      case ENUM -> type.labels().size() < 256 ? 1 : 2;
      case SET -> type.labels().size() > 32 ? 8 : (type.labels().size() + 7) / Byte.SIZE;
      case DECIMAL -> packedDigits(type.length() - type.scale()) + packedDigits(type.scale());
      case FLOAT -> 4;
      case DOUBLE -> 8;
      case DATE -> 3;
      case TIME -> 3 + fraction;
      case TIMESTAMP -> 4 + fraction;
      case DATETIME -> 5 + fraction;
      case CHAR, VARCHAR, BINARY, VARBINARY ->
          type.length() * type.collation().maxBytesPerCharacter();
      case TEXT, BLOB -> type.length();
      case JSON -> 0xFFFF_FFFFL;
    };
  }

  static boolean storesPrefixesInline(Map<String, String> options) {
    String format = options.get("ROW_FORMAT");
    return "COMPACT".equals(format) || "REDUNDANT".equals(format);
  }

  static void checkRow(TableDef table) {
    boolean inline = storesPrefixesInline(table.options());
    long row = 0;
    long record =
        5L + 6 + 7 + (table.hasRowId() ? 6 : 0); // header, transaction id, undo pointer, row id
    int nullable = 0;
    for (ColumnDef column : table.columns()) {
      SqlType type = column.type();
      long bytes = bytes(type);
      boolean apart = ColumnTypes.isBlob(type) || type.kind() == TypeKind.JSON;
      int lengthBytes = (Long.SIZE - Long.numberOfLeadingZeros(bytes | 1) + 7) / Byte.SIZE;
      row += apart ? 8 + lengthBytes : ColumnTypes.isVarying(type) ? bytes + lengthBytes : bytes;
      if (column.nullable()) nullable++;
      if (column.isVirtual()) continue;
      boolean varies =
          apart
              || ColumnTypes.isVarying(type)
              || (type.kind() == TypeKind.CHAR && bytes > type.length());
      // A long value can go to pages of its own, and then leaves a pointer and perhaps a prefix.
      if (!varies) record += bytes;
      else if (inline) record += Math.min(bytes, 788) + (bytes > 255 ? 2 : 1);
      else record += Math.min(bytes, 40) + 1;
    }
    int nullBytes = (nullable + 7) / Byte.SIZE;
    if (row + nullBytes > LARGEST_ROW) throw DefinitionErrors.ROW_TOO_LARGE.error();
    if (table.engine() == StorageEngine.INNODB && record + nullBytes >= LARGEST_RECORD) {
      throw DefinitionErrors.RECORD_TOO_LARGE.error(
          inline ? "or using ROW_FORMAT=DYNAMIC or ROW_FORMAT=COMPRESSED " : "", inline ? 768 : 0);
    }
  }

  private static long packedDigits(long digits) {
    return digits / 9 * 4 + (digits % 9 + 1) / 2;
  }
}
