package io.locksim.engine;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.ddl.Definitions;
import io.locksim.engine.dml.Writes;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Explain;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Prepared;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.Show;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Executable;
import io.locksim.engine.query.QueryPlanner;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.system.Explanations;
import io.locksim.engine.system.ShowStatements;
import io.locksim.engine.system.VariableSettings;
import io.locksim.engine.variable.SystemVariables;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends each kind of statement to what runs it. For the thread whose turn it is. */
final class Dispatcher {
  private final Instance instance;
  private final Session session;
  private final ControlStatements control;
  private @Nullable PreparedStatements prepared;

  Dispatcher(Instance instance, Session session) {
    this.instance = instance;
    this.session = session;
    control = new ControlStatements(instance, session);
  }

  Result run(Request request) {
    if (request.longestPart() > session.get(SystemVariables.MAX_ALLOWED_PACKET))
      throw SyntaxErrors.PACKET_TOO_LARGE.error();
    Command command = request.command();
    if (command instanceof Query query) limitTime(query);
    if (command instanceof Query
        || command instanceof Dml
        || command instanceof SetVariables
        || command instanceof Control.Do) return planAndRun(request);
    if (command instanceof Control statement) return control.run(request, statement);
    if (command instanceof Ddl ddl) {
      Result result = Definitions.run(session, request, ddl, instance.systemTables());
      instance.plans().retainOnly(session.catalog());
      return result;
    }
    if (command instanceof Show show)
      return ShowStatements.run(session, request, show, instance.systemTables());
    if (command instanceof Prepared statement) {
      if (prepared == null) prepared = new PreparedStatements(session, this);
      return prepared.run(request, statement);
    }
    Binding binding = newBinding(request);
    plan(binding, ((Explain) command).statement());
    return Explanations.of(session, binding.explanation());
  }

  /** Does what a statement left for when its turn is over, such as closing other connections. */
  void runDeferred() {
    control.runDeferred();
  }

  List<ResultColumn> describe(Request request) {
    return request.command() instanceof Query query && !(query instanceof Query.Into)
        ? QueryPlanner.plan(newBinding(request), query, null, ReadLock.PLAIN).columns()
        : List.of();
  }

  /**
   * A plan is made before its tables are locked, since it says which they are. If a definition has
   * changed by the time they are, it is made again.
   */
  private Result planAndRun(Request request) {
    while (true) {
      Catalog catalog = session.catalog();
      Plan plan = instance.plans().find(catalog, session, request);
      if (plan == null) {
        Binding binding = newBinding(request);
        try {
          plan = new Plan(plan(binding, request.command()), binding);
        } catch (SqlError error) {
          long mark = session.metadataLocks().mark();
          session.tables().open(binding.uses());
          if (session.catalog() != catalog) continue;
          if (error.is(SchemaErrors.NO_SUCH_TABLE)) session.metadataLocks().releaseSince(mark);
          throw error;
        }
        if (binding.isReusable()) instance.plans().add(binding.catalog(), session, request, plan);
      }
      session.tables().open(plan.uses());
      if (session.catalog() == catalog) return plan.run(session, request);
    }
  }

  /** {@code max_execution_time}, or the hint of that name. They apply to queries alone. */
  private void limitTime(Query query) {
    long millis = session.get(SystemVariables.MAX_EXECUTION_TIME);
    List<OptimizerHint> hints =
        query instanceof Query.Select select ? select.options().hints() : List.of();
    for (int i = 0; i < hints.size(); i++) {
      if (hints.get(i).name().equals("MAX_EXECUTION_TIME"))
        millis = Long.parseLong(hints.get(i).arguments().get(0));
    }
    if (millis > 0) session.actor().limitStatement(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  private Binding newBinding(Request request) {
    return new Binding(session, request, instance.systemTables());
  }

  private static Executable plan(Binding binding, Command command) {
    if (command instanceof Query query) return QueryPlanner.planStatement(binding, query);
    if (command instanceof Dml write) return Writes.plan(binding, write);
    if (command instanceof SetVariables set) return VariableSettings.plan(binding, set);
    List<Evaluator> values =
        new Block(binding, null, ReadLock.SHARED)
            .binder()
            .bind(((Control.Do) command).expressions());
    return frame -> {
      for (Evaluator value : values) value.eval(frame);
      return Result.OK;
    };
  }
}
