package io.locksim.engine.mdl;

/** When a metadata lock ends. */
public enum LockDuration {
  STATEMENT,
  TRANSACTION,
  EXPLICIT
}
