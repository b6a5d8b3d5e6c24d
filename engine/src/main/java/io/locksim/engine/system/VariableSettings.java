package io.locksim.engine.system;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.ExpressionBinder;
import io.locksim.engine.bind.SystemVariableValue;
import io.locksim.engine.error.LockErrors;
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
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.variable.OtherVariables;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans and runs SET. All its values are computed and checked before any is assigned. Immutable.
 */
public final class VariableSettings implements Executable {
  /** A setting that is bound. It computes and checks its value, and says how to assign it. */
  private interface Step {
    Runnable prepare(Frame frame);
  }

  private final List<Step> steps = new ArrayList<>();

  private VariableSettings() {}

  public static Executable plan(Binding binding, SetVariables statement) {
    ExpressionBinder binder = new Block(binding, null, ReadLock.SHARED).binder();
    VariableSettings plan = new VariableSettings();
    for (SetVariables.Setting setting : statement.settings()) plan.steps.add(bind(setting, binder));
    return plan;
  }

  @Override
  public Result run(Frame frame) {
    List<Runnable> assignments = new ArrayList<>(steps.size());
    for (Step step : steps) assignments.add(step.prepare(frame));
    for (Runnable assignment : assignments) assignment.run();
    return Result.OK;
  }

  private static Step bind(SetVariables.Setting setting, ExpressionBinder binder) {
    if (setting instanceof SetVariables.OfSystem system) {
      SystemVariable<?> variable = SystemVariables.named(system.name());
      variable.requireSettable(system.scope() == VariableScope.GLOBAL);
      if (system.value() instanceof Expr.Column)
        throw VariableErrors.WRONG_TYPE.error(variable.name());
      return new OfSystem<>(
          variable,
          system.scope(),
          system.value() instanceof Expr.Default ? null : binder.bind(system.value()));
    }
    if (setting instanceof SetVariables.OfUser user) {
      Evaluator value = binder.bind(user.value()).unrounded();
      return frame -> {
        TypedValue computed = new TypedValue(value.eval(frame), value.type());
        return () -> frame.session.setUserVariable(user.name(), computed);
      };
    }
    if (setting instanceof SetVariables.Names names)
      return frame -> prepareNames(frame.session, names);
    String charset = ((SetVariables.CharacterSet) setting).charset();
    return frame ->
        charsetsOfConnection(
            frame.session,
            charset == null ? Collation.DEFAULT : Collation.ofCharset(charset),
            SystemVariableValue.databaseCollation(frame.session));
  }

  private static Runnable prepareNames(Session session, SetVariables.Names names) {
    Collation charset =
        names.charset() == null
            ? session.server().globals().get(OtherVariables.CHARACTER_SET_CLIENT)
            : OtherVariables.CHARACTER_SET_CLIENT.parse(
                new TypedValue(names.charset(), SqlType.VARCHAR), session);
    Collation collation = names.collation() == null ? charset : Collation.named(names.collation());
    if (!collation.charsetName().equals(charset.charsetName()))
      throw VariableErrors.COLLATION_OF_OTHER_CHARSET.error(
          collation.sqlName(), charset.charsetName());
    return charsetsOfConnection(session, charset, collation);
  }

  private static Runnable charsetsOfConnection(
      Session session, Collation client, Collation connection) {
    return () -> {
      session.variables().set(OtherVariables.CHARACTER_SET_CLIENT, client);
      session.variables().set(OtherVariables.CHARACTER_SET_RESULTS, client.charsetName());
      session.variables().set(SystemVariables.COLLATION_CONNECTION, connection);
    };
  }

  /** The setting of a system variable; with no value given, to its default. */
  private record OfSystem<T>(
      SystemVariable<T> variable, VariableScope scope, @Nullable Evaluator given) implements Step {
    @Override
    public Runnable prepare(Frame frame) {
      Session session = frame.session;
      T value =
          given != null
              ? variable.changed(
                  present(session), new TypedValue(given.eval(frame), given.type()), session)
              : defaultValue(session);

      if (scope == VariableScope.GLOBAL) return () -> assignGlobal(session, value);
      boolean inTransaction = session.transactions().isActive();
      if (scope == VariableScope.UNSTATED && isCharacteristic()) {
        if (inTransaction) throw LockErrors.TRANSACTION_IN_PROGRESS.error();
        return () -> assignToNextTransaction(session.transactions(), value);
      }
      if (inTransaction
          && variable.scope() == SystemVariable.Scope.SESSION
          && variable.is(OtherVariables.SQL_LOG_BIN))
        throw VariableErrors.LOG_BIN_IN_TRANSACTION.error();
      return () -> assign(session, value);
    }

    /** A fixed variable may stand for some state of the session. */
    private T present(Session session) {
      if (scope == VariableScope.GLOBAL) return session.server().globals().get(variable);
      return variable.isFixed()
          ? SystemVariableValue.read(variable, session, false)
          : session.get(variable);
    }

    private T defaultValue(Session session) {
      if (isLastInsertId()) throw VariableErrors.NO_DEFAULT.error(variable.name());
      return scope == VariableScope.GLOBAL
          ? variable.initial()
          : session.server().globals().get(variable);
    }

    private void assignGlobal(Session session, T value) {
      session.server().globals().set(variable, value);
      if (variable.is(SystemVariables.INNODB_DEADLOCK_DETECT))
        session.lockManager().setDetecting((Boolean) value, session.actor());
    }

    private void assignToNextTransaction(TransactionControl transactions, T value) {
      if (value instanceof Isolation level) {
        transactions.setNextIsolation(level);
      } else {
        transactions.setNextReadOnly((Boolean) value);
      }
    }

    private void assign(Session session, T value) {
      if (variable.is(SystemVariables.AUTOCOMMIT)
          && (Boolean) value
          && !session.get(SystemVariables.AUTOCOMMIT)) session.transactions().commit();
      session.variables().set(variable, value);
      if (isCharacteristic()) session.transactions().sessionCharacteristicsChanged();
      if (isLastInsertId()) session.history().lastInsertId = (Long) value;
    }

    private boolean isCharacteristic() {
      return variable.is(SystemVariables.TRANSACTION_ISOLATION)
          || variable.is(SystemVariables.TRANSACTION_READ_ONLY);
    }

    /** The scope is asked first, so that the usual settings do not load {@link OtherVariables}. */
    private boolean isLastInsertId() {
      return variable.scope() == SystemVariable.Scope.SESSION
          && variable.is(OtherVariables.LAST_INSERT_ID);
    }
  }
}
