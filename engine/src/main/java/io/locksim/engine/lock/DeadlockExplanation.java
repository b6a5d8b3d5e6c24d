package io.locksim.engine.lock;

import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SqlError;
import org.jspecify.annotations.Nullable;

/** The cause of error 1213: its message tells the cycle in plain sentences. */
public final class DeadlockExplanation extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Deadlock deadlock;

  /** For a cycle of row locks. */
  public DeadlockExplanation(Deadlock deadlock) {
    super(deadlock.explain(), null, false, false);
    this.deadlock = deadlock;
  }

  /** For a cycle of metadata locks. */
  public DeadlockExplanation(String explanation) {
    super(explanation, null, false, false);
    deadlock = null;
  }

  /** Null for a cycle of metadata locks. */
  public @Nullable Deadlock deadlock() {
    return deadlock;
  }

  public SqlError toError(ErrorCode code) {
    return new SqlError(code, code.message(), this);
  }
}
