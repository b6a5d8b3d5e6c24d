package io.locksim.engine.txn;

import io.locksim.engine.lock.Origin;
import io.locksim.engine.wait.Actor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A session as the transaction system sees it. Its own thread writes the fields; purge and the
 * diagnostic tables read them.
 */
public final class Participant {
  static final long NO_VIEW = Long.MAX_VALUE;

  final Actor actor;
  final Supplier<Origin> statement;

  /** The commit number of its open read view, which holds purge back. */
  volatile long viewNumber = NO_VIEW;

  volatile @Nullable Transaction current;

  /** The age of a transaction that lost a deadlock, which its retry takes over; else 0. */
  long retryAge;

  Participant(Actor actor, Supplier<Origin> statement) {
    this.actor = actor;
    this.statement = statement;
  }

  /** Its transaction, from the first use of a table until the commit or rollback. */
  public @Nullable Transaction current() {
    return current;
  }
}
