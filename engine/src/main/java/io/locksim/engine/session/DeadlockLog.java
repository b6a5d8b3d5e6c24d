package io.locksim.engine.session;

import io.locksim.engine.lock.Deadlock;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.variable.Variables;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Keeps the latest deadlock, and logs each one if {@code innodb_print_all_deadlocks} is on.
 * Thread-safe.
 */
public final class DeadlockLog implements Consumer<Deadlock> {
  private static final String LOGGER = "io.locksim.deadlocks";

  private final Variables globals;
  private volatile @Nullable Deadlock latest;

  DeadlockLog(Variables globals) {
    this.globals = globals;
  }

  public @Nullable Deadlock latest() {
    return latest;
  }

  @Override
  public void accept(Deadlock deadlock) {
    latest = deadlock;
    // The logger is looked up here so that an instance that never logs never starts SLF4J.
    if (globals.get(SystemVariables.INNODB_PRINT_ALL_DEADLOCKS))
      LoggerFactory.getLogger(LOGGER).warn("Deadlock:\n{}", deadlock.explain());
  }
}
