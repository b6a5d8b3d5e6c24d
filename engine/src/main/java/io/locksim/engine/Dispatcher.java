package io.locksim.engine;

import io.locksim.engine.ddl.Definitions;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Explain;
import io.locksim.engine.model.Prepared;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.Unparsed;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.system.ShowStatements;
import io.locksim.engine.variable.SystemVariables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends each kind of statement to what runs it. For the thread whose turn it is. */
final class Dispatcher {
  private final Instance instance;
  private final Session session;
  private final ControlStatements control;
  private final PlannedStatements planned;
  private @Nullable PreparedStatements prepared;

  Dispatcher(Instance instance, Session session) {
    this.instance = instance;
    this.session = session;
    control = new ControlStatements(instance, session);
    planned = new PlannedStatements(instance, session);
  }

  Result run(Request request) {
    if (request.longestPart() > session.get(SystemVariables.MAX_ALLOWED_PACKET))
      throw SyntaxErrors.PACKET_TOO_LARGE.error();
    Command command = request.command();
    if (command instanceof Control statement && !(statement instanceof Control.Do))
      return control.run(request, statement);
    if (command instanceof Ddl ddl) {
      Result result = Definitions.run(session, request, ddl, instance.systemTables());
      instance.plans().retainOnly(session.catalog());
      return result;
    }
    if (command instanceof Show show) return show(request, show);
    if (command instanceof Prepared statement) {
      if (prepared == null) prepared = new PreparedStatements(session, this);
      return prepared.run(request, statement);
    }
    if (command instanceof Unparsed text) throw new SqlError(text.code(), text.message());
    return command instanceof Explain explain
        ? planned.explain(request, explain)
        : planned.run(request);
  }

  private Result show(Request request, Show show) {
    Result result = ShowStatements.run(session, request, show, instance.systemTables());
    if (result instanceof Result.Rows listed && !ShowStatements.readsDiagnostics(show))
      session.history().foundRows = listed.rows().size();
    return result;
  }

  /** Does what a statement left for when its turn is over, such as closing other connections. */
  void runDeferred() {
    control.runDeferred();
  }

  void checkNames(Request request) {
    planned.checkNames(request);
  }

  List<ResultColumn> describe(Request request) {
    return planned.describe(request);
  }
}
