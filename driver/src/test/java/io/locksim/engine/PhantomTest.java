package io.locksim.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.btree.TreeStatistics;
import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.session.Persistence;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Server;
import io.locksim.engine.session.Settings;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.wait.ThreadScheduler;
import io.locksim.sql.FrontEnd;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stops an insert after its gap check and before its write, and sends a locking read at that gap.
 */
class PhantomTest {
  private final AtomicBoolean armed = new AtomicBoolean();
  private final Semaphore gapChecked = new Semaphore(0);
  private final Semaphore mayWrite = new Semaphore(0);
  private final Semaphore latchWaits = new Semaphore(0);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private final TreeStatistics observer =
      new TreeStatistics() {
        @Override
        public void optimisticWrite() {
          if (!armed.compareAndSet(true, false)) return;
          gapChecked.release();
          mayWrite.acquireUninterruptibly();
        }

        @Override
        public void latchWait() {
          latchWaits.release();
        }
      };

  private final Instance instance =
      new Instance(
          new Server(
              new Settings(
                  Compat.MYSQL_8_0,
                  DeadlockPolicy.DETECT,
                  4,
                  new ThreadScheduler(),
                  FrontEnd.INSTANCE),
              Persistence.NONE,
              observer));

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  /** With four records to a page, these keys fall inside pages, between them and after the last. */
  @ParameterizedTest
  @ValueSource(longs = {15, 25, 35, 45, 65, 85})
  void aLockingReadCannotSlipBetweenTheCheckAndTheWrite(long key) throws Exception {
    Client inserter = instance.connect();
    Client reader = instance.connect();
    run(inserter, "CREATE DATABASE d");
    run(inserter, "CREATE TABLE d.t (id INT PRIMARY KEY)");
    run(inserter, "INSERT INTO d.t VALUES (10), (20), (30), (40), (50), (60), (70), (80)");
    run(inserter, "BEGIN");
    run(reader, "BEGIN");
    Semaphore lockWaits = new Semaphore(0);
    reader.session().actor().onWait(lockWaits::release);
    String read =
        "SELECT id FROM d.t WHERE id > " + (key - 5) + " AND id < " + (key + 5) + " FOR UPDATE";

    armed.set(true);
    Future<?> insert = threads.submit(() -> run(inserter, "INSERT INTO d.t VALUES (" + key + ")"));
    gapChecked.acquire();
    Future<List<Object>> firstRead = threads.submit(() -> run(reader, read));
    latchWaits.acquire();
    mayWrite.release();
    insert.get();
    lockWaits.acquire();
    run(inserter, "COMMIT");

    assertThat(firstRead.get()).containsExactly(key).isEqualTo(run(reader, read));
  }

  private static List<Object> run(Client client, String sql) {
    Result result =
        client.execute(FrontEnd.INSTANCE.parseLifting(sql, SqlModes.DEFAULT).request(), 0);
    return result instanceof Result.Rows rows
        ? rows.rows().stream().map(row -> row[0]).toList()
        : List.of();
  }
}
