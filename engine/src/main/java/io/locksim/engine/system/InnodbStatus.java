package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.error.SqlError;

/** SHOW ENGINE INNODB STATUS. */
final class InnodbStatus {
  private InnodbStatus() {}

  static VirtualTable table() {
    throw SqlError.unsupported("SHOW ENGINE INNODB STATUS");
  }
}
