package io.locksim.tests.stress;

import static io.locksim.tests.stress.Load.numbers;
import static io.locksim.tests.stress.Load.update;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A thousand connections at once: on virtual threads where the JVM has them. */
class CrowdTest {
  private static final int CROWD = 1000;

  @Test
  void aThousandWaitersForOneRowAllGetTheirTurn() throws Exception {
    assertThat(queueUp(member -> "UPDATE t SET v = v + 1 WHERE id = 0", "COMMIT")).isEmpty();
  }

  /**
   * Each member holds its own row and waits for the one before, so the search walks the whole
   * crowd.
   */
  @Test
  void aCycleOfAThousandHasOneVictim() throws Exception {
    assertThat(
            queueUp(
                member -> "UPDATE t SET v = v + 1 WHERE id = " + (member - 1),
                "UPDATE t SET v = v + 1 WHERE id = " + CROWD,
                "COMMIT"))
        .containsExactly(1213);
  }

  /**
   * Row 0 is held until all wait, and then its holder runs the last statements. Returns the
   * members' errors.
   */
  private static List<Integer> queueUp(IntFunction<String> statementOf, String... last)
      throws Exception {
    ExecutorService threads = threads();
    try (Load load = new Load("")) {
      update(load.admin, "CREATE TABLE t (id INT PRIMARY KEY, v INT)");
      for (int id = 0; id <= CROWD; id++)
        update(load.admin, "INSERT INTO t VALUES (" + id + ", 0)");
      update(load.admin, "BEGIN");
      // The extra changes make the holder too heavy to be the victim.
      for (int i = 0; i < 5; i++) update(load.admin, "UPDATE t SET v = v + 1 WHERE id = 0");
      List<Future<Integer>> errors = new ArrayList<>();
      for (int member = 1; member <= CROWD; member++) {
        Connection connection = load.connect();
        update(connection, "BEGIN");
        update(connection, "UPDATE t SET v = v + 1 WHERE id = " + member);
        String statement = statementOf.apply(member);
        errors.add(threads.submit(() -> errorOf(connection, statement)));
      }
      while (numbers(
                  load.admin,
                  "SELECT COUNT(*) FROM performance_schema.data_locks WHERE LOCK_STATUS = 'WAITING'")
              .get(0)
          < CROWD) Thread.onSpinWait();
      for (String statement : last) update(load.admin, statement);
      List<Integer> codes = new ArrayList<>();
      for (Future<Integer> error : errors) {
        if (error.get() != 0) codes.add(error.get());
      }
      assertThat(numbers(load.admin, "SELECT SUM(v) FROM t"))
          .containsExactly(4L + last.length + 2L * (CROWD - codes.size()));
      load.finish("t");
      return codes;
    } finally {
      threads.shutdownNow();
    }
  }

  private static int errorOf(Connection connection, String statement) {
    try (connection) {
      update(connection, statement);
      return update(connection, "COMMIT");
    } catch (SQLException error) {
      return error.getErrorCode();
    }
  }

  private static ExecutorService threads() throws ReflectiveOperationException {
    if (Runtime.version().feature() < 21) return Executors.newCachedThreadPool();
    return (ExecutorService)
        Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
  }
}
