package io.locksim.engine.variable;

import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.schema.StorageEngine;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.variable.Domains.Whole;
import io.locksim.engine.variable.SystemVariable.Access;
import io.locksim.engine.variable.SystemVariable.Scope;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The system variables that the engine honours, and the way to find any variable by its name. */
public final class SystemVariables {
  /** The version of MySQL that locksim says it is. */
  public static final String SERVER_VERSION = "8.0.31";

  static final Registry HONOURED = new Registry(0);

  // Transactions and locks.
  public static final SystemVariable<Boolean> AUTOCOMMIT = flag("autocommit", Scope.BOTH, true);
  public static final SystemVariable<Boolean> TRANSACTION_READ_ONLY =
      flag("transaction_read_only", Scope.BOTH, false);
  public static final SystemVariable<Isolation> TRANSACTION_ISOLATION =
      define(
          "transaction_isolation",
          Scope.BOTH,
          new Domains.Choice<>(
              List.of(
                  Isolation.READ_UNCOMMITTED,
                  Isolation.READ_COMMITTED,
                  Isolation.REPEATABLE_READ,
                  Isolation.SERIALIZABLE),
              List.of("READ-UNCOMMITTED", "READ-COMMITTED", "REPEATABLE-READ", "SERIALIZABLE")),
          Isolation.REPEATABLE_READ);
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

  // The meaning of statements.
  public static final SystemVariable<SqlModes> SQL_MODE =
      define("sql_mode", Scope.BOTH, new SqlModeDomain(), SqlModes.DEFAULT);
  public static final SystemVariable<ZoneId> TIME_ZONE =
      define("time_zone", Scope.BOTH, new TimeZoneDomain(), ZoneOffset.UTC);

  /** The collation of string literals and parameters. */
  public static final SystemVariable<Collation> COLLATION_CONNECTION = collation("connection");

  public static final SystemVariable<Boolean> SQL_SAFE_UPDATES =
      flag("sql_safe_updates", Scope.BOTH, false);
  public static final SystemVariable<Boolean> FOREIGN_KEY_CHECKS =
      flag("foreign_key_checks", Scope.BOTH, true);
  public static final SystemVariable<Long> AUTO_INCREMENT_INCREMENT =
      whole("auto_increment_increment", Scope.BOTH, 1, 1, 65_535);
  public static final SystemVariable<Long> AUTO_INCREMENT_OFFSET =
      whole("auto_increment_offset", Scope.BOTH, 1, 1, 65_535);

  /** The next AUTO_INCREMENT value, whatever the table's counter says; 0 if there is none. */
  public static final SystemVariable<Long> INSERT_ID =
      whole("insert_id", Scope.SESSION, 0, 0, Whole.UNLIMITED);

  public static final SystemVariable<Long> DIV_PRECISION_INCREMENT =
      whole("div_precision_increment", Scope.BOTH, 4, 0, 30);
  public static final SystemVariable<Long> DEFAULT_WEEK_FORMAT =
      whole("default_week_format", Scope.BOTH, 0, 0, 7);
  public static final SystemVariable<String> BLOCK_ENCRYPTION_MODE =
      define(
          "block_encryption_mode",
          Scope.BOTH,
          Domains.Choice.of(
              "aes-128-ecb",
              "aes-192-ecb",
              "aes-256-ecb",
              "aes-128-cbc",
              "aes-192-cbc",
              "aes-256-cbc",
              "aes-128-cfb1",
              "aes-192-cfb1",
              "aes-256-cfb1",
              "aes-128-cfb8",
              "aes-192-cfb8",
              "aes-256-cfb8",
              "aes-128-cfb128",
              "aes-192-cfb128",
              "aes-256-cfb128",
              "aes-128-ofb",
              "aes-192-ofb",
              "aes-256-ofb"),
          "aes-128-ecb");

  /**
   * What the session's clock has been stopped at, in microseconds since the epoch; 0 if it runs.
   */
  public static final SystemVariable<Long> TIMESTAMP =
      define("timestamp", Scope.SESSION, new Domains.Seconds(Integer.MAX_VALUE, true), 0L);

  // Definitions.
  public static final SystemVariable<Collation> COLLATION_SERVER = collation("server");
  public static final SystemVariable<StorageEngine> DEFAULT_STORAGE_ENGINE =
      define("default_storage_engine", Scope.BOTH, new Domains.Engine(), StorageEngine.INNODB);
  public static final SystemVariable<StorageEngine> DEFAULT_TMP_STORAGE_ENGINE =
      define("default_tmp_storage_engine", Scope.BOTH, new Domains.Engine(), StorageEngine.INNODB);
  public static final SystemVariable<Boolean> SQL_REQUIRE_PRIMARY_KEY =
      flag("sql_require_primary_key", Scope.BOTH, false);

  // Limits. Those that reach 2^64 - 1 are unsigned, so -1 is the greatest.
  public static final SystemVariable<Long> CTE_MAX_RECURSION_DEPTH =
      whole("cte_max_recursion_depth", Scope.BOTH, 1000, 0, Whole.UNSIGNED_INT);
  public static final SystemVariable<Long> GROUP_CONCAT_MAX_LEN =
      whole("group_concat_max_len", Scope.BOTH, 1024, 4, Long.MAX_VALUE);
  public static final SystemVariable<Long> MAX_ALLOWED_PACKET =
      HONOURED.define(
          "max_allowed_packet",
          Scope.BOTH,
          Access.SETTABLE_GLOBALLY,
          new Whole(1024, 1 << 30, 1024),
          64L << 20);
  public static final SystemVariable<Long> MAX_EXECUTION_TIME =
      whole("max_execution_time", Scope.BOTH, 0, 0, Whole.UNSIGNED_INT);
  public static final SystemVariable<Long> SQL_SELECT_LIMIT =
      whole("sql_select_limit", Scope.BOTH, Whole.UNLIMITED, 0, Whole.UNLIMITED);

  // Diagnostics.
  public static final SystemVariable<Boolean> SQL_NOTES = flag("sql_notes", Scope.BOTH, true);
  public static final SystemVariable<Long> MAX_ERROR_COUNT =
      whole("max_error_count", Scope.BOTH, 1024, 0, 65_535);

  private SystemVariables() {}

  public static SystemVariable<?> named(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    SystemVariable<?> variable = HONOURED.find(key);
    if (variable == null) variable = OtherVariables.REGISTRY.find(key);
    if (variable == null) throw VariableErrors.UNKNOWN_VARIABLE.error(name);
    return variable;
  }

  /** In the order of their names. */
  public static List<SystemVariable<?>> all() {
    List<SystemVariable<?>> all = new ArrayList<>(HONOURED.all());
    all.addAll(OtherVariables.REGISTRY.all());
    all.sort(Comparator.comparing(SystemVariable::name));
    return all;
  }

  private static SystemVariable<Boolean> flag(String name, Scope scope, boolean initial) {
    return define(name, scope, Domains.SWITCH, initial);
  }

  private static SystemVariable<Long> whole(
      String name, Scope scope, long initial, long least, long most) {
    return define(name, scope, new Whole(least, most), initial);
  }

  /** A collation and its character set are one value under two names. */
  private static SystemVariable<Collation> collation(String suffix) {
    SystemVariable<Collation> variable =
        define("collation_".concat(suffix), Scope.BOTH, CollationDomain.BY_NAME, Collation.DEFAULT);
    HONOURED.add(variable.alias("character_set_".concat(suffix), CollationDomain.BY_CHARSET));
    return variable;
  }

  private static <T> SystemVariable<T> define(
      String name, Scope scope, Domain<T> domain, T initial) {
    return HONOURED.define(name, scope, Access.SETTABLE, domain, initial);
  }
}
