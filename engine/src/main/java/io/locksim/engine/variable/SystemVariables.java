package io.locksim.engine.variable;

import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.variable.SystemVariable.Scope;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Every system variable. The registry is filled while this class loads, and only read after. */
public final class SystemVariables {
  private static final Map<String, SystemVariable<?>> BY_NAME = new LinkedHashMap<>();

  public static final SystemVariable<Boolean> AUTOCOMMIT = flag("autocommit", Scope.BOTH, true);
  public static final SystemVariable<Boolean> FOREIGN_KEY_CHECKS =
      flag("foreign_key_checks", Scope.BOTH, true);
  public static final SystemVariable<Boolean> TRANSACTION_READ_ONLY =
      flag("transaction_read_only", Scope.BOTH, false);
  public static final SystemVariable<Isolation> TRANSACTION_ISOLATION =
      define("transaction_isolation", Scope.BOTH, new Domains.Level(), Isolation.REPEATABLE_READ);
  public static final SystemVariable<SqlModes> SQL_MODE =
      define("sql_mode", Scope.BOTH, new Domains.Modes(), SqlModes.DEFAULT);
  public static final SystemVariable<ZoneId> TIME_ZONE =
      define("time_zone", Scope.BOTH, new Domains.Zone(), ZoneOffset.UTC);
  public static final SystemVariable<Boolean> INNODB_DEADLOCK_DETECT =
      flag("innodb_deadlock_detect", Scope.GLOBAL, true);
  public static final SystemVariable<Boolean> INNODB_PRINT_ALL_DEADLOCKS =
      flag("innodb_print_all_deadlocks", Scope.GLOBAL, false);
  public static final SystemVariable<Boolean> INNODB_STATUS_OUTPUT_LOCKS =
      flag("innodb_status_output_locks", Scope.GLOBAL, false);
  public static final SystemVariable<Boolean> INNODB_TABLE_LOCKS =
      flag("innodb_table_locks", Scope.BOTH, true);
  public static final SystemVariable<Long> INNODB_FLUSH_LOG_AT_TRX_COMMIT =
      whole("innodb_flush_log_at_trx_commit", Scope.GLOBAL, 1, 0, 2);
  public static final SystemVariable<Long> INNODB_LOCK_WAIT_TIMEOUT =
      whole("innodb_lock_wait_timeout", Scope.BOTH, 50, 1, 1L << 30);
  public static final SystemVariable<Long> LOCK_WAIT_TIMEOUT =
      whole("lock_wait_timeout", Scope.BOTH, 31_536_000, 1, 31_536_000);
  public static final SystemVariable<Long> AUTO_INCREMENT_INCREMENT =
      whole("auto_increment_increment", Scope.BOTH, 1, 1, 65_535);
  public static final SystemVariable<Long> AUTO_INCREMENT_OFFSET =
      whole("auto_increment_offset", Scope.BOTH, 1, 1, 65_535);
  public static final SystemVariable<Long> CTE_MAX_RECURSION_DEPTH =
      whole("cte_max_recursion_depth", Scope.BOTH, 1000, 0, 0xFFFF_FFFFL);
  public static final SystemVariable<Long> GROUP_CONCAT_MAX_LEN =
      whole("group_concat_max_len", Scope.BOTH, 1024, 4, Long.MAX_VALUE);
  public static final SystemVariable<Long> MAX_ALLOWED_PACKET =
      whole("max_allowed_packet", Scope.BOTH, 64 << 20, 1024, 1 << 30);
  public static final SystemVariable<Long> MAX_EXECUTION_TIME =
      whole("max_execution_time", Scope.BOTH, 0, 0, 0xFFFF_FFFFL);
  public static final SystemVariable<Long> DIV_PRECISION_INCREMENT =
      whole("div_precision_increment", Scope.BOTH, 4, 0, 30);

  private SystemVariables() {}

  public static SystemVariable<?> named(String name) {
    SystemVariable<?> variable = BY_NAME.get(name.toLowerCase(Locale.ROOT));
    if (variable == null) throw VariableErrors.UNKNOWN_VARIABLE.error(name);
    return variable;
  }

  /** In the order of their slots. */
  public static Collection<SystemVariable<?>> all() {
    return Collections.unmodifiableCollection(BY_NAME.values());
  }

  private static SystemVariable<Boolean> flag(String name, Scope scope, boolean initial) {
    return define(name, scope, new Domains.Switch(), initial);
  }

  private static SystemVariable<Long> whole(
      String name, Scope scope, long initial, long least, long most) {
    return define(name, scope, new Domains.Whole(least, most), initial);
  }

  private static <T> SystemVariable<T> define(
      String name, Scope scope, SystemVariable.Domain<T> domain, T initial) {
    SystemVariable<T> variable = new SystemVariable<>(BY_NAME.size(), name, scope, domain, initial);
    BY_NAME.put(name, variable);
    return variable;
  }
}
