package io.locksim.examples.jdbi;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.SerializableTransactionRunner;

/**
 * Two transfers in opposite directions deadlock. The log explains who held what, and JDBI runs the
 * victim again.
 */
public final class RetriedTransfers {
  private final Jdbi jdbi;

  /** Makes the deadlock certain: neither transfer goes on until both have their first lock. */
  private final CountDownLatch firstLocks = new CountDownLatch(2);

  RetriedTransfers(String url) {
    jdbi = Jdbi.create(url).setTransactionHandler(new SerializableTransactionRunner());
    jdbi.useHandle(
        handle -> {
          handle.execute("SET GLOBAL innodb_print_all_deadlocks = ON");
          handle.execute("CREATE TABLE account (id INT PRIMARY KEY, balance INT NOT NULL)");
          handle.execute("INSERT INTO account VALUES (1, 100), (2, 100)");
        });
  }

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    System.out.println("balances: " + new RetriedTransfers("jdbc:locksim:mem:bank").run());
  }

  /** Runs both transfers at once, and returns the balances. */
  List<Integer> run() throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      List<Callable<Integer>> transfers =
          List.of(() -> transfer(1, 2, 30), () -> transfer(2, 1, 5));
      for (Future<Integer> transfer : threads.invokeAll(transfers)) transfer.get();
    } finally {
      threads.shutdown();
    }
    return jdbi.withHandle(
        handle -> handle.select("SELECT balance FROM account ORDER BY id").mapTo(int.class).list());
  }

  private int transfer(int from, int to, int amount) throws InterruptedException {
    return jdbi.inTransaction(
        handle -> {
          add(handle, from, -amount);
          firstLocks.countDown();
          firstLocks.await();
          return add(handle, to, amount);
        });
  }

  private static int add(Handle handle, int account, int amount) {
    return handle.execute("UPDATE account SET balance = balance + ? WHERE id = ?", amount, account);
  }
}
