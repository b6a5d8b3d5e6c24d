package io.locksim.engine.btree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BTreeTest {
  private static final int KEYS = 2000;

  private final TreeStatistics statistics = new TreeStatistics();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "4, 2", "5, 3", "8, 4", "32, 5", "128, 6"})
  void behavesAsASortedSetWhileItGrowsAndShrinks(int pageCapacity, long seed) {
    LongTree tree = new LongTree(pageCapacity, statistics);
    NavigableSet<Long> model = new TreeSet<>();
    Random random = new Random(seed);
    for (double shareOfAdds : new double[] {0.9, 0.5, 0.05, 0.9, 0}) {
      for (int i = 0; i < 3 * KEYS; i++) {
        long key = random.nextInt(KEYS);
        boolean adds = random.nextDouble() < shareOfAdds;
        assertThat(adds ? tree.add(key) : tree.remove(key))
            .isEqualTo(adds ? model.add(key) : model.remove(key));
        long probe = random.nextInt(KEYS);
        assertThat(tree.ceiling(probe)).isEqualTo(model.ceiling(probe));
        assertThat(tree.lower(probe)).isEqualTo(model.lower(probe));
      }
      assertThat(tree.keys()).isEqualTo(List.copyOf(model));
    }
    model.forEach(tree::remove);
    assertThat(tree.keys()).isEmpty();
    assertThat(statistics.pageSplits()).isPositive();
    assertThat(statistics.pageMerges()).isGreaterThan(statistics.pageSplits() * 9 / 10);
  }

  /** Each writer owns every fourth key, so its own model is exact; multiples of 4 never change. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void severalThreadsLoseAndRepeatNothing(long seed) throws Exception {
    LongTree tree = new LongTree(4, statistics);
    List<Long> fixed = LongStream.range(0, KEYS / 40).map(i -> i * 40).boxed().toList();
    fixed.forEach(tree::add);
    List<Future<NavigableSet<Long>>> writers = new ArrayList<>();
    for (int remainder = 1; remainder < 4; remainder++) {
      int own = remainder;
      writers.add(threads.submit(() -> churn(tree, own, new Random(seed * 4 + own))));
    }
    do {
      assertThat(tree.keys())
          .isSorted()
          .doesNotHaveDuplicates()
          .filteredOn(key -> key % 4 == 0)
          .isEqualTo(fixed);
      for (long key : fixed)
        assertThat(tree.lower(key + 1)).isEqualTo(tree.ceiling(key)).isEqualTo(key);
    } while (!writers.stream().allMatch(Future::isDone));
    NavigableSet<Long> all = new TreeSet<>(fixed);
    for (Future<NavigableSet<Long>> writer : writers) all.addAll(writer.get());
    assertThat(tree.keys()).isEqualTo(List.copyOf(all));
    assertThat(statistics.pageMerges()).isPositive();
  }

  @Test
  void otherPagesAreReadAndWrittenDuringASplit() throws Exception {
    AtomicBoolean armed = new AtomicBoolean();
    Semaphore splitting = new Semaphore(0);
    Semaphore goOn = new Semaphore(0);
    LongTree tree =
        new LongTree(
            8,
            new TreeStatistics() {
              @Override
              public void pageSplit() {
                if (!armed.compareAndSet(true, false)) return;
                splitting.release();
                goOn.acquireUninterruptibly();
              }
            });
    for (long key = 0; key < 200; key++) tree.add(key);
    armed.set(true);
    Future<?> appender = threads.submit(() -> LongStream.range(200, 220).forEach(tree::add));
    splitting.acquire();

    assertThat(tree.ceiling(17)).isEqualTo(17);
    assertThat(tree.lower(100)).isEqualTo(99);
    assertThat(tree.remove(50) && tree.add(50)).isTrue();
    assertThat(appender).isNotDone();

    goOn.release();
    appender.get();
    assertThat(tree.keys()).isEqualTo(LongStream.range(0, 220).boxed().toList());
  }

  private static NavigableSet<Long> churn(LongTree tree, int remainder, Random random) {
    NavigableSet<Long> model = new TreeSet<>();
    for (int i = 0; i < 20 * KEYS; i++) {
      long key = random.nextInt(KEYS / 4) * 4L + remainder;
      boolean adds = random.nextInt(10) < (i / KEYS % 2 == 0 ? 9 : 1);
      assertThat(adds ? tree.add(key) : tree.remove(key))
          .isEqualTo(adds ? model.add(key) : model.remove(key));
    }
    return model;
  }
}
