package io.locksim.engine.ddl;

import io.locksim.engine.value.SqlType;

/** Temporary. */
final class Changes {
  private Changes() {}

  static boolean keepsValues(SqlType from, SqlType to) {
    return from.equals(to);
  }
}
