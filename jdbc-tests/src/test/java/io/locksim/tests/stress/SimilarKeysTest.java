package io.locksim.tests.stress;

import static io.locksim.tests.stress.Load.texts;
import static io.locksim.tests.stress.Load.update;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that differ only near their ends, while their pages split and merge. */
class SimilarKeysTest {
  @ParameterizedTest
  @ValueSource(strings = {"VARCHAR(40)", "VARCHAR(40) COLLATE utf8mb4_bin", "VARBINARY(40)"})
  void areFoundSinglyAndByRange(String type) throws Exception {
    Random random = new Random(Load.SEED);
    NavigableSet<String> model = new TreeSet<>();
    try (Load load = new Load("")) {
      update(
          load.admin,
          "CREATE TABLE t (tenant BIGINT, name "
              + type
              + ", PRIMARY KEY (tenant, name), UNIQUE (name DESC))");
      for (int i = 0; i < 6000; i++) {
        String name = anyName(random);
        boolean adds = random.nextInt(10) < (i / 1000 % 2 == 0 ? 9 : 1);
        if (!adds && model.ceiling(name) != null) name = model.ceiling(name);
        int count =
            update(
                load.admin,
                adds
                    ? "INSERT IGNORE INTO t VALUES (7, '" + name + "')"
                    : "DELETE FROM t WHERE tenant = 7 AND name = '" + name + "'");
        assertThat(count == 1).isEqualTo(adds ? model.add(name) : model.remove(name));

        String from = anyName(random).substring(0, 12 + random.nextInt(8));
        String index = random.nextBoolean() ? "PRIMARY" : "name";
        assertThat(
                texts(
                    load.admin,
                    "SELECT name FROM t FORCE INDEX ("
                        + index
                        + ") WHERE tenant = 7 AND name > '"
                        + from
                        + "' AND name < '"
                        + from
                        + "5' ORDER BY name",
                    1))
            .isEqualTo(List.copyOf(model.subSet(from, false, from + "5", false)));
      }
      load.finish("t");
    }
  }

  private static String anyName(Random random) {
    return String.format(
        Locale.ROOT, "customer%d00000000%03d", random.nextInt(3), random.nextInt(1000));
  }
}
