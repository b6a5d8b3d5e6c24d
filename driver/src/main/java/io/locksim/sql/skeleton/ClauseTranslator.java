package io.locksim.sql.skeleton;

import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.delete.Delete;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.SelectItem;
import net.sf.jsqlparser.statement.update.Update;
import net.sf.jsqlparser.statement.update.UpdateSet;
import org.jspecify.annotations.Nullable;

/** Translates the clauses of JSqlParser's queries and writes. */
final class ClauseTranslator {
  private final Masks masks;
  private final ExpressionTranslator expressions;

  ClauseTranslator(Masks masks, ExpressionTranslator expressions) {
    this.masks = masks;
    this.expressions = expressions;
  }

  Query.Select select(PlainSelect select, SelectAside aside) {
    List<Query.Item> items = new ArrayList<>();
    for (SelectItem<?> item : select.getSelectItems())
      items.add(item(item, aside.labels().get(items.size())));
    ExpressionList<?> groupBy =
        select.getGroupBy() == null ? null : select.getGroupBy().getGroupByExpressionList();
    return new Query.Select(
        aside.options(),
        List.copyOf(items),
        from(select),
        expressions.optional(select.getWhere()),
        groupBy == null ? List.of() : expressions.each(groupBy),
        aside.rollup(),
        expressions.optional(select.getHaving()),
        aside.windows(),
        List.of(),
        null,
        List.of());
  }

  RowChange update(Update update) {
    return new RowChange(
        tables(update.getTable(), update.getStartJoins()),
        assignments(update.getUpdateSets()),
        expressions.optional(update.getWhere()));
  }

  RowChange delete(Delete delete) {
    return new RowChange(
        tables(delete.getTable(), delete.getJoins()),
        List.of(),
        expressions.optional(delete.getWhere()));
  }

  @Nullable From from(PlainSelect select) {
    return select.getFromItem() == null ? null : tables(select.getFromItem(), select.getJoins());
  }

  List<Query.SortKey> sortKeys(List<OrderByElement> elements) {
    List<Query.SortKey> keys = new ArrayList<>();
    for (OrderByElement key : elements)
      keys.add(new Query.SortKey(expressions.translate(key.getExpression()), !key.isAsc()));
    return List.copyOf(keys);
  }

  List<Dml.Assignment> assignments(List<UpdateSet> sets) {
    List<Dml.Assignment> assignments = new ArrayList<>();
    for (UpdateSet set : sets) {
      if (set.getValues().size() != 1
          || !(expressions.translate(set.getColumn(0)) instanceof Expr.Column column))
        throw ExpressionTranslator.unknown(set);
      assignments.add(new Dml.Assignment(column, expressions.translate(set.getValue(0))));
    }
    return List.copyOf(assignments);
  }

  private Query.Item item(SelectItem<?> item, String label) {
    Expression value = item.getExpression();
    if (value instanceof AllTableColumns all) {
      String schema = all.getTable().getSchemaName();
      return new Query.Star(
          new TableName(
              schema == null ? null : masks.name(schema), masks.name(all.getTable().getName())));
    }
    if (value instanceof AllColumns) return new Query.Star(null);
    return new Query.Value(
        expressions.translate(value),
        item.getAlias() == null ? null : masks.name(item.getAlias().getName()),
        label);
  }

  /** JSqlParser gives one flat list, but a comma binds less tightly than JOIN. */
  private From tables(FromItem first, @Nullable List<Join> joins) {
    From beforeComma = null;
    From joined = table(first);
    for (Join join : joins == null ? List.<Join>of() : joins) {
      From right = table(join.getFromItem());
      if (join.isSimple()) {
        beforeComma = comma(beforeComma, joined);
        joined = right;
      } else {
        joined = join(joined, join, right);
      }
    }
    return comma(beforeComma, joined);
  }

  private static From comma(@Nullable From left, From right) {
    return left == null
        ? right
        : new From.Join(From.JoinKind.INNER, left, right, null, List.of(), false);
  }

  private From join(From left, Join join, From right) {
    From.JoinKind kind =
        join.isLeft()
            ? From.JoinKind.LEFT
            : join.isRight()
                ? From.JoinKind.RIGHT
                : join.isStraight() ? From.JoinKind.STRAIGHT : From.JoinKind.INNER;
    List<String> using = new ArrayList<>();
    for (Column column : join.getUsingColumns()) using.add(masks.name(column.getColumnName()));
    List<Expr> on = expressions.each(List.copyOf(join.getOnExpressions()));
    if (on.size() > 1) throw ExpressionTranslator.unknown(join);
    return new From.Join(
        kind, left, right, on.isEmpty() ? null : on.get(0), List.copyOf(using), join.isNatural());
  }

  private From table(FromItem item) {
    if (!(item instanceof Table mask) || item.getAlias() != null)
      throw ExpressionTranslator.unknown(item);
    return masks.table(mask.getName());
  }
}
