package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.expression.Alias;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.MySQLIndexHint;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.AllTableColumns;
import net.sf.jsqlparser.statement.select.ForMode;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.Limit;
import net.sf.jsqlparser.statement.select.Offset;
import net.sf.jsqlparser.statement.select.OrderByElement;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.jspecify.annotations.Nullable;

/** Translates queries and the clauses that writes share with them. */
final class QueryTranslator {
  private final Masked masked;
  final ExpressionTranslator expressions;

  QueryTranslator(Masked masked) {
    this.masked = masked;
    expressions = new ExpressionTranslator(masked, this);
  }

  Query query(Select node) {
    if (node instanceof ParenthesedSelect inner
        && inner.getOrderByElements() == null
        && inner.getLimit() == null) return query(inner.getSelect());
    if (!(node instanceof PlainSelect select) || node.getWithItemsList() != null)
      throw SqlError.unsupported(node.getClass().getSimpleName());
    List<Query.Item> items = select.getSelectItems().stream().map(this::item).toList();
    boolean dual =
        select.getFromItem() == null
            || (select.getFromItem() instanceof Table table && table.getName().equals("DUAL"));
    List<Expr> groupBy = new ArrayList<>();
    if (select.getGroupBy() != null) {
      for (Object key : select.getGroupBy().getGroupByExpressionList())
        groupBy.add(expr((Expression) key));
    }
    return new Query.Select(
        new Query.Options(select.getDistinct() != null, false, false, List.of()),
        items,
        dual ? null : from(select.getFromItem(), select.getJoins()),
        optional(select.getWhere()),
        groupBy,
        false,
        optional(select.getHaving()),
        List.of(),
        orderBy(select.getOrderByElements()),
        limit(select.getLimit(), select.getOffset()),
        locking(select));
  }

  Expr expr(Expression node) {
    return expressions.translate(node);
  }

  @Nullable Expr optional(@Nullable Expression node) {
    return node == null ? null : expr(node);
  }

  TableName tableName(Table table) {
    return new TableName(
        table.getSchemaName() == null ? null : masked.name(table.getSchemaName()),
        masked.name(table.getName()));
  }

  From from(FromItem first, @Nullable List<Join> joins) {
    From from = fromItem(first);
    for (Join join : joins == null ? List.<Join>of() : joins) {
      From.JoinKind kind =
          join.isLeft()
              ? From.JoinKind.LEFT
              : join.isRight() ? From.JoinKind.RIGHT : From.JoinKind.INNER;
      List<String> using =
          join.getUsingColumns().stream()
              .map(column -> masked.name(column.getColumnName()))
              .toList();
      from =
          new From.Join(
              kind,
              from,
              fromItem(join.getFromItem()),
              optional(join.getOnExpressions().stream().findFirst().orElse(null)),
              using,
              join.isNatural());
    }
    return from;
  }

  List<Query.SortKey> orderBy(@Nullable List<OrderByElement> keys) {
    return keys == null
        ? List.of()
        : keys.stream()
            .map(key -> new Query.SortKey(expr(key.getExpression()), !key.isAsc()))
            .toList();
  }

  Query.@Nullable Limit limit(@Nullable Limit limit, @Nullable Offset offset) {
    return limit == null
        ? null
        : new Query.Limit(
            expr(limit.getRowCount()),
            optional(offset != null ? offset.getOffset() : limit.getOffset()));
  }

  private Query.Item item(SelectItem<?> item) {
    if (item.getExpression() instanceof AllTableColumns all)
      return new Query.Star(tableName(all.getTable()));
    if (item.getExpression() instanceof AllColumns) return new Query.Star(null);
    return new Query.Value(
        expr(item.getExpression()), alias(item.getAlias()), masked.sourceOf(item));
  }

  private From fromItem(FromItem item) {
    String alias = alias(item.getAlias());
    if (item instanceof ParenthesedSelect select && alias != null)
      return new From.Derived(query(select), alias, List.of(), false);
    if (!(item instanceof Table table)) throw SqlError.unsupported(item.getClass().getSimpleName());
    MySQLIndexHint hint = table.getIndexHint();
    List<From.IndexHint> hints =
        hint == null
            ? List.of()
            : List.of(
                new From.IndexHint(
                    From.HintKind.valueOf(hint.getAction()),
                    From.HintScope.ALL,
                    hint.getIndexNames().stream().map(masked::name).toList()));
    return new From.Named(tableName(table), alias, hints);
  }

  private List<Query.Locking> locking(Select select) {
    if (select.getForMode() == null) return List.of();
    List<TableName> tables =
        select.getForUpdateTables() == null
            ? List.of()
            : select.getForUpdateTables().stream().map(this::tableName).toList();
    Query.Contention contention =
        select.isNoWait()
            ? Query.Contention.NOWAIT
            : select.isSkipLocked() ? Query.Contention.SKIP_LOCKED : Query.Contention.WAIT;
    return List.of(new Query.Locking(select.getForMode() == ForMode.UPDATE, tables, contention));
  }

  private @Nullable String alias(@Nullable Alias alias) {
    return alias == null ? null : masked.name(alias.getName());
  }
}
