package io.locksim.engine.btree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatchTest {
  private final Semaphore blocked = new Semaphore(0);
  private final Latch latch =
      new Latch(
          new TreeStatistics() {
            @Override
            public void latchWait() {
              blocked.release();
            }
          });

  @ParameterizedTest
  @CsvSource({
    "S, S, true",
    "S, SX, true",
    "S, X, false",
    "SX, S, true",
    "SX, SX, false",
    "SX, X, false",
    "X, S, false",
    "X, SX, false",
    "X, X, false"
  })
  void modesGoTogetherAsTheTableSays(String held, String wanted, boolean compatible)
      throws Exception {
    Runnable unlock = lock(held);
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(() -> lock(wanted).run(), task -> new Thread(task).start());
    if (compatible) {
      other.get();
    } else {
      blocked.acquire();
      assertThat(other).isNotDone();
    }
    unlock.run();
    other.get();
  }

  @ParameterizedTest
  @CsvSource({"S, true", "SX, true", "X, false"})
  void onlyAWriterChangesTheStamp(String mode, boolean unchanged) {
    long stamp = latch.stamp();
    lock(mode).run();
    assertThat(latch.isUnchanged(stamp)).isEqualTo(unchanged);
  }

  private Runnable lock(String mode) {
    switch (mode) {
      case "S" -> {
        latch.lockShared();
        return latch::unlockShared;
      }
      case "SX" -> {
        latch.lockSharedExclusive();
        return latch::unlockSharedExclusive;
      }
      default -> {
        latch.lockExclusive();
        return latch::unlockExclusive;
      }
    }
  }
}
