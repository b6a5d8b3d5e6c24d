package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Query;
import io.locksim.engine.session.Result;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One table of a WITH clause. It changes only while its statement is bound. */
final class CommonTable {
  private final Query.CommonTable definition;
  private final boolean mayRecur;

  /** Where it was defined, which knows the tables before it. */
  private final Context context;

  /** Its plan, once a reference has had to compute it. */
  private @Nullable QueryPlan computed;

  private @Nullable BoundSelect computedFrom;

  /** Set while its own query is being planned. */
  private @Nullable Recursion recursion;

  private CommonTable(Query.CommonTable definition, boolean mayRecur, Context context) {
    this.definition = definition;
    this.mayRecur = mayRecur;
    this.context = context;
  }

  /**
   * The context in which a WITH clause's tables are known. One that is never used is never bound.
   */
  static Context define(Query.CommonTables with, Context context) {
    Set<String> names = new HashSet<>();
    Context known = context;
    for (Query.CommonTable table : with.tables()) {
      if (!names.add(table.name())) throw QueryErrors.DUPLICATE_ALIAS.error(table.name());
      known = known.knowing(new CommonTable(table, with.recursive(), known));
    }
    return known;
  }

  /** This table or an earlier one. */
  @Nullable CommonTable find(String name) {
    CommonTable table = this;
    while (table != null && !table.definition.name().equals(name))
      table = table.context.commonTable();
    return table;
  }

  Relation reference(String alias, Block block, boolean optional, boolean mayMerge) {
    if (recursion != null) return recursion.reference(alias, block, optional);
    if (computed == null) {
      Context inner =
          (mayRecur ? context.knowing(this) : context).inside(context.outer(), "DERIVED");
      Recursion self = new Recursion(definition, inner);
      recursion = self;
      Relation first =
          mayRecur && Recursion.hasUnion(definition.query())
              ? null
              : new DerivedTable(inner, definition.query(), definition.columns(), null, optional)
                  .relation(alias, mayMerge, this::share);
      QueryPlan plan = first == null ? share(self.plan()) : null;
      recursion = null;
      if (first != null) {
        computedFrom = first.query;
        return first;
      }
      computed = plan;
    }
    return DerivedTable.computed(
        context.binding(),
        alias,
        requireNonNull(computed),
        definition.columns(),
        computedFrom,
        null);
  }

  /** All references get the same rows, computed once, unless they depend on an enclosing row. */
  private QueryPlan share(QueryPlan plan) {
    int slot = context.binding().newStateSlot();
    boolean correlated = plan.footprint().nextColumn(0) >= 0;
    computed =
        plan.with(
            (frame, sink) -> {
              Result.Rows rows =
                  !correlated && frame.state[slot] instanceof Result.Rows known
                      ? known
                      : new Result.Rows(plan.columns(), plan.rows().collect(frame));
              frame.state[slot] = rows;
              return Sorting.giveAll(rows.rows(), frame, sink);
            },
            plan.footprint());
    return computed;
  }
}
