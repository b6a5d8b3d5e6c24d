package io.locksim.testing.internal.run;

/** What can go wrong in a schedule. One that comes earlier here often causes the later ones. */
public enum Problem {
  DEADLOCK,
  TIMEOUT,
  EXCEPTION,
  OPEN_TRANSACTION,
  BROKEN_INVARIANT,
  ANOMALY
}
