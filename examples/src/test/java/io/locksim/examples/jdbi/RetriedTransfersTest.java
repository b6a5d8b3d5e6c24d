package io.locksim.examples.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

final class RetriedTransfersTest {
  @Test
  void bothTransfersGoThroughAndTheDeadlockIsExplained() throws Exception {
    Logger deadlocks = (Logger) LoggerFactory.getLogger("io.locksim.deadlocks");
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    deadlocks.setLevel(Level.WARN);
    deadlocks.addAppender(log);
    try {
      assertThat(new RetriedTransfers("jdbc:locksim:mem:retried-transfers").run())
          .containsExactly(75, 125);
    } finally {
      deadlocks.detachAppender(log);
      deadlocks.setLevel(null);
    }
    assertThat(log.list.get(0).getFormattedMessage()).contains("account.PRIMARY", "UPDATE account");
  }
}
