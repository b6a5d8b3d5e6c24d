package io.locksim.engine.function;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonObject;
import java.math.BigDecimal;
import java.util.List;

/** The number of bytes that a document would take in MySQL's binary format. */
final class JsonStorage {
  private JsonStorage() {}

  /** A byte for the type, and then the value. */
  static long size(Json document) {
    return 1 + valueSize(document);
  }

  private static long valueSize(Json value) {
    Object scalar = value.scalar().value();
    return switch (value.kind()) {
      case NULL, BOOLEAN -> 1;
      case STRING -> counted(CharacterSet.UTF8MB4.byteLength(value.unquoted()));
      case DATE, TIME, DATETIME -> 1 + counted(Long.BYTES);
      case BYTES -> 1 + counted(((byte[]) requireNonNull(scalar)).length);
      case NUMBER -> numberSize(requireNonNull(scalar), value.scalar().type());
      case ARRAY, OBJECT -> containerSize(value);
    };
  }

  private static long numberSize(Object number, SqlType type) {
    if (number instanceof BigDecimal exact)
      return 1
          + counted(2 + packed(Math.max(1, Decimals.wholeDigits(exact))) + packed(exact.scale()));
    if (!(number instanceof Long whole)) return Double.BYTES;
    int bits =
        Long.SIZE
            - (type.unsigned()
                ? Long.numberOfLeadingZeros(whole)
                : Long.numberOfLeadingZeros(whole < 0 ? ~whole : whole) - 1);
    return bits <= Short.SIZE ? Short.BYTES : bits <= Integer.SIZE ? Integer.BYTES : Long.BYTES;
  }

  /** Counts and offsets take two bytes each, or four if the container is too large for that. */
  private static long containerSize(Json container) {
    List<String> keys = container instanceof JsonObject object ? object.keys() : List.of();
    long keyBytes = keys.stream().mapToLong(CharacterSet.UTF8MB4::byteLength).sum();
    long[] valueSizes = container.children().stream().mapToLong(JsonStorage::valueSize).toArray();
    for (int offset = Short.BYTES; ; offset = Integer.BYTES) {
      long size = 2L * offset + keys.size() * (offset + 2L) + keyBytes;
      for (int i = 0; i < valueSizes.length; i++) {
        Json child = container.children().get(i);
        boolean inline =
            valueSizes[i] <= offset
                && (child.kind() == Json.Kind.NULL || child.scalar().value() instanceof Long);
        size += 1 + offset + (inline ? 0 : valueSizes[i]);
      }
      if (size <= 0xFFFF || offset == Integer.BYTES) return size;
    }
  }

  /** With the length before it, seven bits to a byte. */
  private static long counted(long bytes) {
    return bytes + Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(bytes) + 6) / 7);
  }

  private static int packed(int digits) {
    return digits / 9 * 4 + (digits % 9 + 1) / 2;
  }
}
