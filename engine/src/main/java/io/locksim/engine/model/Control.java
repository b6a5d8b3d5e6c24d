package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement about transactions, locks or connections. */
public sealed interface Control extends Command {
  /** BEGIN or START TRANSACTION; {@code readOnly} is null if unstated. */
  record Begin(boolean consistentSnapshot, @Nullable Boolean readOnly) implements Control {}

  /** COMMIT or ROLLBACK. */
  record End(boolean commit, boolean chain, boolean release) implements Control {}

  record Savepoint(String name) implements Control {}

  record RollbackTo(String name) implements Control {}

  record ReleaseSavepoint(String name) implements Control {}

  record LockTables(List<TableLock> tables) implements Control {}

  record TableLock(TableName table, String alias, boolean write) {}

  record UnlockTables() implements Control {}

  /** FLUSH TABLES; no tables means all. */
  record FlushTables(List<TableName> tables, boolean withReadLock) implements Control {}

  record Kill(Expr connectionId, boolean queryOnly) implements Control {}

  record Use(String database) implements Control {}

  record Do(List<Expr> expressions) implements Control {}

  record Shutdown() implements Control {}
}
