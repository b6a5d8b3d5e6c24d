package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.model.TableName;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The system tables about connections, transactions and locks. */
final class ActivityTables {
  private ActivityTables() {}

  static List<TableName> names() {
    return Stream.of(
            "performance_schema.data_locks",
            "performance_schema.data_lock_waits",
            "performance_schema.metadata_locks",
            "performance_schema.threads",
            "performance_schema.processlist",
            "information_schema.PROCESSLIST",
            "information_schema.INNODB_TRX",
            "sys.innodb_lock_waits",
            "sys.schema_table_lock_waits")
        .map(
            name ->
                new TableName(
                    name.substring(0, name.indexOf('.')), name.substring(name.indexOf('.') + 1)))
        .toList();
  }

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
      case "information_schema.INNODB_TRX" -> TransactionTables.transactions();
      case "sys.innodb_lock_waits", "sys.x$innodb_lock_waits" -> TransactionTables.rowLockWaits();
      case "sys.schema_table_lock_waits", "sys.x$schema_table_lock_waits" ->
          TransactionTables.metadataLockWaits();
      default -> null;
    };
  }
}
