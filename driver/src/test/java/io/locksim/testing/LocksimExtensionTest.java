package io.locksim.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs the nested classes, which the build itself passes over, as a user's tests. */
class LocksimExtensionTest {
  private static final AtomicInteger BUILDS = new AtomicInteger();

  static final class Seed implements SchemaBuilder {
    @Override
    public void build(DataSource dataSource) throws SQLException {
      BUILDS.incrementAndGet();
      try (Connection connection = dataSource.getConnection()) {
        run(connection, "INSERT INTO t VALUES (2)");
      }
    }
  }

  @LocksimTest(scripts = "testing/schema.sql", builders = Seed.class)
  static class Isolated {
    @BeforeEach
    void insert(Connection connection) throws SQLException {
      run(connection, "INSERT INTO t VALUES (3)");
    }

    @RepeatedTest(40)
    void hasItsOwnRows(DataSource dataSource, @JdbcUrl String url, TestDatabase database)
        throws SQLException {
      try (Connection byUrl = DriverManager.getConnection(url);
          Connection bySource = dataSource.getConnection()) {
        run(byUrl, "INSERT INTO t VALUES (4)");
        run(bySource, "DELETE FROM t WHERE id = 1");
      }
      assertThat(database.actor("reader").execute("SELECT id FROM t").rows())
          .containsExactly(List.of(2), List.of(3), List.of(4));
    }

    @Nested
    class Inner {
      @Test
      void inheritsTheSchema(TestDatabase database) {
        assertThat(database.actor("reader").execute("SELECT id FROM t").rows()).hasSize(3);
      }

      @Test
      @LocksimTest(scripts = "testing/schema.sql", options = "sessionVariables=lock_wait_timeout=9")
      void hasASchemaOfItsOwn(TestDatabase database) {
        assertThat(
                database
                    .actor("reader")
                    .execute("SELECT id FROM t WHERE @@lock_wait_timeout = 9")
                    .rows())
            .hasSize(2);
      }
    }
  }

  @LocksimTest(scripts = "testing/schema.sql")
  static class Leaky {
    @Test
    void forgetsToCommit(Connection connection) throws SQLException {
      connection.setAutoCommit(false);
      run(connection, "UPDATE t SET id = 7");
    }
  }

  @LocksimTest(scripts = "testing/absent.sql")
  static class WithoutScript {
    @Test
    void neverRuns(Connection connection) {
      assertThat(connection).isNull();
    }
  }

  @LocksimTest
  static class TooEarly {
    @BeforeAll
    static void asks(DataSource dataSource) {
      assertThat(dataSource).isNull();
    }

    @Test
    void neverRuns(Connection connection) {
      assertThat(connection).isNull();
    }
  }

  @Test
  void parallelTestsEachStartFromTheSchemaThatWasBuiltOnce() {
    EngineExecutionResults results = execute(Isolated.class);
    assertThat(failuresOf(results)).isEmpty();
    assertThat(results.testEvents().succeeded().count()).isEqualTo(42);
    assertThat(BUILDS).hasValue(1);
  }

  @Test
  void anOpenTransactionFailsTheTest() {
    assertThat(failuresOf(execute(Leaky.class)))
        .singleElement()
        .asString()
        .contains("Its last statement was: UPDATE t SET id = 7");
  }

  @Test
  void aMissingScriptIsNamed() {
    assertThat(failuresOf(execute(WithoutScript.class)))
        .singleElement()
        .asString()
        .contains("Cannot build the test's schema", "absent.sql");
  }

  @Test
  void thereIsNoDatabaseBeforeATest() {
    assertThat(failuresOf(execute(TooEarly.class)))
        .singleElement()
        .asString()
        .contains("Each test has its own database");
  }

  private static EngineExecutionResults execute(Class<?> tests) {
    return EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(tests))
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
        .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
        .configurationParameter("junit.jupiter.execution.parallel.config.dynamic.factor", "3")
        .execute();
  }

  private static List<Throwable> failuresOf(EngineExecutionResults results) {
    return results.allEvents().failed().stream()
        .map(
            event ->
                event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow())
        .toList();
  }

  private static void run(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
