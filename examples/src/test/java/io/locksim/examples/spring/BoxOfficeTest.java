package io.locksim.examples.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.transaction.support.TransactionTemplate;

@SpringBootTest
final class BoxOfficeTest {
  @Autowired BoxOffice boxOffice;
  @Autowired Concerts concerts;
  @Autowired TransactionTemplate transaction;

  @Test
  void theSlowerOfTwoOptimisticBuyersFails() {
    concerts.save(new Concert(1, 1));
    assertThatThrownBy(
            () ->
                transaction.executeWithoutResult(
                    slower -> {
                      assertThat(boxOffice.sellOptimistically(1)).isTrue();
                      assertThat(
                              CompletableFuture.supplyAsync(() -> boxOffice.sellOptimistically(1))
                                  .join())
                          .isTrue();
                    }))
        .isInstanceOf(OptimisticLockingFailureException.class);
    assertThat(concerts.findById(1L).orElseThrow().seats()).isZero();
  }

  @Test
  void pessimisticBuyersTakeTurns() throws Exception {
    concerts.save(new Concert(2, 5));
    ExecutorService buyers = Executors.newFixedThreadPool(8);
    int sold = 0;
    try {
      Callable<Boolean> buyer = () -> boxOffice.sellPessimistically(2);
      for (Future<Boolean> sale : buyers.invokeAll(Collections.nCopies(8, buyer))) {
        if (sale.get()) sold++;
      }
    } finally {
      buyers.shutdown();
    }
    assertThat(sold).isEqualTo(5);
  }
}
