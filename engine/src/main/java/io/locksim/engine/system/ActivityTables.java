package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The system tables about connections, transactions and locks. */
final class ActivityTables {
  private ActivityTables() {}

  static @Nullable VirtualTable find(String schema, String name) {
    boolean ignoresCase = schema.equalsIgnoreCase("information_schema");
    return switch (ignoresCase
        ? "information_schema." + name.toUpperCase(Locale.ROOT)
        : schema + "." + name) {
      case "performance_schema.data_locks" -> LockTables.dataLocks();
      case "performance_schema.data_lock_waits" -> LockTables.dataLockWaits();
      case "performance_schema.metadata_locks" -> LockTables.metadataLocks();
      case "performance_schema.threads" -> Processes.threads();
      case "performance_schema.processlist", "information_schema.PROCESSLIST" ->
          Processes.processList();
      default -> null;
    };
  }
}
