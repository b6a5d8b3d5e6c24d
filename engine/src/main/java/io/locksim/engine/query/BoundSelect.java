package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Expressions;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.query.SelectScope.Clause;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SELECT with its names resolved, clause by clause in MySQL's order, and not yet planned. For one
 * thread.
 */
final class BoundSelect {
  /** A key of ORDER BY. */
  record Ordering(Output key, boolean descending) {}

  final Query.Select syntax;
  final Block block;

  /** Whether, if it is merged, an outer join may give NULLs for its tables. */
  final boolean optional;

  final SelectScope scope;
  final JoinTree tree;
  final List<Condition> where;
  final @Nullable Output having;
  final List<Ordering> orderBy = new ArrayList<>(0);

  private final Binding binding;
  private final List<Field> star;
  private final Footprint outerFootprint;
  private boolean mayMerge = true;

  BoundSelect(Context context, Query.Select syntax, boolean optional) {
    this.syntax = syntax;
    this.optional = optional;
    binding = context.binding();
    Footprint enclosing = binding.beginFootprint();
    block = new Block(context);
    scope = new SelectScope(block, syntax);
    block.setSelect(scope);
    From from = syntax.from();
    FromBinder.Joined joined =
        from == null
            ? new FromBinder.Joined(new JoinTree.Dual(), List.of())
            : new FromBinder(block).bind(from, optional);
    tree = joined.tree();
    star = joined.star();
    if (!syntax.locking().isEmpty()) LockingClauses.apply(syntax.locking(), block);

    bindList();
    scope.enter(Clause.WHERE);
    where = VariableAssignments.testedForEachRow(block.where(syntax.where()), syntax);
    for (Expr key : syntax.groupBy()) scope.groupKeys.add(groupKey(key));
    FullGroupBy check = new FullGroupBy(this);
    if (syntax.rollup()) {
      check.list();
      scope.startRollup();
      scope.outputs.clear();
      bindList();
    }
    scope.enter(Clause.HAVING);
    having = syntax.having() == null ? null : scope.bind("", syntax.having());
    boolean grouped = scope.isGrouped();
    bindOrder(grouped);
    if (scope.hasWindows() || !syntax.windows().isEmpty()) bindWindows(check);
    if (scope.isGrouped() || syntax.options().distinct()) check.rest();
    outerFootprint = binding.endFootprint(enclosing).below(block.firstColumnId());
  }

  List<Output> outputs() {
    return scope.outputs;
  }

  /** What it reads from enclosing blocks. */
  Footprint outerFootprint() {
    return outerFootprint;
  }

  /** Whether each row of its join that passes the WHERE gives a row of the result. */
  boolean isSimple() {
    return !scope.isGrouped() && !scope.hasWindows() && having == null && syntax.limit() == null;
  }

  boolean selects(Output key) {
    return outputs().stream().anyMatch(key::isSameAs);
  }

  /** If so, no two of its rows are alike, and DISTINCT has no work. */
  boolean selectsAllGroupKeys() {
    return !scope.groupKeys.isEmpty()
        && !syntax.rollup()
        && scope.groupKeys.stream().allMatch(this::selects);
  }

  /** Whether its tables could stand in the FROM of another block. */
  boolean isPlain() {
    return isSimple() && !syntax.options().distinct() && syntax.from() != null;
  }

  /** Whether it gives at most one row, whatever its tables hold. */
  boolean isOneRow() {
    return scope.isOneGroup() || syntax.from() == null;
  }

  void forbidMerging() {
    mayMerge = false;
  }

  /** MySQL computes a plain query first if its list has a correlated subquery or an assignment. */
  boolean isMergedByMySql() {
    if (!mayMerge || !isPlain()) return false;
    for (Output output : outputs()) {
      if (output.field != null) continue;
      Footprint footprint = output.bound().footprint();
      if (footprint.isVolatile()
          ? VariableAssignments.occurIn(syntax)
          : footprint.hasSubquery() && block.isReadBy(footprint)) return false;
    }
    return true;
  }

  /** Its join, to stand in that of another block. */
  JoinTree filteredTree() {
    return where.isEmpty() ? tree : new JoinTree.Inner(tree, new JoinTree.Dual(), where, false);
  }

  /** Throws if an expression names a column of the block that the select list does not have. */
  void requireSelected(Expr key) {
    if (key instanceof Expr.Column name) {
      if (name.table() != null) throw QueryErrors.TABLE_IN_GLOBAL_ORDER.error(name.table());
      if (scope.named(outputs(), name, Clause.ORDER_BY.text, true) == null
          && block.names().findOnly(name) != null)
        throw QueryErrors.UNKNOWN_COLUMN.error(name, Clause.ORDER_BY.text);
    } else if (!(key instanceof Expr.Over)
        && outputs().stream().noneMatch(output -> output.isSameAs(key, null))) {
      for (Expr operand : Expressions.operands(key)) requireSelected(operand);
    }
  }

  /** The position that an integer in GROUP BY or ORDER BY gives; null for any other expression. */
  static @Nullable Long ordinal(Expr key, Binding binding) {
    if (key instanceof Expr.Literal literal
        && literal.value() instanceof Long position
        && !literal.type().equals(SqlType.BOOLEAN)
        && position >= 0) return position;
    if (!(key instanceof Expr.Parameter parameter)
        || !binding.request().types()[parameter.index()].kind().isInteger()) return null;
    binding.useOnce();
    return (Long) binding.request().values()[parameter.index()];
  }

  private void bindList() {
    scope.enter(Clause.FIELDS);
    for (Query.Item item : syntax.items()) {
      if (item instanceof Query.Value value) {
        scope.outputs.add(bindItem(value));
        continue;
      }
      for (Field field : fieldsOf(((Query.Star) item).table()))
        scope.outputs.add(scope.column(field.name, null, field));
    }
  }

  private Output bindItem(Query.Value item) {
    if (!(item.expr() instanceof Expr.Column name))
      return scope.bind(item.alias() != null ? item.alias() : item.text(), item.expr());
    Field field = block.names().find(name, Clause.FIELDS.text);
    String written = field != null && field.relation.keepsSpelling() ? field.name : name.name();
    String label = item.alias() != null ? item.alias() : written;
    return field == null ? scope.bind(label, name) : scope.column(label, name, field);
  }

  private List<Field> fieldsOf(@Nullable TableName table) {
    if (table == null) {
      if (syntax.from() == null) throw QueryErrors.NO_TABLES_USED.error();
      return star;
    }
    Relation relation = block.names().find(table);
    if (relation == null)
      throw QueryErrors.UNKNOWN_TABLE.error(
          table.schema() == null ? table.name() : table.schema() + "." + table.name());
    return relation.visibleFields();
  }

  private Output groupKey(Expr key) {
    scope.enter(Clause.GROUP_BY);
    Output output = key(key, Clause.GROUP_BY);
    if (output.hasAggregate || output.hasWindow)
      throw QueryErrors.CANNOT_GROUP_ON.error(output.label);
    return output;
  }

  private void bindOrder(boolean grouped) {
    scope.enter(Clause.ORDER_BY);
    for (Query.SortKey key : syntax.orderBy()) {
      orderBy.add(new Ordering(key(key.expr(), Clause.ORDER_BY), key.descending()));
      if (!grouped && scope.isGrouped())
        throw QueryErrors.AGGREGATE_ORDERS_PLAIN_QUERY.error(orderBy.size());
    }
  }

  /**
   * Where an alias and a column have one name, ORDER BY means the alias and GROUP BY the column.
   */
  private Output key(Expr key, Clause clause) {
    Long position = ordinal(key, binding);
    if (position != null) {
      if (position < 1 || position > outputs().size())
        throw QueryErrors.UNKNOWN_COLUMN.error(position, clause.text);
      return outputs().get(position.intValue() - 1);
    }
    if (key instanceof Expr.Column name) {
      Output listed = scope.named(outputs(), name, clause.text, true);
      if (listed != null && clause == Clause.ORDER_BY) return listed;
      Field field =
          listed == null ? block.names().find(name, clause.text) : block.names().findOnly(name);
      if (field != null && listed != null && !listed.isSameAs(null, field))
        scope.warnOfHiddenAlias(name);
      if (field != null) return scope.column(name.name(), name, field);
      if (listed != null) return listed;
    }
    for (Output output : outputs()) {
      if (output.isSameAs(key, null)) return output;
    }
    return scope.bind("", key);
  }

  private void bindWindows(FullGroupBy check) {
    scope
        .windows()
        .bind(
            (key, clause, window, position) -> {
              scope.enterWindow(window, clause);
              if (ordinal(key, binding) != null) throw QueryErrors.WINDOW_POSITION.error(window);
              Field field =
                  key instanceof Expr.Column name ? block.names().find(name, clause) : null;
              if (field == null
                  && key instanceof Expr.Column name
                  && scope.named(outputs(), name, clause, true) != null)
                throw QueryErrors.UNKNOWN_COLUMN.error(name, clause);
              Output output = field == null ? scope.bind("", key) : scope.column("", key, field);
              check.addWindowKey(output, window, position);
              return output.value();
            },
            scope.binder());
  }
}
