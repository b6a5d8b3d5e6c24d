package io.locksim.engine.variable;

import static io.locksim.engine.variable.Domains.Whole.UNLIMITED;
import static io.locksim.engine.variable.Domains.Whole.UNSIGNED_INT;
import static io.locksim.engine.variable.SystemVariable.Scope.BOTH;
import static io.locksim.engine.variable.SystemVariable.Scope.GLOBAL;
import static io.locksim.engine.variable.SystemVariable.Scope.SESSION;

import io.locksim.engine.value.Collation;
import io.locksim.engine.variable.Domains.Choice;
import io.locksim.engine.variable.Domains.Whole;
import io.locksim.engine.variable.SystemVariable.Access;
import io.locksim.engine.variable.SystemVariable.Scope;
import java.util.List;

/**
 * The variables that no plain statement reads. This class loads when one of them is first named.
 */
public final class OtherVariables {
  static final Registry REGISTRY = new Registry(SystemVariables.HONOURED.nextSlot());

  private static final long YEAR = 31_536_000;
  private static final long KIB = 1024;
  private static final long MIB = 1024 * KIB;
  private static final Domain<Long> ANY_NUMBER = new Whole(0, UNLIMITED);
  private static final Domain<String> TEXT = new Domains.Text(false);
  private static final Domain<String> TEXT_OR_NULL = new Domains.Text(true);
  private static final String OPTIMIZER_SWITCHES =
      "index_merge=on,index_merge_union=on,index_merge_sort_union=on,"
          + "index_merge_intersection=on,engine_condition_pushdown=on,index_condition_pushdown=on,"
          + "mrr=on,mrr_cost_based=on,block_nested_loop=on,batched_key_access=off,materialization=on,"
          + "semijoin=on,loosescan=on,firstmatch=on,duplicateweedout=on,"
          + "subquery_materialization_cost_based=on,use_index_extensions=on,"
          + "condition_fanout_filter=on,derived_merge=on,use_invisible_indexes=off,skip_scan=on,"
          + "hash_join=on,subquery_to_derived=off,prefer_ordering_index=on,hypergraph_optimizer=off,"
          + "derived_condition_pushdown=on";

  // Windows on the state of the session, which holds their values itself.
  public static final SystemVariable<Long> WARNING_COUNT =
      readOnly("warning_count", SESSION, ANY_NUMBER, 0L);
  public static final SystemVariable<Long> ERROR_COUNT =
      readOnly("error_count", SESSION, ANY_NUMBER, 0L);
  public static final SystemVariable<Long> LAST_INSERT_ID =
      inert("last_insert_id", SESSION, ANY_NUMBER, 0L);

  public static final SystemVariable<Long> PSEUDO_THREAD_ID =
      fixed("pseudo_thread_id", SESSION, ANY_NUMBER, 0L);
  public static final SystemVariable<Collation> COLLATION_DATABASE =
      fixed("collation_database", BOTH, CollationDomain.BY_NAME, Collation.DEFAULT);

  // Text passes to and from the driver as Java strings, so nothing is ever encoded in these two.
  public static final SystemVariable<Collation> CHARACTER_SET_CLIENT =
      inert("character_set_client", BOTH, CollationDomain.BY_CHARSET, Collation.DEFAULT);
  public static final SystemVariable<String> CHARACTER_SET_RESULTS =
      inert(
          "character_set_results",
          BOTH,
          new CollationDomain.OptionalCharset(),
          Collation.DEFAULT.charsetName());

  public static final SystemVariable<Boolean> SQL_LOG_BIN =
      inert("sql_log_bin", SESSION, Domains.SWITCH, true);

  static {
    REGISTRY.add(LAST_INSERT_ID.alias("identity", ANY_NUMBER));
    REGISTRY.add(COLLATION_DATABASE.alias("character_set_database", CollationDomain.BY_CHARSET));
    defineFacts();
    defineFixed();
    defineNetwork();
    defineLogs();
    defineTuning();
  }

  private OtherVariables() {}

  /** What MySQL takes from its build and its command line. */
  private static void defineFacts() {
    fact("version", SystemVariables.SERVER_VERSION);
    fact("innodb_version", SystemVariables.SERVER_VERSION);
    fact("version_comment", "locksim");
    fact("version_compile_os", "Java");
    fact("version_compile_machine", "JVM");
    fact("license", "");
    fact("hostname", "localhost");
    fact("server_uuid", "00000000-0000-0000-0000-000000000000");
    fact("system_time_zone", "UTC");
    fact("character_set_system", "utf8mb3");
    fact("thread_handling", "one-thread-per-connection");
    fact("have_query_cache", "NO");
    fact("have_geometry", "NO");
    fact("have_openssl", "DISABLED");
    fact("have_ssl", "DISABLED");
    fact("have_statement_timeout", "YES");
    fact("have_profiling", "NO");
    fact("default_authentication_plugin", "caching_sha2_password");
    fact("innodb_flush_method", "fsync");
    fact("gtid_executed", "");
    fact("disabled_storage_engines", "");
    for (String path : List.of("basedir", "datadir", "socket", "tmpdir", "secure_file_priv"))
      readOnly(path, GLOBAL, TEXT_OR_NULL, "");
    readOnly("external_user", SESSION, TEXT_OR_NULL, "");
    readOnly("proxy_user", SESSION, TEXT_OR_NULL, "");
    fact("port", 0);
    fact("protocol_version", 10);
    fact("lower_case_table_names", 0);
    fact("innodb_autoinc_lock_mode", 2);
    fact("innodb_page_size", 16 * KIB);
    fact("innodb_log_file_size", 48 * MIB);
    fact("ft_min_word_len", 4);
    fact("innodb_ft_min_token_size", 3);
    fact("innodb_force_recovery", 0);
    fact("lower_case_file_system", false);
    fact("innodb_read_only", false);
    fact("innodb_rollback_on_timeout", false);
    fact("log_bin", false);
    fact("performance_schema", true);
    fact("skip_networking", true);
    fact("skip_name_resolve", false);
  }

  private static void defineFixed() {
    fixed("character_set_filesystem", BOTH, CollationDomain.BY_CHARSET, Collation.BINARY);
    fixed("default_collation_for_utf8mb4", BOTH, CollationDomain.BY_NAME, Collation.DEFAULT);
    fixed("completion_type", BOTH, Choice.of("NO_CHAIN", "CHAIN", "RELEASE"), "NO_CHAIN");
    fixed("concurrent_insert", GLOBAL, Choice.of("NEVER", "AUTO", "ALWAYS"), "AUTO");
    fixed("binlog_format", BOTH, Choice.of("MIXED", "STATEMENT", "ROW"), "ROW");
    fixed("gtid_mode", GLOBAL, Choice.of("OFF", "OFF_PERMISSIVE", "ON_PERMISSIVE", "ON"), "OFF");
    fixed("enforce_gtid_consistency", GLOBAL, Choice.of("OFF", "ON", "WARN"), "OFF");
    fixed("updatable_views_with_limit", BOTH, Choice.of("NO", "YES"), "YES");

    fixed(
        "optimizer_trace",
        BOTH,
        new Domains.Flags("enabled=off,one_line=off"),
        "enabled=off,one_line=off");
    fixed("lc_messages", BOTH, TEXT, "en_US");
    fixed("lc_time_names", BOTH, TEXT, "en_US");
    fixed("init_connect", GLOBAL, TEXT, "");

    fixed("max_join_size", BOTH, ANY_NUMBER, UNLIMITED);
    fixed("max_write_lock_count", GLOBAL, ANY_NUMBER, UNLIMITED);
    for (String name : List.of("read_only", "super_read_only", "offline_mode"))
      fixed(name, GLOBAL, Domains.SWITCH, false);
    for (String name :
        List.of(
            "low_priority_updates",
            "old_alter_table",
            "sql_auto_is_null",
            "sql_generate_invisible_primary_key",
            "show_create_table_verbosity",
            "default_table_encryption")) fixed(name, BOTH, Domains.SWITCH, false);
    for (String name :
        List.of(
            "explicit_defaults_for_timestamp",
            "sql_quote_show_create",
            "windowing_use_high_precision")) fixed(name, BOTH, Domains.SWITCH, true);
  }

  private static void defineNetwork() {
    inert("wait_timeout", BOTH, 28_800, 1, YEAR);
    inert("interactive_timeout", BOTH, 28_800, 1, YEAR);
    inert("connect_timeout", GLOBAL, 10, 2, YEAR);
    inert("net_read_timeout", BOTH, 30, 1, YEAR);
    inert("net_write_timeout", BOTH, 60, 1, YEAR);
    inert("net_retry_count", BOTH, 10, 1, UNLIMITED);
    inert("max_connections", GLOBAL, 151, 1, 100_000);
    inert("max_connect_errors", GLOBAL, 100, 1, UNLIMITED);
    inert("max_prepared_stmt_count", GLOBAL, 16_382, 0, 4 * MIB);
    inert("thread_cache_size", GLOBAL, 9, 0, 16 * KIB);
    REGISTRY.define(
        "net_buffer_length", BOTH, Access.SETTABLE_GLOBALLY, new Whole(KIB, MIB, KIB), 16 * KIB);
    REGISTRY.define(
        "max_user_connections", BOTH, Access.SETTABLE_GLOBALLY, new Whole(0, UNSIGNED_INT), 0L);
    inert("local_infile", GLOBAL, false);
    inert("require_secure_transport", GLOBAL, false);
    inert("session_track_schema", BOTH, true);
    inert("session_track_state_change", BOTH, false);
    inert("session_track_gtids", BOTH, Choice.of("OFF", "OWN_GTID", "ALL_GTIDS"), "OFF");
    inert(
        "session_track_transaction_info",
        BOTH,
        Choice.of("OFF", "STATE", "CHARACTERISTICS"),
        "OFF");
    inert(
        "session_track_system_variables",
        BOTH,
        TEXT_OR_NULL,
        "time_zone,autocommit,character_set_client,character_set_results,character_set_connection");
  }

  private static void defineLogs() {
    inert("server_id", GLOBAL, 1, 0, UNSIGNED_INT);
    inert("sync_binlog", GLOBAL, 1, 0, UNSIGNED_INT);
    inert("binlog_expire_logs_seconds", GLOBAL, 2_592_000, 0, UNSIGNED_INT);
    inert("log_error_verbosity", GLOBAL, 2, 1, 3);
    inert("binlog_row_image", BOTH, Choice.of("MINIMAL", "NOBLOB", "FULL"), "FULL");
    inert("gtid_purged", GLOBAL, TEXT, "");
    inert("gtid_next", SESSION, TEXT, "AUTOMATIC");
    inert("log_output", GLOBAL, TEXT, "FILE");
    inert("long_query_time", BOTH, new Domains.Seconds(YEAR, false), 10_000_000L);
    inert("event_scheduler", GLOBAL, Choice.of("OFF", "ON"), "ON");
    for (String name :
        List.of(
            "general_log",
            "slow_query_log",
            "log_queries_not_using_indexes",
            "log_bin_trust_function_creators",
            "innodb_status_output")) inert(name, GLOBAL, false);
    for (String name : List.of("sql_log_off", "sql_warnings", "profiling"))
      inert(name, BOTH, false);
  }

  private static void defineTuning() {
    // MySQL, too, is free to check unique keys when this is off.
    inert("unique_checks", BOTH, true);
    // These switch off what the planner never does, or what changes no result and no lock here.
    inert(
        "optimizer_switch",
        BOTH,
        new Domains.Flags(
            OPTIMIZER_SWITCHES,
            "index_merge_intersection",
            "engine_condition_pushdown",
            "mrr",
            "block_nested_loop",
            "loosescan",
            "duplicateweedout",
            "condition_fanout_filter",
            "skip_scan",
            "hash_join",
            "derived_condition_pushdown"),
        OPTIMIZER_SWITCHES);
    inert("internal_tmp_mem_storage_engine", BOTH, Choice.of("MEMORY", "TempTable"), "TempTable");
    inert("temptable_max_ram", GLOBAL, 1024 * MIB, 2 * MIB, UNLIMITED);
    inert("max_length_for_sort_data", BOTH, 4 * KIB, 4, 8 * MIB);
    inert("innodb_redo_log_capacity", GLOBAL, 100 * MIB, 8 * MIB, 128 * KIB * MIB);
    inert("innodb_online_alter_log_max_size", GLOBAL, 128 * MIB, 64 * KIB, UNLIMITED);
    inert("innodb_stats_persistent_sample_pages", GLOBAL, 20, 1, UNLIMITED);
    inert("innodb_strict_mode", BOTH, true);
    inert("sql_big_selects", BOTH, true);
    inert("sql_buffer_result", BOTH, false);
    inert("big_tables", BOTH, false);
    inert("show_gipk_in_create_table_and_information_schema", BOTH, true);
    inert("innodb_adaptive_hash_index", GLOBAL, true);
    inert("innodb_file_per_table", GLOBAL, true);
    inert("innodb_stats_auto_recalc", GLOBAL, true);
    inert("innodb_stats_persistent", GLOBAL, true);
    inert("innodb_stats_on_metadata", GLOBAL, false);
    inert(
        "innodb_default_row_format",
        GLOBAL,
        Choice.of("redundant", "compact", "dynamic"),
        "dynamic");
    inert("innodb_buffer_pool_size", GLOBAL, 128 * MIB, 5 * MIB, Long.MAX_VALUE);
    inert("innodb_log_buffer_size", GLOBAL, 16 * MIB, 256 * KIB, UNSIGNED_INT);
    inert("innodb_io_capacity", GLOBAL, 200, 100, UNLIMITED);
    inert("innodb_thread_concurrency", GLOBAL, 0, 0, 1000);
    inert("innodb_fast_shutdown", GLOBAL, 1, 0, 2);
    inert("innodb_parallel_read_threads", BOTH, 4, 1, 256);
    inert("information_schema_stats_expiry", BOTH, 86_400, 0, YEAR);
    inert("eq_range_index_dive_limit", BOTH, 200, 0, UNSIGNED_INT);
    inert("optimizer_prune_level", BOTH, 1, 0, 1);
    inert("optimizer_search_depth", BOTH, 62, 0, 62);
    inert("range_optimizer_max_mem_size", BOTH, 8 * MIB, 0, UNLIMITED);
    inert("max_seeks_for_key", BOTH, UNLIMITED, 1, UNLIMITED);
    inert("max_sort_length", BOTH, KIB, 4, 8 * MIB);
    inert("max_sp_recursion_depth", BOTH, 0, 0, 255);
    inert("max_heap_table_size", BOTH, 16 * MIB, 16 * KIB, UNLIMITED);
    inert("tmp_table_size", BOTH, 16 * MIB, KIB, UNLIMITED);
    inert("sort_buffer_size", BOTH, 256 * KIB, 32 * KIB, UNLIMITED);
    inert("join_buffer_size", BOTH, 256 * KIB, 128, UNLIMITED);
    inert("read_buffer_size", BOTH, 128 * KIB, 8 * KIB, Integer.MAX_VALUE);
    inert("read_rnd_buffer_size", BOTH, 256 * KIB, 1, Integer.MAX_VALUE);
    inert("bulk_insert_buffer_size", BOTH, 8 * MIB, 0, UNLIMITED);
    inert("key_buffer_size", GLOBAL, 8 * MIB, 0, UNLIMITED);
    inert("table_open_cache", GLOBAL, 4000, 1, 512 * KIB);
    inert("table_definition_cache", GLOBAL, 2000, 400, 512 * KIB);
  }

  private static void fact(String name, String value) {
    readOnly(name, GLOBAL, TEXT, value);
  }

  private static void fact(String name, long value) {
    readOnly(name, GLOBAL, ANY_NUMBER, value);
  }

  private static void fact(String name, boolean value) {
    readOnly(name, GLOBAL, Domains.SWITCH, value);
  }

  private static <T> SystemVariable<T> readOnly(
      String name, Scope scope, Domain<T> domain, T value) {
    return REGISTRY.define(name, scope, Access.READ_ONLY, domain, value);
  }

  private static <T> SystemVariable<T> fixed(String name, Scope scope, Domain<T> domain, T value) {
    return REGISTRY.define(name, scope, Access.FIXED, domain, value);
  }

  private static void inert(String name, Scope scope, boolean initial) {
    inert(name, scope, Domains.SWITCH, initial);
  }

  private static void inert(String name, Scope scope, long initial, long least, long most) {
    inert(name, scope, new Whole(least, most), initial);
  }

  private static <T> SystemVariable<T> inert(
      String name, Scope scope, Domain<T> domain, T initial) {
    return REGISTRY.define(name, scope, Access.SETTABLE, domain, initial);
  }
}
