package io.locksim.engine;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Applies the optimizer hints that concern a whole statement. For one thread, and one statement.
 */
final class StatementHints {
  /** The variables that MySQL lets a hint set. */
  private static final Set<String> SETTABLE =
      Set.of(
          "auto_increment_increment",
          "auto_increment_offset",
          "big_tables",
          "bulk_insert_buffer_size",
          "cte_max_recursion_depth",
          "default_tmp_storage_engine",
          "div_precision_increment",
          "eq_range_index_dive_limit",
          "foreign_key_checks",
          "group_concat_max_len",
          "internal_tmp_mem_storage_engine",
          "join_buffer_size",
          "lock_wait_timeout",
          "max_error_count",
          "max_execution_time",
          "max_heap_table_size",
          "max_join_size",
          "max_length_for_sort_data",
          "max_seeks_for_key",
          "max_sort_length",
          "optimizer_prune_level",
          "optimizer_search_depth",
          "optimizer_switch",
          "range_optimizer_max_mem_size",
          "read_buffer_size",
          "read_rnd_buffer_size",
          "sort_buffer_size",
          "sql_auto_is_null",
          "sql_big_selects",
          "sql_buffer_result",
          "sql_mode",
          "sql_require_primary_key",
          "sql_safe_updates",
          "sql_select_limit",
          "time_zone",
          "tmp_table_size",
          "unique_checks",
          "updatable_views_with_limit",
          "windowing_use_high_precision");

  private final Session session;

  /** What puts back each variable that was set, by its name. */
  private final Map<String, Runnable> restorers = new HashMap<>();

  StatementHints(Session session) {
    this.session = session;
  }

  /** The hints of a statement's outermost blocks. */
  static List<OptimizerHint> of(Command command) {
    if (command instanceof Query.Select select) return select.options().hints();
    if (command instanceof Dml.Insert insert) return insert.modifiers().hints();
    if (command instanceof Dml.Searched write) return write.modifiers().hints();
    if (command instanceof Query.With with) return of(with.body());
    if (command instanceof Query.Ordered ordered) return of(ordered.body());
    if (command instanceof Query.Into into) return of(into.body());
    if (!(command instanceof Query.SetOperation set)) return List.of();
    List<OptimizerHint> hints = new ArrayList<>();
    // A union of thousands of blocks leans to the left.
    Query rest = set;
    for (; rest instanceof Query.SetOperation more; rest = more.left())
      hints.addAll(of(more.right()));
    hints.addAll(0, of(rest));
    return hints;
  }

  /** {@code max_execution_time}, or the hint of that name. They apply to queries alone. */
  static void limitTime(Session session, List<OptimizerHint> hints) {
    long millis = session.get(SystemVariables.MAX_EXECUTION_TIME);
    for (int i = 0; i < hints.size(); i++) {
      if (hints.get(i).name().equals("MAX_EXECUTION_TIME"))
        millis = Long.parseLong(hints.get(i).arguments().get(0));
    }
    if (millis > 0) session.actor().limitStatement(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  /** Obeys each SET_VAR until {@link #restore}. One that is wrong is only a warning. */
  void setVariables(List<OptimizerHint> hints) {
    for (OptimizerHint hint : hints) {
      if (!hint.name().equals("SET_VAR")) continue;
      String name = hint.arguments().get(0);
      try {
        set(SystemVariables.named(name), hint.arguments().get(1));
      } catch (SqlError error) {
        if (error.is(SyntaxErrors.NOT_SUPPORTED)) throw error;
        if (error.is(VariableErrors.UNKNOWN_VARIABLE))
          session.warn(VariableErrors.UNKNOWN_IN_HINT, name);
        else session.diagnostics().add(Warning.Level.WARNING, error.code(), error.getMessage());
      }
    }
  }

  void restore() {
    restorers.values().forEach(Runnable::run);
  }

  private <T> void set(SystemVariable<T> variable, String text) {
    if (variable.is(SystemVariables.TIMESTAMP)) throw SqlError.unsupported("SET_VAR(timestamp)");
    if (!SETTABLE.contains(variable.name()))
      throw VariableErrors.NOT_FOR_HINT.error(variable.name());
    if (restorers.containsKey(variable.name())) return; // the first counts
    TypedValue given =
        text.matches("\\d{1,18}")
            ? new TypedValue(Long.valueOf(text), SqlType.BIGINT)
            : new TypedValue(text, SqlType.VARCHAR);
    T before = session.get(variable);
    session.variables().set(variable, variable.changed(before, given, session));
    restorers.put(variable.name(), () -> session.variables().set(variable, before));
  }
}
