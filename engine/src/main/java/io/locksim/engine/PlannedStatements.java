package io.locksim.engine;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.catalog.Catalog;
import io.locksim.engine.dml.Writes;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Explain;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.Block;
import io.locksim.engine.query.Executable;
import io.locksim.engine.query.QueryPlanner;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.Session;
import io.locksim.engine.system.Explanations;
import io.locksim.engine.system.VariableSettings;
import java.util.List;

/**
 * Runs the statements that have a {@link Plan}: queries, writes, SET and DO. For the thread whose
 * turn it is.
 */
final class PlannedStatements {
  private final Instance instance;
  private final Session session;

  PlannedStatements(Instance instance, Session session) {
    this.instance = instance;
    this.session = session;
  }

  Result run(Request request) {
    List<OptimizerHint> hints = StatementHints.of(request.command());
    if (hints.isEmpty()) return planAndRun(request, hints);
    StatementHints applied = new StatementHints(session);
    try {
      applied.setVariables(hints);
      return planAndRun(request, hints);
    } finally {
      applied.restore();
    }
  }

  Result explain(Request request, Explain explain) {
    Binding binding = newBinding(request);
    plan(binding, explain.statement());
    return Explanations.of(session, binding.explanation());
  }

  /** Throws if a query or a write names what is not there. Its parameters' types do not count. */
  void checkNames(Request request) {
    if (!(request.command() instanceof Query || request.command() instanceof Dml)) return;
    try {
      plan(newBinding(request), request.command());
    } catch (SqlError error) {
      if (request.values().length == 0
          || error.is(SchemaErrors.NO_SUCH_TABLE)
          || error.is(QueryErrors.UNKNOWN_COLUMN)
          || error.is(QueryErrors.AMBIGUOUS_COLUMN)) throw error;
    }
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
  private Result planAndRun(Request request, List<OptimizerHint> hints) {
    if (request.command() instanceof Query) StatementHints.limitTime(session, hints);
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
