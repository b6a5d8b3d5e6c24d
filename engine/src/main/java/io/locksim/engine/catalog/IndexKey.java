package io.locksim.engine.catalog;

import io.locksim.engine.btree.KeyOrder;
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

    Part(KeyPart definition, SqlType type) {
      this.definition = definition;
      this.type = type;
      column = definition.column();
      order = Values.order(type);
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
      boolean rowId = part.column() >= table.columns().size();
      parts[i] = new Part(part, rowId ? SqlType.BIGINT : table.columns().get(part.column()).type());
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

  @Override
  public Shared shared(@Nullable Object[] low, @Nullable Object[] high) {
    int equal = 0;
    while (equal < parts.length - 1 && compare(low, high, equal + 1) == 0) equal++;
    Part next = parts[equal];
    return new Shared(equal, KeyBits.sharedStart(next.valueIn(low), next.valueIn(high), next.type));
  }

  /** Each part has a bit that is 0 for NULL, and then its {@link KeyBits}. */
  @Override
  public long prefix(@Nullable Object[] row, int count, boolean after, Shared shared) {
    long packed = 0;
    int used = 0;
    for (int i = shared.parts(); i < count && used < Long.SIZE; i++) {
      Part part = parts[i];
      Object value = part.valueIn(row);
      long bits = 0;
      int width = 1;
      if (value != null) {
        bits =
            Long.MIN_VALUE
                | KeyBits.of(value, part.type, i == shared.parts() ? shared.characters() : 0) >>> 1;
        width += KeyBits.width(value, part.type);
      }

      if (part.definition.descending()) bits ^= -1L << Math.max(Long.SIZE - width, 0);
      packed |= bits >>> used;
      used += width;
    }
    if (used >= Long.SIZE) packed |= 1;
    else if (after && count < parts.length) packed |= -1L >>> used;
    return packed ^ Long.MIN_VALUE;
  }
}
