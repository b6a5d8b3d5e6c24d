package io.locksim.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.btree.SearchKey;
import io.locksim.engine.schema.ColumnDef;
import io.locksim.engine.schema.ColumnDefault;
import io.locksim.engine.schema.KeyPart;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.schema.TableDef;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class IndexKeyTest {
  private static final List<SqlType> TYPES =
      List.of(
          SqlType.of(TypeKind.TINYINT),
          SqlType.INT,
          SqlType.INT.asUnsigned(),
          SqlType.BIGINT,
          SqlType.UNSIGNED_BIGINT,
          SqlType.VARCHAR,
          SqlType.VARBINARY,
          SqlType.DATETIME,
          SqlType.DOUBLE);
  private static final int PARTS = 3;

  private final Random random = new Random(1);

  @Test
  void aPrefixNeverContradictsTheOrder() {
    for (int round = 0; round < 1000; round++) {
      List<ColumnDef> columns = new ArrayList<>();
      List<KeyPart> parts = new ArrayList<>();
      for (int i = 0; i < PARTS; i++) {
        columns.add(
            new ColumnDef(
                "c" + i,
                TYPES.get(random.nextInt(TYPES.size())),
                random.nextBoolean(),
                ColumnDefault.NONE,
                false,
                false,
                ColumnDef.Visibility.VISIBLE,
                "",
                false));
        parts.add(new KeyPart(i, 0, random.nextInt(3) == 0));
      }
      IndexKey key =
          new IndexKey(
              new TableDef(
                  "d",
                  "t",
                  columns,
                  List.of(),
                  List.of(),
                  List.of(),
                  StorageEngine.INNODB,
                  Collation.DEFAULT,
                  false,
                  Map.of()),
              parts);
      for (int pair = 0; pair < 200; pair++) {
        Object[] record = columns.stream().map(this::anyValue).toArray();
        Object[] sought = columns.stream().map(this::anyValue).toArray();
        System.arraycopy(record, 0, sought, 0, random.nextInt(PARTS + 1));
        assertAgrees(key, sought, 1 + random.nextInt(PARTS), random.nextBoolean(), record);
      }
    }
  }

  private static void assertAgrees(
      IndexKey key, Object[] sought, int parts, boolean after, Object[] record) {
    int byPrefix = Long.compare(key.prefix(sought, parts, after), key.prefix(record, PARTS, false));
    if (byPrefix != 0) {
      assertThat(byPrefix < 0)
          .isEqualTo(SearchKey.of(key, sought, parts, after).precedes(key, record));
    } else if (parts <= key.partsInPrefix()) {
      assertThat(key.compare(sought, record, parts)).isZero();
    }
  }

  private Object anyValue(ColumnDef column) {
    SqlType type = column.type();
    if (column.nullable() && random.nextInt(5) == 0) return null;
    long number = random.nextLong() >> random.nextInt(Long.SIZE);
    String text =
        random
            .ints(random.nextInt(11), 0, 6)
            .mapToObj(i -> "aAé \tß".substring(i, i + 1))
            .collect(Collectors.joining());
    return switch (type.carrier()) {
      case LONG ->
          type.kind() == TypeKind.BIGINT
              ? number
              : Math.max(type.minimum(), Math.min(type.maximum(), number));
      case TEXT -> text;
      case BYTES -> text.getBytes(StandardCharsets.UTF_8);
      case DATE_TIME ->
          new DateTime(
              random.nextInt(2) * 9999,
              random.nextInt(13),
              random.nextInt(32),
              random.nextLong(86_400_000_000L));
      default -> (double) number;
    };
  }
}
