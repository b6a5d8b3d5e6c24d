package io.locksim.engine.system;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.VariableErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Executable;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TransactionControl;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Plans and runs SET. All its values are computed and checked before any is assigned. */
public final class VariableSettings {
  private VariableSettings() {}

  public static Executable plan(Binding binding, SetVariables statement) {
    Block block = new Block(binding, null, ReadLock.SHARED);
    List<Function<Frame, Runnable>> settings = new ArrayList<>();
    for (SetVariables.Setting setting : statement.settings()) {
      if (setting instanceof SetVariables.OfUser user) {
        Evaluator value = block.binder().bind(user.value());
        settings.add(
            frame -> {
              TypedValue computed = new TypedValue(value.eval(frame), value.type());
              return () -> frame.session.setUserVariable(user.name(), computed);
            });
      } else {
        SetVariables.OfSystem system = (SetVariables.OfSystem) setting;
        Evaluator value =
            system.value() instanceof Expr.Default ? null : block.binder().bind(system.value());
        SystemVariable<?> variable = SystemVariables.named(system.name());
        settings.add(frame -> prepare(frame, variable, system.scope(), value));
      }
    }
    return frame -> {
      settings.stream().map(setting -> setting.apply(frame)).toList().forEach(Runnable::run);
      return Result.OK;
    };
  }

  private static <T> Runnable prepare(
      Frame frame, SystemVariable<T> variable, VariableScope scope, @Nullable Evaluator given) {
    Session session = frame.session;
    boolean global = scope == VariableScope.GLOBAL;
    if (global && variable.scope() == SystemVariable.Scope.SESSION)
      throw VariableErrors.SESSION_ONLY.error(variable.name());
    if (!global && variable.scope() == SystemVariable.Scope.GLOBAL)
      throw VariableErrors.GLOBAL_ONLY.error(variable.name());
    T value =
        given != null
            ? variable.parse(new TypedValue(given.eval(frame), given.type()))
            : global ? variable.initial() : session.server().globals().get(variable);
    TransactionControl transactions = session.transactions();
    return () -> {
      if (global) {
        session.server().globals().set(variable, value);
        if (variable == SystemVariables.INNODB_DEADLOCK_DETECT)
          session.lockManager().setDetecting((Boolean) value, session.actor());
      } else if (scope == VariableScope.UNSTATED
          && variable == SystemVariables.TRANSACTION_ISOLATION) {
        transactions.setNextIsolation((Isolation) value);
      } else if (scope == VariableScope.UNSTATED
          && variable == SystemVariables.TRANSACTION_READ_ONLY) {
        transactions.setNextReadOnly((Boolean) value);
      } else {
        if (variable == SystemVariables.AUTOCOMMIT
            && (Boolean) value
            && !session.get(SystemVariables.AUTOCOMMIT)) transactions.commit();
        session.variables().set(variable, value);
        if (variable == SystemVariables.TRANSACTION_ISOLATION
            || variable == SystemVariables.TRANSACTION_READ_ONLY)
          transactions.sessionCharacteristicsChanged();
      }
    };
  }
}
