package io.locksim.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.btree.KeyOrder;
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
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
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
          SqlType.varchar(20, Collation.UTF8MB4_BIN),
          SqlType.varchar(20, Collation.named("utf8mb4_general_ci")),
          SqlType.varchar(20, Collation.named("utf8mb4_0900_as_cs")),
          SqlType.decimal(30, 2),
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
        assertAgrees(
            key,
            sought,
            1 + random.nextInt(PARTS),
            random.nextBoolean(),
            record,
            KeyOrder.Shared.NOTHING);
      }
      assertAgreesBetweenBorders(key, columns);
    }
  }

  private void assertAgreesBetweenBorders(IndexKey key, List<ColumnDef> columns) {
    TreeSet<Object[]> distinct = new TreeSet<>((a, b) -> key.compare(a, b, PARTS));
    Object[] row = new Object[PARTS];
    for (int i = 0; i < 200; i++) {
      row = row.clone();
      for (int part = i == 0 ? 0 : random.nextInt(PARTS); part < PARTS; part++)
        row[part] = anyValue(columns.get(part));
      distinct.add(row);
    }
    List<Object[]> rows = List.copyOf(distinct);
    for (int low = 0; low + 3 < rows.size(); low++) {
      KeyOrder.Shared shared = key.shared(rows.get(low), rows.get(low + 3));
      for (int i = 0; i < 9; i++)
        assertAgrees(
            key,
            rows.get(low + i / 3),
            shared.parts() + 1 + random.nextInt(PARTS - shared.parts()),
            random.nextBoolean(),
            rows.get(low + i % 3),
            shared);
    }
  }

  private static void assertAgrees(
      IndexKey key,
      Object[] sought,
      int parts,
      boolean after,
      Object[] record,
      KeyOrder.Shared shared) {
    long prefix = key.prefix(sought, parts, after, shared);
    int byPrefix = Long.compare(prefix, key.prefix(record, PARTS, false, shared));
    if (byPrefix != 0) {
      assertThat(byPrefix < 0)
          .isEqualTo(SearchKey.of(key, sought, parts, after).precedes(key, record));
    } else if (prefix % 2 == 0) {
      assertThat(key.compare(sought, record, parts)).isZero();
    }
  }

  private Object anyValue(ColumnDef column) {
    SqlType type = column.type();
    if (column.nullable() && random.nextInt(5) == 0) return null;
    long number = random.nextLong() >> random.nextInt(Long.SIZE);
    String text =
        random
            .ints(random.nextInt(11), 0, 9)
            .mapToObj(i -> "aAé \tßse\1".substring(i, i + 1))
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
              random.nextBoolean()
                  ? random.nextLong(86_400_000_000L)
                  : random.nextInt(3) * 1_000_000L);
      case DECIMAL -> BigDecimal.valueOf(number, 2);
      default -> (double) number;
    };
  }
}
