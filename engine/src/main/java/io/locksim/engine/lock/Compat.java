package io.locksim.engine.lock;

/** The MySQL release whose locking is followed. */
public enum Compat {
  MYSQL_8_0,
  MYSQL_5_7
}
