package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.token.Token;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.Expression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.operators.conditional.AndExpression;
import net.sf.jsqlparser.expression.operators.conditional.OrExpression;
import net.sf.jsqlparser.expression.operators.relational.Between;
import net.sf.jsqlparser.expression.operators.relational.ExistsExpression;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.expression.operators.relational.InExpression;
import net.sf.jsqlparser.expression.operators.relational.IsNullExpression;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.Select;

/** Translates expressions. */
final class ExpressionTranslator {
  private static final Set<String> AGGREGATES = Set.of("COUNT", "SUM", "MIN", "MAX", "AVG");

  private final Masked masked;
  private final QueryTranslator queries;

  ExpressionTranslator(Masked masked, QueryTranslator queries) {
    this.masked = masked;
    this.queries = queries;
  }

  Expr translate(Expression node) {
    if (node instanceof LongValue mask) return masked.literal((int) mask.getValue());
    if (node instanceof NullValue) return new Expr.Literal(null, SqlType.NULL);
    if (node instanceof Column column) return name(column);
    if (node instanceof SignedExpression signed && signed.getSign() == '-')
      return new Expr.Negate(translate(signed.getExpression()));
    if (node instanceof NotExpression not) return new Expr.Not(translate(not.getExpression()));
    if (node instanceof AndExpression and)
      return new Expr.And(
          List.of(translate(and.getLeftExpression()), translate(and.getRightExpression())));
    if (node instanceof OrExpression or)
      return new Expr.Or(
          List.of(translate(or.getLeftExpression()), translate(or.getRightExpression())));
    if (node instanceof IsNullExpression test)
      return negatedIf(test.isNot(), new Expr.IsNull(translate(test.getLeftExpression())));
    if (node instanceof Between between) {
      return negatedIf(
          between.isNot(),
          new Expr.Between(
              translate(between.getLeftExpression()),
              translate(between.getBetweenExpressionStart()),
              translate(between.getBetweenExpressionEnd())));
    }
    if (node instanceof InExpression in
        && in.getRightExpression() instanceof ExpressionList<?> values)
      return negatedIf(
          in.isNot(), new Expr.InList(translate(in.getLeftExpression()), each(values)));
    if (node instanceof ExistsExpression exists
        && exists.getRightExpression() instanceof Select select)
      return negatedIf(exists.isNot(), new Expr.Exists(queries.query(select)));
    if (node instanceof Select select) return new Expr.Subquery(queries.query(select));
    if (node instanceof ExpressionList<?> list)
      return list.size() == 1 ? translate(list.get(0)) : new Expr.Row(each(list));
    if (node instanceof Function function) return call(function);
    if (node instanceof BinaryExpression binary) {
      for (Operator operator : Operator.values()) {
        if (operator.symbol().equals(binary.getStringExpression().replace("!=", "<>")))
          return new Expr.Binary(
              operator,
              translate(binary.getLeftExpression()),
              translate(binary.getRightExpression()));
      }
    }
    throw SqlError.unsupported(node.getClass().getSimpleName());
  }

  List<Expr> each(List<? extends Expression> nodes) {
    return nodes.stream().map(this::translate).toList();
  }

  Expr.Column column(Column column) {
    return new Expr.Column(
        null,
        column.getTable() == null ? null : masked.name(column.getTable().getName()),
        masked.name(column.getColumnName()));
  }

  private Expr name(Column column) {
    Token token = masked.token(column.getColumnName());
    if (token != null && token.kind() == Token.Kind.USER_VARIABLE)
      return new Expr.UserVariable(token.text());
    if (token != null && token.kind() == Token.Kind.SYSTEM_VARIABLE)
      return Translator.systemVariable(token);
    return column.getColumnName().equals("DEFAULT") ? new Expr.Default(null) : column(column);
  }

  private Expr call(Function function) {
    String name = masked.name(function.getName()).toUpperCase(Locale.ROOT);
    ExpressionList<?> given = function.getParameters();
    List<Expr> arguments =
        given == null || given.get(0) instanceof AllColumns ? List.of() : each(given);
    if (name.equals("VALUES")
        && arguments.size() == 1
        && arguments.get(0) instanceof Expr.Column column) return new Expr.InsertedValue(column);
    return AGGREGATES.contains(name)
        ? new Expr.Aggregate(name, arguments, function.isDistinct(), List.of(), null)
        : new Expr.Call(name, arguments);
  }

  private static Expr negatedIf(boolean negated, Expr expr) {
    return negated ? new Expr.Not(expr) : expr;
  }
}
