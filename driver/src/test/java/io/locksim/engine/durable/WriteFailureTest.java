package io.locksim.engine.durable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.locksim.engine.Client;
import io.locksim.engine.error.SqlError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** A disk that is full for a moment, at each write and force in turn. */
class WriteFailureTest {
  private static final Workload WORKLOAD = new Workload(2, 12);

  private final Logger logger = (Logger) LoggerFactory.getLogger("io.locksim.storage");
  private final ListAppender<ILoggingEvent> warnings = new ListAppender<>();

  @BeforeEach
  void collectWarnings() {
    warnings.start();
    logger.addAppender(warnings);
    logger.setAdditive(false);
  }

  @AfterEach
  void stopCollecting() {
    logger.detachAppender(warnings);
    logger.setAdditive(true);
  }

  @Test
  void aFailedCommitIsNotKeptAndNothingAcknowledgedIsLost() {
    Set<String> failures = new TreeSet<>();
    for (int operation = 0; runFailingAt(operation, failures); operation++)
      assertThat(operation).isLessThan(1000);
    assertThat(failures)
        .contains(
            "read-only after write",
            "read-only after force",
            "read-only after rename",
            "went on after write",
            "went on after rename");
    assertThat(warnings.list)
        .extracting(ILoggingEvent::getFormattedMessage)
        .contains("Could not write a checkpoint in folder/");
  }

  /** Returns false if the workload has fewer operations than that. */
  private static boolean runFailingAt(int operation, Set<String> failures) {
    FaultyFolder folder = new FaultyFolder();
    List<String> actions = new ArrayList<>();
    int done = 0;
    try (TestInstance instance = TestInstance.open(folder, 2000)) {
      folder.watch(
          (action, file) -> {
            actions.add(action);
            if (actions.size() == operation + 1) throw new IOException("No space left on device");
          });
      try {
        for (; done < WORKLOAD.steps.size(); done++) {
          instance.run(WORKLOAD.steps.get(done));
          instance.doBackgroundWork();
        }
        if (actions.size() > operation) failures.add("went on after " + actions.get(operation));
      } catch (SqlError error) {
        assertThat(error).hasMessageContainingAll("folder/redo-", "No space left on device");
        assertThatThrownBy(() -> instance.run("CREATE TABLE later (a INT)"))
            .hasMessage(error.getMessage());
        failures.add("read-only after " + actions.get(operation));
      }
      assertThat(Workload.stateOf(instance)).isEqualTo(WORKLOAD.states.get(done));
    }
    try (TestInstance reopened =
        TestInstance.open(folder.afterPowerFailure(new Random(operation)))) {
      assertThat(Workload.stateOf(reopened)).isEqualTo(WORKLOAD.states.get(done));
      reopened.run("CREATE TABLE later (a INT)");
    }
    return actions.size() > operation;
  }

  @Test
  void readsGoOnAndOpenTransactionsCannotCommit() {
    FaultyFolder folder = new FaultyFolder();
    try (TestInstance instance = TestInstance.open(folder)) {
      instance.run("CREATE TABLE t (a INT PRIMARY KEY); INSERT INTO t VALUES (1)");
      Client other = instance.connect();
      TestInstance.run(other, "BEGIN");
      TestInstance.run(other, "INSERT INTO t VALUES (2)");
      folder.watch(
          (action, file) -> {
            throw new IOException("Input/output error");
          });
      assertThatThrownBy(() -> instance.run("INSERT INTO t VALUES (3)"))
          .hasMessageContaining("Input/output error");
      folder.watch((action, file) -> {});
      assertThatThrownBy(() -> TestInstance.run(other, "COMMIT")).hasMessageContaining("read-only");
      assertThatThrownBy(() -> instance.run("DELETE FROM t")).hasMessageContaining("read-only");
      assertThat(instance.values("SELECT a FROM t")).containsExactly("1");
    }
  }
}
