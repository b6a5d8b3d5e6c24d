package io.locksim.engine;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Parser;
import io.locksim.engine.model.Prepared;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** PREPARE, EXECUTE and DEALLOCATE PREPARE, for one session. For the thread whose turn it is. */
final class PreparedStatements {
  /** MySQL's default {@code max_prepared_stmt_count}. */
  private static final int MOST = 16382;

  /** Names in it are those of the database that was current when it was prepared. */
  private record Entry(
      String sql, Command command, int parameterCount, @Nullable String database) {}

  private final Session session;
  private final Dispatcher dispatcher;
  private final Map<String, Entry> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  PreparedStatements(Session session, Dispatcher dispatcher) {
    this.session = session;
    this.dispatcher = dispatcher;
  }

  Result run(Request request, Prepared statement) {
    if (statement instanceof Prepared.Execute execute) return execute(execute);
    if (statement instanceof Prepared.Prepare prepare) {
      byName.remove(prepare.name());
      if (byName.size() >= MOST) throw SyntaxErrors.TOO_MANY_PREPARED.error(MOST);
      byName.put(prepare.name(), prepare(text(request, prepare.text())));
    } else if (statement instanceof Prepared.Deallocate deallocate
        && byName.remove(deallocate.name()) == null) {
      throw SyntaxErrors.UNKNOWN_PREPARED.error(deallocate.name(), "DEALLOCATE PREPARE");
    }
    return Result.OK;
  }

  private Entry prepare(String sql) {
    Parser parser = session.server().settings().parser();
    Command command = parser.parse(sql, session.sqlModes());
    if (cannotBePrepared(command)) throw SyntaxErrors.NOT_PREPARABLE.error();
    int marks = parser.parameterCount(sql, session.sqlModes());
    SqlType[] unknown = new SqlType[marks];
    Arrays.fill(unknown, SqlType.NULL);
    dispatcher.checkNames(new Request(command, request -> sql, new Object[marks], unknown));
    return new Entry(sql, command, marks, session.database());
  }

  private Result execute(Prepared.Execute execute) {
    Entry entry = byName.get(execute.name());
    if (entry == null) throw SyntaxErrors.UNKNOWN_PREPARED.error(execute.name(), "EXECUTE");
    if (execute.variables().size() != entry.parameterCount())
      throw SyntaxErrors.WRONG_EXECUTE_ARGUMENTS.error();
    @Nullable Object[] values = new Object[entry.parameterCount()];
    SqlType[] types = new SqlType[values.length];
    for (int i = 0; i < values.length; i++) {
      TypedValue variable = session.userVariable(execute.variables().get(i));
      values[i] = variable.value();
      types[i] = variable.value() == null ? SqlType.NULL : variable.type();
    }
    String current = session.database();
    boolean elsewhere = !Objects.equals(current, entry.database());
    if (elsewhere) session.useDatabase(entry.database());
    try {
      return dispatcher.run(new Request(entry.command(), request -> entry.sql(), values, types));
    } finally {
      if (elsewhere) session.useDatabase(current);
    }
  }

  private String text(Request request, Expr source) {
    Object value =
        source instanceof Expr.UserVariable variable
            ? session.userVariable(variable.name()).value()
            : source instanceof Expr.Parameter mark
                ? request.values()[mark.index()]
                : ((Expr.Literal) source).value();
    return value == null
        ? "NULL"
        : value instanceof byte[] bytes
            ? new String(bytes, StandardCharsets.UTF_8)
            : value.toString();
  }

  private static boolean cannotBePrepared(Command command) {
    return command instanceof Prepared
        || command instanceof Control.Use
        || command instanceof Control.LockTables
        || command instanceof Control.UnlockTables
        || command instanceof Control.Begin
        || command instanceof Control.Savepoint
        || command instanceof Control.RollbackTo
        || command instanceof Control.ReleaseSavepoint
        || command instanceof Control.Shutdown;
  }
}
