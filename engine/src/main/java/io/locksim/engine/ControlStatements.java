package io.locksim.engine;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Control;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.Block;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.TransactionControl;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements about transactions, locks and connections. For the thread whose turn it is.
 */
final class ControlStatements {
  private final Instance instance;
  private final Session session;

  /** Closing a connection waits for its turn, so it is never done while this one's is held. */
  private volatile @Nullable Runnable deferred;

  ControlStatements(Instance instance, Session session) {
    this.instance = instance;
    this.session = session;
  }

  Result run(Request request, Control statement) {
    TransactionControl transactions = session.transactions();
    if (statement instanceof Control.End end) {
      end(end);
    } else if (statement instanceof Control.Begin begin) {
      if (session.tables().isRestricted()) unlockTables();
      transactions.begin(begin.consistentSnapshot(), begin.readOnly());
    } else if (statement instanceof Control.Savepoint savepoint) {
      transactions.setSavepoint(savepoint.name());
    } else if (statement instanceof Control.RollbackTo savepoint) {
      transactions.rollbackTo(savepoint.name());
    } else if (statement instanceof Control.ReleaseSavepoint savepoint) {
      transactions.releaseSavepoint(savepoint.name());
    } else if (statement instanceof Control.LockTables lock) {
      ExplicitLocks.lockTables(newBinding(request), lock.tables());
    } else if (statement instanceof Control.UnlockTables) {
      if (session.tables().isRestricted()) unlockTables();
      session.tables().releaseGlobalReadLock();
    } else if (statement instanceof Control.FlushTables flush) {
      transactions.commit();
      ExplicitLocks.flush(newBinding(request), flush);
    } else if (statement instanceof Control.Use use) {
      if (session.catalog().database(use.database()) == null
          && !instance.systemTables().isSystemSchema(use.database()))
        throw SchemaErrors.UNKNOWN_DATABASE.error(use.database());
      session.useDatabase(use.database());
    } else if (statement instanceof Control.Kill kill) {
      kill(request, kill);
    } else {
      deferred = instance::shutDown;
    }
    return Result.OK;
  }

  void runDeferred() {
    Runnable work = deferred;
    if (work == null) return;
    deferred = null;
    work.run();
  }

  private void end(Control.End end) {
    if (end.chain()) {
      session.transactions().chain(end.commit());
      session.tables().unlockTables();
    } else if (end.commit()) {
      session.transactions().commit();
    } else {
      session.transactions().rollback();
    }
    if (end.release()) deferred = session::kill;
  }

  private Binding newBinding(Request request) {
    return new Binding(session, request, instance.systemTables());
  }

  private void unlockTables() {
    session.transactions().commit();
    session.tables().unlockTables();
  }

  private void kill(Request request, Control.Kill kill) {
    Binding binding = newBinding(request);
    Evaluator given =
        Casts.toLong(new Block(binding, null, ReadLock.PLAIN).binder().bind(kill.connectionId()));
    if (!binding.uses().isEmpty()) throw SqlError.unsupported("a subquery in KILL");
    long id = given.eval(binding.newFrame()) instanceof Long number ? number : 0;
    Session target = session.server().session(id);
    if (target == null) throw LockErrors.UNKNOWN_THREAD.error(id);
    if (!kill.queryOnly()) {
      deferred = target::kill;
    } else if (target.isRunning()) {
      target.actor().interrupt(LockErrors.INTERRUPTED);
    }
    if (target == session) throw LockErrors.INTERRUPTED.error();
  }
}
