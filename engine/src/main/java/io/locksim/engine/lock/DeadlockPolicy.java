package io.locksim.engine.lock;

/** What is done about waits that might never end. */
public enum DeadlockPolicy {
  /** MySQL's way: find the cycle and roll back its lightest member. */
  DETECT,
  /** Do nothing; {@code innodb_lock_wait_timeout} ends the wait. */
  TIMEOUT,
  /** A transaction waits only for younger ones; otherwise it is rolled back. */
  WAIT_DIE,
  /** A transaction waits only for older ones; a younger one in its way is rolled back. */
  WOUND_WAIT
}
