package io.locksim.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class KeyTableTest {
  @Test
  void numbersIntegersInTheOrderInWhichTheyCome() {
    KeyTable table = new KeyTable.Shape(List.of(SqlType.BIGINT)).newTable();
    Map<@Nullable Long, Integer> expected = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      // NULL shares its hash with 0, and keys that differ only in their high bits must not collide.
      Long key = i % 1000 == 7 ? null : (long) random.nextInt(-50, 50) << random.nextInt(56);
      assertThat(table.find(row(key))).isEqualTo(expected.getOrDefault(key, -1));
      expected.putIfAbsent(key, expected.size());
      assertThat(table.intern(row(key))).isEqualTo(expected.get(key));
    }
    assertThat(table.size()).isEqualTo(expected.size());
  }

  @Test
  void keysAreEqualAsSqlValuesAre() {
    KeyTable table = new KeyTable.Shape(List.of(SqlType.VARCHAR, SqlType.decimal(5, 2))).newTable();
    assertThat(table.add(row("é", new BigDecimal("1.50")))).isTrue();
    assertThat(table.add(row("E", new BigDecimal("1.5"), "not part of the key"))).isFalse();
    assertThat(table.add(row("e", null))).isTrue();
    assertThat(table.add(row("e", null))).isFalse();
    assertThat(table.find(row(null, null))).isEqualTo(-1);
  }

  private static @Nullable Object[] row(@Nullable Object... values) {
    return values;
  }
}
