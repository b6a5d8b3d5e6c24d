package io.locksim.engine.ddl;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.query.QueryPlan;
import io.locksim.engine.query.QueryPlanner;

/** A query inside DDL, planned against tables that are now locked. */
record PlannedQuery(Binding binding, QueryPlan plan) {
  /** Plans again if a definition changes while the locks are awaited. */
  static PlannedQuery of(DdlContext context, Query query, ReadLock readLock) {
    while (true) {
      Binding binding = context.newBinding();
      QueryPlan plan = null;
      SqlError failure = null;
      try {
        plan = QueryPlanner.planTable(binding, query, readLock);
      } catch (SqlError error) {
        failure = error;
      }
      context.session().tables().open(binding.uses());
      if (binding.catalog() != context.catalog()) continue;
      if (failure != null) throw failure;
      return new PlannedQuery(binding, requireNonNull(plan));
    }
  }
}
