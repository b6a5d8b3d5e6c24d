package io.locksim.engine.catalog;

import io.locksim.engine.btree.KeyOrder;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order of an index: its parts, each with NULL first, reversed where it descends. Immutable.
 */
public final class IndexKey implements KeyOrder {
  private final Part[] parts;

  /** One part, with all that a comparison needs at hand. */
  private static final class Part {
    final KeyPart definition;
    final int column;
    final SqlType type;
    final Comparator<Object> order;
    final boolean nullable;
    final int integerBits;
    final long minimum;

    Part(KeyPart definition, SqlType type, boolean nullable) {
      this.definition = definition;
      this.type = type;
      this.nullable = nullable;
      column = definition.column();
      order = Values.order(type);
      integerBits = type.kind().integerBits();
      minimum = integerBits > 0 ? type.minimum() : 0;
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
    for (int i = 0; i < parts.length; i++) {
      KeyPart part = keyParts.get(i);
      ColumnDef column =
          part.column() < table.columns().size() ? table.columns().get(part.column()) : null;
      parts[i] =
          column == null
              ? new Part(part, SqlType.BIGINT, false)
              : new Part(part, column.type(), column.nullable());
    }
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

  /**
   * Packs the leading integer parts, each after a bit for NULL if it needs one, from the top down.
   */
  @Override
  public long prefix(@Nullable Object[] row, int count, boolean after) {
    long packed = 0;
    int used = 0;
    for (int i = 0; i < count && used < Long.SIZE && parts[i].integerBits > 0; i++) {
      Part part = parts[i];
      Long value = (Long) row[part.column];
      int width = Math.min(Long.SIZE, part.integerBits + (part.nullable ? 1 : 0));
      long field = value == null ? 0 : (value - part.minimum) << (Long.SIZE - part.integerBits);
      if (part.nullable && value != null) field = Long.MIN_VALUE | (field >>> 1);
      if (part.definition.descending()) field ^= -1L << (Long.SIZE - width);
      packed |= field >>> used;
      used += width;
    }
    boolean open = used < Long.SIZE && count < parts.length && (count == 0 || allIntegers(count));
    if (open && after) packed |= -1L >>> used;
    return packed ^ Long.MIN_VALUE;
  }

  private boolean allIntegers(int count) {
    for (int i = 0; i < count; i++) {
      if (parts[i].integerBits == 0) return false;
    }
    return true;
  }
}
