package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.mdl.MetadataKey;
import io.locksim.engine.mdl.MetadataLockType;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.ViewOptions;
import io.locksim.engine.plan.ComputedSource;
import io.locksim.engine.schema.ViewDef;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.session.TableUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A query in a FROM clause: a derived table, a view or a common table. A simple SELECT is merged,
 * so that its tables join the enclosing block's and that block's conditions reach their indexes.
 * Any other is computed first. For one thread, and one use.
 */
final class DerivedTable {
  /** Views of views could otherwise grow past what one join may have. */
  private static final int MOST_MERGED_SOURCES = 20;

  private final Context context;
  private final Query query;
  private final List<String> givenNames;
  private final @Nullable ViewDef view;
  private final boolean optional;
  private boolean lateral;

  /** {@code optional} says that an outer join may give NULLs for it. */
  DerivedTable(
      Context context, Query query, List<String> names, @Nullable ViewDef view, boolean optional) {
    Context inner = context;
    Query body = query;
    while (body instanceof Query.With with) {
      inner = CommonTable.define(with.tables(), inner);
      body = with.body();
    }
    this.context = inner;
    this.query = body;
    givenNames = names;
    this.view = view;
    this.optional = optional;
  }

  static Relation ofView(
      ViewDef view, From.Named named, Context context, boolean optional, boolean mayMerge) {
    String alias = named.exposedName();
    context
        .binding()
        .use(
            new TableUse(
                MetadataKey.table(view.schema(), view.name()),
                MetadataLockType.SHARED_READ,
                context.view() == null ? alias : null,
                null,
                TableUse.Purpose.READ));
    for (From.IndexHint hint : named.hints()) {
      if (!hint.indexes().isEmpty())
        throw QueryErrors.NO_SUCH_KEY.error(hint.indexes().get(0), alias);
    }
    try {
      return new DerivedTable(context.inside(view), view.query(), view.columns(), view, optional)
          .relation(
              alias,
              view.options().algorithm() == ViewOptions.Algorithm.MERGE
                  || (mayMerge && view.options().algorithm() != ViewOptions.Algorithm.TEMPTABLE));
    } catch (SqlError error) {
      boolean stale =
          error.is(QueryErrors.UNKNOWN_COLUMN)
              || error.is(SchemaErrors.NO_SUCH_TABLE)
              || error.is(SchemaErrors.UNKNOWN_DATABASE)
              || error.is(QueryErrors.INVALID_VIEW);
      throw stale ? QueryErrors.INVALID_VIEW.error(view.schema(), view.name()) : error;
    }
  }

  /** The names of the columns: those given if there are any, else the query's labels. */
  static List<String> names(List<String> given, List<String> labels) {
    if (!given.isEmpty() && given.size() != labels.size()) throw WriteErrors.ALIAS_COUNT.error();
    List<String> names = given.isEmpty() ? labels : given;
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name.toLowerCase(Locale.ROOT))) throw QueryErrors.DUPLICATE_COLUMN.error(name);
    }
    return names;
  }

  /** The rows of a planned query as a relation. */
  static Relation computed(
      Binding binding,
      String alias,
      QueryPlan plan,
      List<String> givenNames,
      @Nullable BoundSelect select,
      @Nullable ViewDef view) {
    List<String> names = names(givenNames, plan.labels());
    List<ResultColumn> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      ResultColumn column = plan.columns().get(i);
      columns.add(
          new ResultColumn(
              names.get(i),
              column.type(),
              column.nullable(),
              Relation.baseOf(view, alias, names.get(i), column.base())));
    }
    binding.dependOn(plan.footprint());
    ComputedSource source =
        new ComputedSource(binding, alias, columns, plan.rows(), plan.footprint());
    if (select != null && select.isOneRow() && plan.footprint().nextColumn(0) < 0)
      source.markOneRow();
    return Relation.computed(source, plan, select, view);
  }

  /** One that is LATERAL is computed for each row, even where MySQL would merge it. */
  DerivedTable lateral(boolean isLateral) {
    lateral = isLateral;
    return this;
  }

  Relation relation(String alias, boolean mayMerge) {
    return relation(alias, mayMerge, UnaryOperator.identity());
  }

  /** {@code adapt} is given the plan, if the query is not merged. */
  Relation relation(String alias, boolean mayMerge, UnaryOperator<QueryPlan> adapt) {
    Binding binding = context.binding();
    BoundSelect select =
        query instanceof Query.Select simple ? new BoundSelect(context, simple, optional) : null;
    if (select != null && !mayMerge) select.forbidMerging();
    if (select != null && mayMerge && !lateral && isMergeable(select)) {
      List<String> labels = new ArrayList<>();
      for (Output output : select.outputs()) labels.add(output.label);
      // MySQL reads the keys even where it drops the order, so they decide which index covers.
      for (BoundSelect.Ordering ordering : select.orderBy) ordering.key().bound();
      binding.dependOn(select.outerFootprint());
      return Relation.merged(alias, names(givenNames, labels), select, view);
    }
    QueryPlan plan =
        select != null
            ? new SelectPlanner(select)
                .plan(select.isMergedByMySql() ? Purpose.ROWS : Purpose.TABLE)
            : QueryPlanner.plan(context, query, Purpose.ROWS);
    return computed(binding, alias, adapt.apply(plan), givenNames, select, view);
  }

  private static boolean isMergeable(BoundSelect select) {
    if (!select.isPlain() || select.block.sources().size() > MOST_MERGED_SOURCES) return false;
    for (Output output : select.outputs()) {
      if (output.field == null && output.bound().footprint().isVolatile()) return false;
    }
    return true;
  }
}
