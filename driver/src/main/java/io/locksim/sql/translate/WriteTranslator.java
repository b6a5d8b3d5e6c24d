package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.delete.Delete;
import net.sf.jsqlparser.statement.insert.Insert;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.Values;
import net.sf.jsqlparser.statement.update.Update;
import net.sf.jsqlparser.statement.update.UpdateSet;
import net.sf.jsqlparser.statement.upsert.Upsert;
import org.jspecify.annotations.Nullable;

/** Translates INSERT, REPLACE, UPDATE and DELETE. */
final class WriteTranslator {
  private final QueryTranslator queries;

  WriteTranslator(QueryTranslator queries) {
    this.queries = queries;
  }

  Dml write(Statement node) {
    if (node instanceof Insert insert)
      return insert(
          false,
          insert.isModifierIgnore(),
          insert.getTable(),
          insert.getColumns(),
          insert.getSelect(),
          insert.getDuplicateUpdateSets());
    if (node instanceof Upsert replace)
      return insert(
          true, false, replace.getTable(), replace.getColumns(), replace.getSelect(), null);
    if (node instanceof Update update) {
      return new Dml.Update(
          Query.CommonTables.NONE,
          modifiers(update.isModifierIgnore()),
          queries.from(update.getTable(), update.getStartJoins()),
          assignments(update.getUpdateSets()),
          queries.optional(update.getWhere()),
          queries.orderBy(update.getOrderByElements()),
          queries.limit(update.getLimit(), null));
    }
    if (!(node instanceof Delete delete))
      throw SqlError.unsupported(node.getClass().getSimpleName());
    List<TableName> targets =
        delete.getTables() == null
            ? List.of()
            : delete.getTables().stream().map(queries::tableName).toList();
    return new Dml.Delete(
        Query.CommonTables.NONE,
        modifiers(delete.isModifierIgnore()),
        targets,
        queries.from(delete.getTable(), delete.getJoins()),
        queries.optional(delete.getWhere()),
        queries.orderBy(delete.getOrderByElements()),
        queries.limit(delete.getLimit(), null));
  }

  private Dml insert(
      boolean replace,
      boolean ignore,
      Table table,
      @Nullable List<Column> columns,
      @Nullable Select source,
      @Nullable List<UpdateSet> onDuplicate) {
    if (source == null) throw SqlError.unsupported("INSERT ... SET");
    List<List<Expr>> rows = new ArrayList<>();
    if (source instanceof Values values
        && values.getExpressions() instanceof ParenthesedExpressionList<?> only) {
      rows.add(queries.expressions.each(only));
    } else if (source instanceof Values values) {
      for (Expression row : values.getExpressions())
        rows.add(queries.expressions.each((ExpressionList<?>) row));
    }
    return new Dml.Insert(
        replace,
        modifiers(ignore),
        queries.tableName(table),
        columns == null ? null : columns.stream().map(queries.expressions::column).toList(),
        rows,
        rows.isEmpty() ? queries.query(source) : null,
        null,
        List.of(),
        assignments(onDuplicate));
  }

  private List<Dml.Assignment> assignments(@Nullable List<UpdateSet> sets) {
    return sets == null
        ? List.of()
        : sets.stream()
            .map(
                set ->
                    new Dml.Assignment(
                        queries.expressions.column(set.getColumn(0)),
                        queries.expr(set.getValue(0))))
            .toList();
  }

  private static Dml.Modifiers modifiers(boolean ignore) {
    return new Dml.Modifiers(ignore, false, List.of());
  }
}
