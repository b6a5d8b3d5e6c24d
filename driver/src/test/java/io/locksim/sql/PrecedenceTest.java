package io.locksim.sql;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.Query;
import io.locksim.engine.value.SqlModes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Random expressions are written with only the parentheses that MySQL's grammar needs, and must
 * parse back to the same tree in every clause. This is what catches JSqlParser misreading a
 * skeleton.
 */
class PrecedenceTest {
  /** MySQL's levels, from the loosest. */
  private enum Level {
    OR,
    XOR,
    AND,
    NOT,
    TRUTH,
    COMPARISON,
    PREDICATE,
    BIT_OR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    BIT_XOR,
    PREFIX,
    PRIMARY
  }

  private record Written(Expr expr, String text, Level level) {}

  private final Random random = new Random(1);

  @Test
  void expressionsParseBackInEveryClause() {
    for (int i = 0; i < Integer.getInteger("rounds", 300); i++) {
      Written written = any(1 + i % 5);
      String x = written.text();
      Expr expr = written.expr();
      assertThat(FrontEnd.INSTANCE.parseExpression(x, SqlModes.DEFAULT)).as(x).isEqualTo(expr);
      if (i % 2 == 0) assertThat(partsOfSelect(x)).as(x).containsOnly(expr);
      else assertThat(partsOfWrites(x)).as(x).containsOnly(expr);
    }
  }

  private static List<Expr> partsOfSelect(String x) {
    Query.Select select =
        (Query.Select)
            parse(
                "SELECT # n, # FROM t JOIN u ON #, v WHERE # GROUP BY #, # HAVING # ORDER BY # DESC, #",
                x);
    From.Join join = (From.Join) ((From.Join) requireNonNull(select.from())).left();
    Query.Select alone = (Query.Select) parse("SELECT # GROUP BY #", x);
    assertThat(alone.groupBy()).hasSize(1);
    return Arrays.asList(
        ((Query.Value) select.items().get(0)).expr(),
        ((Query.Value) select.items().get(1)).expr(),
        join.on(),
        select.where(),
        select.groupBy().get(0),
        select.groupBy().get(1),
        select.having(),
        select.orderBy().get(0).expr(),
        select.orderBy().get(1).expr(),
        alone.groupBy().get(0));
  }

  private static List<Expr> partsOfWrites(String x) {
    Dml.Update update = (Dml.Update) parse("UPDATE t SET a = #, b = # WHERE #", x);
    Dml.Delete delete = (Dml.Delete) parse("DELETE FROM t WHERE #", x);
    Dml.Insert insert = (Dml.Insert) parse("INSERT t VALUES (#) ON DUPLICATE KEY UPDATE a = #", x);
    return Arrays.asList(
        update.assignments().get(0).value(),
        update.assignments().get(1).value(),
        update.where(),
        delete.where(),
        insert.rows().get(0).get(0),
        insert.onDuplicate().get(0).value());
  }

  private static Command parse(String template, String x) {
    return FrontEnd.INSTANCE.parse(template.replace("#", x), SqlModes.DEFAULT);
  }

  private Written any(int depth) {
    if (depth <= 0) {
      String name = Statements.pick(List.of("a", "b", "year", "offset", "uuid", "top"), random);
      return new Written(new Expr.Column(null, null, name), name, Level.PRIMARY);
    }
    return switch (random.nextInt(6)) {
      case 0, 1 -> binary(depth - 1);
      case 2 -> junction(depth - 1);
      case 3 -> predicate(depth - 1);
      case 4 -> unary(depth - 1);
      default -> primary(depth - 1);
    };
  }

  /** An operand that binds at least as tightly as a level, now and then in needless parentheses. */
  private Written operand(Level level, int depth) {
    Written inner = any(random.nextBoolean() ? depth : random.nextInt(depth + 1));
    return inner.level().compareTo(level) >= 0 && random.nextInt(8) > 0
        ? inner
        : new Written(inner.expr(), "(" + inner.text() + ")", Level.PRIMARY);
  }

  private Written binary(int depth) {
    Operator operator = Statements.pick(List.of(Operator.values()), random);
    Level level =
        switch (operator) {
          case XOR -> Level.XOR;
          case BIT_OR -> Level.BIT_OR;
          case BIT_AND -> Level.BIT_AND;
          case SHIFT_LEFT, SHIFT_RIGHT -> Level.SHIFT;
          case ADD, SUBTRACT -> Level.SUM;
          case MULTIPLY, DIVIDE, INTEGER_DIVIDE, MODULO -> Level.PRODUCT;
          case BIT_XOR -> Level.BIT_XOR;
          default -> Level.COMPARISON;
        };
    List<Level> levels = List.of(Level.values());
    Written left = operand(level, depth);
    Written right = operand(levels.get(levels.indexOf(level) + 1), depth);
    return new Written(
        new Expr.Binary(operator, left.expr(), right.expr()),
        left.text() + " " + operator.symbol() + " " + right.text(),
        level);
  }

  private Written junction(int depth) {
    boolean all = random.nextBoolean();
    Level level = all ? Level.AND : Level.OR;
    List<Written> parts = List.of(operand(level, depth), operand(level, depth));
    List<Expr> flat = new ArrayList<>();
    for (Written part : parts)
      flat.addAll(
          all && part.expr() instanceof Expr.And and
              ? and.operands()
              : !all && part.expr() instanceof Expr.Or or ? or.operands() : List.of(part.expr()));
    return new Written(
        all ? new Expr.And(flat) : new Expr.Or(flat),
        parts.get(0).text() + " " + level + " " + parts.get(1).text(),
        level);
  }

  private Written predicate(int depth) {
    Written left = operand(Level.BIT_OR, depth);
    int form = random.nextInt(5);
    Written a = operand(form == 0 ? Level.OR : form <= 2 ? Level.BIT_OR : Level.PREFIX, depth);
    Written b = operand(form == 1 ? Level.PREDICATE : Level.PREFIX, depth);
    Expr expr =
        switch (form) {
          case 0 -> new Expr.InList(left.expr(), List.of(a.expr(), b.expr()));
          case 1 -> new Expr.Between(left.expr(), a.expr(), b.expr());
          case 2 -> new Expr.Call("REGEXP_LIKE", List.of(left.expr(), a.expr()));
          default -> new Expr.Like(left.expr(), a.expr(), form == 3 ? null : b.expr());
        };
    String rest =
        List.of("IN (%s, %s)", "BETWEEN %s AND %s", "REGEXP %s", "LIKE %s", "LIKE %s ESCAPE %s")
            .get(form)
            .formatted(a.text(), b.text());
    boolean not = random.nextBoolean();
    return new Written(
        not ? new Expr.Not(expr) : expr,
        left.text() + (not ? " NOT " : " ") + rest,
        Level.PREDICATE);
  }

  private Written unary(int depth) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> around("NOT %s", Level.NOT, operand(Level.NOT, depth), Expr.Not::new);
      case 2 -> around("! %s", Level.PREFIX, operand(Level.PREFIX, depth), Expr.Not::new);
      case 3 -> around("- %s", Level.PREFIX, operand(Level.PREFIX, depth), Expr.Negate::new);
      case 4 ->
          around(
              "%s IS NULL", Level.COMPARISON, operand(Level.COMPARISON, depth), Expr.IsNull::new);
      case 5 ->
          around(
              "%s IS NOT NULL",
              Level.COMPARISON,
              operand(Level.COMPARISON, depth),
              x -> new Expr.Not(new Expr.IsNull(x)));
      case 6 ->
          around(
              "%s IS TRUE",
              Level.TRUTH, operand(Level.COMPARISON, depth), x -> new Expr.IsTruth(x, true));
      default ->
          around(
              "%s IS NOT FALSE",
              Level.TRUTH,
              operand(Level.COMPARISON, depth),
              x -> new Expr.Not(new Expr.IsTruth(x, false)));
    };
  }

  private Written primary(int depth) {
    Written a = operand(Level.OR, depth);
    Written b = operand(Level.OR, depth);
    List<Expr.When> when = List.of(new Expr.When(a.expr(), b.expr()));
    int form = random.nextInt(6);
    Expr expr =
        switch (form) {
          case 0 -> new Expr.Call("F", List.of(a.expr()));
          case 1 -> new Expr.Call("F", List.of(a.expr(), b.expr()));
          case 2 -> new Expr.Aggregate("SUM", List.of(a.expr()), true, List.of(), null);
          case 3 -> new Expr.Aggregate("COUNT", List.of(a.expr(), b.expr()), true, List.of(), null);
          case 4 -> new Expr.Case(null, when, null);
          default -> new Expr.Case(b.expr(), when, a.expr());
        };
    String format =
        List.of(
                "f(%s)",
                "f(%s, %s)",
                "SUM(DISTINCT %s)",
                "COUNT(DISTINCT %s, %s)",
                "CASE WHEN %s THEN %s END",
                "CASE %2$s WHEN %1$s THEN %2$s ELSE %1$s END")
            .get(form);
    return new Written(expr, format.formatted(a.text(), b.text()), Level.PRIMARY);
  }

  private static Written around(
      String format, Level level, Written operand, UnaryOperator<Expr> node) {
    return new Written(node.apply(operand.expr()), format.formatted(operand.text()), level);
  }
}
