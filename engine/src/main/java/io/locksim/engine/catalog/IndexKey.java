package io.locksim.engine.catalog;

import io.locksim.engine.btree.KeyOrder;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order of an index: its parts, each with NULL first, reversed where it descends. Immutable.
 */
public final class IndexKey implements KeyOrder {
  private static final int BITS_OF_A_LENGTH = 7;

  private final Part[] parts;
  private final int partsInPrefix;

  /** One part, with all that a comparison needs at hand. */
  private static final class Part {
    final KeyPart definition;
    final int column;
    final SqlType type;
    final Comparator<Object> order;
    final boolean nullable;
    final int integerBits;
    final long minimum;

    /** Its bits in a prefix. All but an integer that fits whole takes whatever is left. */
    final int width;

    final boolean fitsWhole;

    Part(KeyPart definition, SqlType type, boolean nullable, int bitsLeft) {
      this.definition = definition;
      this.type = type;
      this.nullable = nullable;
      column = definition.column();
      order = Values.order(type);
      integerBits = type.kind().integerBits();
      minimum = integerBits > 0 ? type.minimum() : 0;
      int needed = integerBits + (nullable ? 1 : 0);
      fitsWhole = integerBits > 0 && needed <= bitsLeft;
      width = fitsWhole ? needed : Long.SIZE;
    }

    /**
     * The part's value in the top bits, in the order of unsigned numbers, after a bit for NULL if
     * it may be.
     */
    long field(@Nullable Object[] row) {
      Object value = valueIn(row);
      long field = 0;
      if (value != null) {
        field = fitsWhole ? ((Long) value - minimum) << (Long.SIZE - integerBits) : summary(value);
        if (nullable) field = Long.MIN_VALUE | (field >>> 1);
      }
      return definition.descending() ? field ^ (-1L << (Long.SIZE - width)) : field;
    }

    /**
     * Like a floating-point number, the count of bits and then the bits, so that small ids differ
     * near the top.
     */
    private long magnitude(long value) {
      if (value == 0 || (value < 0 && !type.usesAllBits())) return 0;
      int zeros = Long.numberOfLeadingZeros(value);
      return (long) (Long.SIZE - zeros) << (Long.SIZE - BITS_OF_A_LENGTH)
          | (value << zeros << 1) >>> BITS_OF_A_LENGTH;
    }

    private long summary(Object value) {
      if (integerBits > 0) return magnitude((Long) value);
      if (value instanceof String text) return type.collation().prefix(text);
      if (value instanceof byte[] bytes)
        return ByteBuffer.wrap(Arrays.copyOf(bytes, Long.BYTES)).getLong();
      if (value instanceof DateTime time)
        return ((time.year() * 16L + time.month()) * 32 + time.day()) << 40
            | time.microOfDay() << 2;
      return 0;
    }

    @Nullable Object valueIn(@Nullable Object[] row) {
      Object value = row[column];
      int length = definition.prefixLength();
      if (length == 0) return value;
      if (value instanceof byte[] bytes && bytes.length > length)
        return Arrays.copyOf(bytes, length);
      if (value instanceof String text
          && text.length() > length
          && text.codePointCount(0, text.length()) > length) {
        return text.substring(0, text.offsetByCodePoints(0, length));
      }
      return value;
    }
  }

  IndexKey(TableDef table, List<KeyPart> keyParts) {
    parts = new Part[keyParts.size()];
    int bitsLeft = Long.SIZE;
    int whole = 0;
    for (int i = 0; i < parts.length; i++) {
      KeyPart part = keyParts.get(i);
      ColumnDef column =
          part.column() < table.columns().size() ? table.columns().get(part.column()) : null;
      parts[i] =
          column == null
              ? new Part(part, SqlType.BIGINT, false, bitsLeft)
              : new Part(part, column.type(), column.nullable(), bitsLeft);
      bitsLeft -= parts[i].width;
      if (parts[i].fitsWhole) whole++;
    }
    partsInPrefix = whole;
  }

  @Override
  public int parts() {
    return parts.length;
  }

  public KeyPart part(int part) {
    return parts[part].definition;
  }

  public SqlType type(int part) {
    return parts[part].type;
  }

  /** The value that a row has in a part, cut to the part's prefix. */
  public @Nullable Object value(@Nullable Object[] row, int part) {
    return parts[part].valueIn(row);
  }

  @Override
  public int compare(@Nullable Object[] left, @Nullable Object[] right, int count) {
    for (int i = 0; i < count; i++) {
      Part part = parts[i];
      Object a = part.valueIn(left);
      Object b = part.valueIn(right);
      if (a == b) continue;
      int comparison = a == null ? -1 : b == null ? 1 : part.order.compare(a, b);
      if (comparison != 0) return part.definition.descending() ? -comparison : comparison;
    }
    return 0;
  }

  /** Whether the first parts of two rows hold the same bytes: 'a' and 'A' do not. */
  public boolean isIdentical(@Nullable Object[] left, @Nullable Object[] right, int count) {
    for (int i = 0; i < count; i++) {
      if (!Objects.deepEquals(parts[i].valueIn(left), parts[i].valueIn(right))) return false;
    }
    return true;
  }

  public boolean hasNull(@Nullable Object[] row, int count) {
    for (int i = 0; i < count; i++) {
      if (row[parts[i].column] == null) return true;
    }
    return false;
  }

  @Override
  public int partsInPrefix() {
    return partsInPrefix;
  }

  /** Packs the leading parts from the top bit down, for as long as they fit and can be packed. */
  @Override
  public long prefix(@Nullable Object[] row, int count, boolean after) {
    long packed = 0;
    int used = 0;
    for (int i = 0; i < count && used < Long.SIZE; i++) {
      Part part = parts[i];
      packed |= part.field(row) >>> used;
      used += part.width;
    }
    if (after && used < Long.SIZE && count < parts.length) packed |= -1L >>> used;
    return packed ^ Long.MIN_VALUE;
  }
}
