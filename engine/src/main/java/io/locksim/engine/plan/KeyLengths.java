package io.locksim.engine.plan;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.value.SqlType;

/**
 * The bytes that MySQL counts for a key, which EXPLAIN shows and by which it picks the smallest
 * index.
 */
final class KeyLengths {
  private KeyLengths() {}

  static long of(Table table, Index index, int parts) {
    long length = 0;
    for (int i = 0; i < parts; i++) {
      KeyPart part = index.key().part(i);
      boolean nullable =
          part.column() < table.columns().size() && table.columns().get(part.column()).nullable();
      length += of(index.key().type(i), part.prefixLength()) + (nullable ? 1 : 0);
    }
    return length;
  }

  private static long of(SqlType type, int prefixLength) {
    long bytes =
        (prefixLength > 0 ? prefixLength : type.length()) * type.collation().maxBytesPerCharacter();
    int fraction = (type.scale() + 1) / 2;
    return switch (type.kind()) {
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT -> type.kind().integerBits() / Byte.SIZE;
      case YEAR -> 1;
      case BIT -> (type.length() + 7) / Byte.SIZE;
      case ENUM -> type.labels().size() < 256 ? 1 : 2;
      case SET -> type.labels().size() > 32 ? 8 : (type.labels().size() + 7) / Byte.SIZE;
      case DECIMAL -> digits(type.length() - type.scale()) + digits(type.scale());
      case FLOAT -> Float.BYTES;
      case DOUBLE -> Double.BYTES;
      case CHAR, BINARY -> bytes;
      case VARCHAR, VARBINARY, TEXT, BLOB -> bytes + 2;
      case DATE -> 3;
      case DATETIME -> 5 + fraction;
      case TIMESTAMP -> 4 + fraction;
      case TIME -> 3 + fraction;
      case NULL, JSON -> 0;
    };
  }

  private static long digits(long count) {
    return count / 9 * 4 + (count % 9 + 1) / 2;
  }
}
