package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Query;
import io.locksim.engine.plan.ReadLock;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans queries. */
public final class QueryPlanner {
  private QueryPlanner() {}

  /** Plans a query that is a whole statement. */
  public static Executable planStatement(Binding binding, Query query) {
    Context context = Context.of(binding, null, ReadLock.PLAIN);
    if (query instanceof Query.Into into)
      return into(plan(context, into.body(), Purpose.STORE), into.variables());
    QueryPlan plan = plan(context, query, Purpose.RESULT);
    List<ResultColumn> columns = plan.columns();
    QueryPlan.Shortcut shortcut = plan.shortcut();
    boolean limited = hasLimit(query);
    boolean deprecated = countsAllRows(query);
    return new Executable() {
      @Override
      public Result run(Frame frame) {
        if (deprecated) frame.session.warn(QueryErrors.FOUND_ROWS_DEPRECATED);
        long most = limited ? -1 : frame.session.get(SystemVariables.SQL_SELECT_LIMIT);
        List<@Nullable Object[]> rows =
            most < 0 ? plan.rows().collect(frame) : first(most, plan, frame);
        if (!limited) frame.session.history().foundRows = rows.size();
        return new Result.Rows(
            rows.isEmpty() && shortcut != null && shortcut.isTaken().test(frame)
                ? shortcut.columns()
                : columns,
            rows);
      }
    };
  }

  /** The lock is for tables that have no locking clause. */
  public static QueryPlan plan(
      Binding binding, Query query, @Nullable Block outer, ReadLock readLock) {
    return plan(Context.of(binding, outer, readLock), query, Purpose.ROWS);
  }

  /** For a query whose columns are to be those of a table, which shows in their types. */
  public static QueryPlan planTable(Binding binding, Query query, ReadLock readLock) {
    return plan(Context.of(binding, null, readLock), query, Purpose.DEFINITION);
  }

  static QueryPlan plan(Context context, Query query, Purpose purpose) {
    if (query instanceof Query.Select select)
      return new SelectPlanner(new BoundSelect(context, select, false)).plan(purpose);
    if (query instanceof Query.With with)
      return plan(CommonTable.define(with.tables(), context), with.body(), purpose);
    if (query instanceof Query.Ordered ordered) {
      if (ordered.body() instanceof Query.Select select
          && select.limit() == null
          && select.orderBy().isEmpty())
        return planParenthesized(context, select, ordered, purpose);
      QueryPlan sorted =
          SetOperations.ordered(
              plan(context, ordered.body(), Purpose.ROWS), ordered, context, purpose);
      return purpose == Purpose.RESULT ? ResultTypes.reported(sorted) : sorted;
    }
    if (query instanceof Query.Rows rows) return SetOperations.values(rows, context, purpose);
    if (query instanceof Query.Into) throw QueryErrors.MISPLACED_OPTION.error("INTO");
    QueryPlan united = SetOperations.plan(query, context);
    return purpose == Purpose.RESULT ? ResultTypes.reported(united) : united;
  }

  private static List<@Nullable Object[]> first(long most, QueryPlan plan, Frame frame) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    if (most > 0) plan.rows().produce(frame, row -> rows.add(row) && rows.size() < most);
    return rows;
  }

  static boolean hasLimit(Query query) {
    if (query instanceof Query.With with) return hasLimit(with.body());
    return query instanceof Query.Select select
        ? select.limit() != null
        : query instanceof Query.Ordered ordered && ordered.limit() != null;
  }

  /** Whether its first block has SQL_CALC_FOUND_ROWS. */
  static boolean countsAllRows(Query query) {
    if (query instanceof Query.Select select) return select.options().calcFoundRows();
    if (query instanceof Query.With with) return countsAllRows(with.body());
    if (query instanceof Query.Ordered ordered) return countsAllRows(ordered.body());
    return query instanceof Query.SetOperation
        && countsAllRows(SetOperations.members(query).get(0).query());
  }

  /**
   * {@code (SELECT ...) ORDER BY} is planned as if it had no parentheses, so that an index may give
   * the order, but its keys can name only what is selected.
   */
  private static QueryPlan planParenthesized(
      Context context, Query.Select body, Query.Ordered tail, Purpose purpose) {
    BoundSelect select =
        new BoundSelect(
            context, body.withTail(tail.orderBy(), tail.limit(), body.locking()), false);
    for (Query.SortKey key : tail.orderBy()) select.requireSelected(key.expr());
    return new SelectPlanner(select).plan(purpose);
  }

  private static Executable into(QueryPlan plan, List<String> variables) {
    if (variables.size() != plan.columns().size()) throw QueryErrors.COLUMN_COUNTS_DIFFER.error();
    return frame -> {
      long[] rows = {0};
      plan.rows()
          .produce(
              frame,
              row -> {
                if (++rows[0] > 1) throw QueryErrors.INTO_MANY_ROWS.error();
                for (int i = 0; i < variables.size(); i++)
                  frame.session.setUserVariable(
                      variables.get(i), new TypedValue(row[i], plan.columns().get(i).type()));
                return true;
              });
      if (rows[0] == 0) frame.session.warn(QueryErrors.NO_DATA);
      return new Result.Count(rows[0], rows[0], 0);
    };
  }
}
