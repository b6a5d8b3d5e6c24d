package io.locksim.engine;

import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.session.History;
import io.locksim.engine.session.Observer;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.session.Warning;
import io.locksim.engine.system.ShowStatements;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/**
 * One connection. Thread-safe: {@link #turn} lets one thread at a time use the session, and {@link
 * #cancel} and {@link #close} work from any thread while a statement runs or waits.
 */
public final class Client {
  private final Instance instance;
  private final Session session;
  private final Dispatcher dispatcher;
  private final ReentrantLock turn = new ReentrantLock();
  private volatile boolean closed;

  Client(Instance instance) {
    this.instance = instance;
    session = instance.server().open(this::close);
    dispatcher = new Dispatcher(instance, session);
  }

  public Instance instance() {
    return instance;
  }

  /** For reading the session's state between statements. */
  public Session session() {
    return session;
  }

  public boolean isClosed() {
    return closed || session.actor().isKilled();
  }

  /**
   * Runs a statement to its end. If it fails, it has been handled.
   *
   * @param timeoutNanos after how long it fails with error 3024; 0 for never
   * @throws SqlError what MySQL would report
   */
  public Result execute(Request request, long timeoutNanos) {
    turn.lock();
    try {
      if (isClosed()) throw LockErrors.CONNECTION_ENDED.error();
      Observer observer = session.server().observer();
      observer.beforeStatement(session, request);
      try {
        Result result = run(request, timeoutNanos);
        observer.succeeded(session, result);
        return result;
      } catch (SqlError error) {
        observer.failed(session, error);
        throw error;
      }
    } finally {
      turn.unlock();
      dispatcher.runDeferred();
    }
  }

  /** The columns that a statement would give, without running it; none unless it is a query. */
  public List<ResultColumn> describe(Request request) {
    turn.lock();
    try {
      return dispatcher.describe(request);
    } catch (StackOverflowError overflow) {
      throw SyntaxErrors.TOO_DEEP.error();
    } finally {
      turn.unlock();
    }
  }

  /** Ends the running statement, if there is one, with error 1317. */
  public void cancel() {
    session.actor().interrupt(LockErrors.INTERRUPTED);
  }

  /** Ends any running statement, rolls back and frees every lock. */
  public void close() {
    session.actor().kill();
    turn.lock();
    try {
      if (closed) return;
      closed = true;
      Observer observer = session.server().observer();
      observer.beforeClose(session);
      session.close();
      observer.closed(session);
    } finally {
      turn.unlock();
    }
  }

  private Result run(Request request, long timeoutNanos) {
    if (!ShowStatements.readsDiagnostics(request.command())) session.diagnostics().clear();
    List<Warning> warnings = request.warnings();
    for (int i = 0; i < warnings.size(); i++)
      session
          .diagnostics()
          .add(Warning.Level.WARNING, warnings.get(i).code(), warnings.get(i).message());
    session.beginStatement(request, timeoutNanos);
    boolean handled = false;
    try {
      Result result = dispatcher.run(request);
      session.statementSucceeded();
      remember(result);
      handled = true;
      return result;
    } catch (SqlError error) {
      handled = true;
      throw fail(error);
    } catch (StackOverflowError overflow) {
      handled = true;
      throw fail(SyntaxErrors.TOO_DEEP.error());
    } finally {
      try {
        if (!handled) session.statementFailed(false);
      } finally {
        session.endStatement();
      }
    }
  }

  private SqlError fail(SqlError error) {
    session.diagnostics().add(Warning.Level.ERROR, error.code(), error.getMessage());
    session.history().rowCount = -1;
    session.statementFailed(error.is(LockErrors.DEADLOCK));
    return error;
  }

  private void remember(Result result) {
    History history = session.history();
    if (result instanceof Result.Count count) {
      history.rowCount = history.countsFoundRows ? count.found() : count.affected();
    } else {
      history.rowCount = -1;
    }
  }
}
