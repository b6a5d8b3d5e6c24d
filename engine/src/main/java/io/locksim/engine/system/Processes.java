package io.locksim.engine.system;

import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Show;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.wait.Wait;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The lists of connections. */
final class Processes {
  static final String USER = "root";
  static final String HOST = "localhost";

  /** How much of a statement SHOW PROCESSLIST gives without FULL. */
  private static final int SHORT_INFO = 100;

  private Processes() {}

  static VirtualTable threads() {
    return sessions()
        .number("THREAD_ID", Session::id)
        .text("NAME", session -> "thread/sql/one_connection")
        .text("TYPE", session -> "FOREGROUND")
        .number("PROCESSLIST_ID", Session::id)
        .text("PROCESSLIST_USER", session -> USER)
        .text("PROCESSLIST_HOST", session -> HOST)
        .text("PROCESSLIST_DB", Session::database)
        .text("PROCESSLIST_COMMAND", Processes::command)
        .number("PROCESSLIST_TIME", SqlType.BIGINT, Processes::seconds)
        .text("PROCESSLIST_STATE", Processes::state)
        .text("PROCESSLIST_INFO", Processes::info)
        .number("PARENT_THREAD_ID", session -> null)
        .text("ROLE", session -> null)
        .text("INSTRUMENTED", session -> "YES")
        .text("HISTORY", session -> "YES")
        .text("CONNECTION_TYPE", session -> null)
        .number("THREAD_OS_ID", session -> null)
        .text("RESOURCE_GROUP", session -> "USR_default");
  }

  static VirtualTable processList() {
    return list(
        List.of("ID", "USER", "HOST", "DB", "COMMAND", "TIME", "STATE", "INFO"), Integer.MAX_VALUE);
  }

  static VirtualTable shown(boolean full) {
    return list(
        List.of("Id", "User", "Host", "db", "Command", "Time", "State", "Info"),
        full ? Integer.MAX_VALUE : SHORT_INFO);
  }

  static @Nullable String info(Session session) {
    return session.isRunning() ? session.statement().text() : null;
  }

  /** A wait for a row lock has no state of its own: MySQL shows what the statement was doing. */
  static String state(Session session) {
    Wait wait = session.actor().pendingWait();
    if (wait != null && !wait.state().isEmpty()) return wait.state();
    if (!session.isRunning() || !(session.statement() instanceof Request request)) return "";
    Command command = request.command();
    if (command instanceof Dml.Insert insert)
      return insert.query() == null ? "update" : "executing";
    if (command instanceof Dml) return "updating";
    return command instanceof Show ? "init" : "executing";
  }

  private static VirtualTable list(List<String> names, int longestInfo) {
    return sessions()
        .number(names.get(0), Session::id)
        .text(names.get(1), session -> USER)
        .text(names.get(2), session -> HOST)
        .text(names.get(3), Session::database)
        .text(names.get(4), Processes::command)
        .number(names.get(5), SqlType.INT, Processes::seconds)
        .text(names.get(6), Processes::state)
        .text(
            names.get(7),
            session -> {
              String info = info(session);
              return info == null || info.length() <= longestInfo
                  ? info
                  : info.substring(0, longestInfo);
            });
  }

  private static SystemTable<Session> sessions() {
    return new SystemTable<>(asker -> List.copyOf(asker.server().sessions()));
  }

  private static String command(Session session) {
    return session.isRunning() ? "Query" : "Sleep";
  }

  static long seconds(Session session) {
    return TimeUnit.MICROSECONDS.toSeconds(
        session.actor().scheduler().epochMicros() - session.startMicros());
  }
}
