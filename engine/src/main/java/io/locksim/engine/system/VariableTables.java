package io.locksim.engine.system;

import io.locksim.engine.bind.SystemVariableValue;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.wait.Wait;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tables of {@code performance_schema} that list variables. */
final class VariableTables {
  record Named(String name, String value) {}

  record UserVariable(long thread, String name, TypedValue value) {}

  private static final SqlType NAME = SqlType.varchar(64, Collation.DEFAULT);
  private static final SqlType VALUE = SqlType.varchar(1024, Collation.DEFAULT);

  private VariableTables() {}

  static List<String> names() {
    return List.of(
        "global_variables",
        "session_variables",
        "global_status",
        "session_status",
        "user_variables_by_thread");
  }

  static @Nullable VirtualTable find(String name) {
    return switch (name) {
      case "global_variables" -> variables(true);
      case "session_variables" -> variables(false);
      case "global_status", "session_status" -> status();
      case "user_variables_by_thread" -> userVariables();
      default -> null;
    };
  }

  static SystemTable<Named> variables(boolean global) {
    return pairs(
        session ->
            SystemVariables.all().stream()
                .filter(variable -> !global || variable.scope() != SystemVariable.Scope.SESSION)
                .map(
                    variable ->
                        new Named(
                            variable.name(), SystemVariableValue.text(variable, session, global)))
                .toList());
  }

  /** The status variables that mean something in an embedded server. All are global. */
  static SystemTable<Named> status() {
    return pairs(
        session -> {
          List<Session> sessions = List.copyOf(session.server().sessions());
          return List.of(
              count("Innodb_row_lock_current_waits", sessions, VariableTables::waitsForRow),
              new Named("Ssl_cipher", ""),
              new Named("Ssl_version", ""),
              count("Threads_connected", sessions, any -> true),
              count("Threads_running", sessions, Session::isRunning));
        });
  }

  private static boolean waitsForRow(Session session) {
    Wait wait = session.actor().pendingWait();
    return wait != null && wait.subject() == Wait.Subject.ROW_LOCK;
  }

  private static Named count(String name, List<Session> sessions, Predicate<Session> test) {
    return new Named(name, Long.toString(sessions.stream().filter(test).count()));
  }

  private static SystemTable<Named> pairs(Function<Session, List<Named>> rows) {
    return new SystemTable<>(rows)
        .column("VARIABLE_NAME", NAME, Named::name)
        .column("VARIABLE_VALUE", VALUE, Named::value);
  }

  private static VirtualTable userVariables() {
    return new SystemTable<>(VariableTables::userVariablesOfAll)
        .number("THREAD_ID", UserVariable::thread)
        .column("VARIABLE_NAME", NAME, UserVariable::name)
        .column(
            "VARIABLE_VALUE",
            SqlType.of(TypeKind.BLOB, 0xFFFF_FFFFL, 0),
            variable -> bytes(variable.value()));
  }

  private static List<UserVariable> userVariablesOfAll(Session asker) {
    List<UserVariable> rows = new ArrayList<>();
    for (Session session : asker.server().sessions())
      new TreeMap<>(session.userVariables())
          .forEach((name, value) -> rows.add(new UserVariable(session.id(), name, value)));
    return rows;
  }

  private static @Nullable Object bytes(TypedValue typed) {
    Object value = typed.value();
    return value == null || value instanceof byte[]
        ? value
        : Values.text(value, typed.type()).getBytes(StandardCharsets.UTF_8);
  }
}
