package io.locksim.engine.bind;

import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.schema.DatabaseDef;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.variable.OtherVariables;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import org.jspecify.annotations.Nullable;

/** The value of {@code @@name}. */
public final class SystemVariableValue<T> extends Evaluator {
  private final SystemVariable<T> variable;
  private final boolean global;

  private SystemVariableValue(SystemVariable<T> variable, boolean global) {
    super(variable.type(), true);
    this.variable = variable;
    this.global = global;
  }

  static Evaluator bind(Expr.SystemVariable reference) {
    SystemVariable<?> variable = SystemVariables.named(reference.name());
    boolean global = reference.scope() == VariableScope.GLOBAL;
    if (global
        ? variable.scope() == SystemVariable.Scope.SESSION
        : reference.scope() == VariableScope.SESSION
            && variable.scope() == SystemVariable.Scope.GLOBAL)
      throw VariableErrors.WRONG_SCOPE.error(variable.name(), variable.scope());
    return new SystemVariableValue<>(variable, global);
  }

  /** The value as SHOW VARIABLES gives it. */
  public static <T> String text(SystemVariable<T> variable, Session session, boolean global) {
    return variable.toText(read(variable, session, global));
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    return variable.toSql(read(variable, frame.session, global));
  }

  /** The global value, or else the one that applies to the session. */
  @SuppressWarnings("unchecked") // stateOf gives a value of the variable's own class
  public static <T> T read(SystemVariable<T> variable, Session session, boolean global) {
    if (global) return session.server().globals().get(variable);
    Object state = stateOf(variable, session);
    return state != null ? (T) state : session.get(variable);
  }

  /** The value of a variable that shows some state of the session; null for any other. */
  private static @Nullable Object stateOf(SystemVariable<?> variable, Session session) {
    if (variable.is(SystemVariables.TIMESTAMP)) return session.statementMicros();
    if (variable.is(OtherVariables.WARNING_COUNT)) return session.diagnostics().previousCount();
    if (variable.is(OtherVariables.ERROR_COUNT)) return session.diagnostics().previousErrors();
    if (variable.is(OtherVariables.LAST_INSERT_ID)) return session.history().lastInsertId;
    if (variable.is(OtherVariables.PSEUDO_THREAD_ID)) return session.id();
    return variable.is(OtherVariables.COLLATION_DATABASE) ? databaseCollation(session) : null;
  }

  /** The default collation of the current database, or the server's if there is none. */
  public static Collation databaseCollation(Session session) {
    String name = session.database();
    DatabaseDef database = name == null ? null : session.catalog().database(name);
    return database != null ? database.collation() : session.get(SystemVariables.COLLATION_SERVER);
  }
}
