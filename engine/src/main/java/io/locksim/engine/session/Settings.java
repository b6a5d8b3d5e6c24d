package io.locksim.engine.session;

import io.locksim.engine.lock.Compat;
import io.locksim.engine.lock.DeadlockPolicy;
import io.locksim.engine.model.Parser;
import io.locksim.engine.wait.Scheduler;

/**
 * What an instance is made with.
 *
 * @param pageCapacity the most records on a page. It changes no lock, so tests make it tiny.
 */
public record Settings(
    Compat compat,
    DeadlockPolicy deadlockPolicy,
    int pageCapacity,
    Scheduler scheduler,
    Parser parser) {
  public static final int DEFAULT_PAGE_CAPACITY = 256;
}
