package io.locksim.engine.system;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.Show;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.QueryPlan;
import io.locksim.engine.query.QueryPlanner;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import org.jspecify.annotations.Nullable;

/** Runs the LIKE or WHERE of a SHOW statement as a query over its rows. */
final class Selections {
  /** No statement can name this table. */
  private static final TableName SHOWN = new TableName(SystemTables.INFORMATION_SCHEMA, "");

  private Selections() {}

  /** LIKE applies to the column with the given label. */
  static Result filter(
      Session session, Request request, VirtualTable table, String likeColumn, Show.Filter filter) {
    Expr pattern = filter.like();
    Expr condition =
        pattern != null
            ? new Expr.Like(new Expr.Column(null, null, likeColumn), pattern, null)
            : filter.where();
    if (condition == null) return new Result.Rows(table.columns(), table.rows(session));
    SystemTables others = new SystemTables();
    Binding binding =
        new Binding(
            session,
            request,
            new VirtualTable.Directory() {
              @Override
              public boolean isSystemSchema(String schema) {
                return others.isSystemSchema(schema);
              }

              @Override
              public @Nullable VirtualTable find(String schema, String name) {
                return name.isEmpty() ? table : others.find(schema, name);
              }
            });
    QueryPlan plan =
        QueryPlanner.plan(binding, Query.Select.allOf(SHOWN, condition), null, ReadLock.PLAIN);
    session.tables().open(binding.uses());
    return new Result.Rows(table.columns(), plan.rows().collect(binding.newFrame()));
  }
}
