package io.locksim.testing.internal.run;

import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import io.locksim.engine.wait.Wait;
import org.jspecify.annotations.Nullable;

/** One task in one schedule. The fields belong to the holder of the baton. */
final class Lane {
  final Run run;
  final int index;
  final Task task;
  final Worker worker;

  /** The connection that it used last. */
  @Nullable Session session;

  /** Its statement, while that is under way. */
  @Nullable Request statement;

  /** What it is paused in, until it runs again. */
  @Nullable Wait wait;

  /** What NOW() is in its statement; 0 until that asks. */
  long statementMicros;

  boolean inStatement;

  /** Whether another has run since it came to its present switch point. */
  boolean overtaken;

  boolean done;
  @Nullable Object result;
  @Nullable Throwable failure;

  Lane(Run run, int index, Task task, Worker worker) {
    this.run = run;
    this.index = index;
    this.task = task;
    this.worker = worker;
  }

  boolean canRun() {
    return !done && (wait == null || !wait.isPending() || wait.actor().isInterrupted());
  }

  void perform() {
    try {
      result = task.body().call();
    } catch (Throwable thrown) { // a failed assertion in a task is a finding like any exception
      failure = thrown;
    }
    done = true;
    run.ended(this);
  }
}
