package io.locksim.testing.internal.run;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The thread of one task, for all the schedules of a search. */
final class Worker extends Thread {
  final Gate gate = new Gate(this);

  /** Its part in the present schedule. Set before the gate opens. */
  volatile @Nullable Lane lane;

  private volatile boolean retired;

  Worker(String task) {
    super("locksim-task-" + task);
    setDaemon(true);
  }

  @Override
  public void run() {
    while (!retired) {
      gate.pass();
      if (!retired) requireNonNull(lane).perform();
    }
  }

  /** Lets the thread go on from wherever it waits for the baton, and then end. */
  void retire() {
    retired = true;
    gate.open();
  }
}
