package io.locksim.engine.bind;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IntervalUnit;
import io.locksim.engine.model.Operator;
import io.locksim.engine.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rewritings that MySQL makes as it reads an expression, and which show when it writes it. */
public final class NormalForms {
  private static final Expr ZERO = number(0);
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("CEIL", "CEILING"),
          Map.entry("CHARACTER_LENGTH", "CHAR_LENGTH"),
          Map.entry("CURRENT_DATE", "CURDATE"),
          Map.entry("CURRENT_TIME", "CURTIME"),
          Map.entry("CURRENT_TIMESTAMP", "NOW"),
          Map.entry("DAY", "DAYOFMONTH"),
          Map.entry("LCASE", "LOWER"),
          Map.entry("LOCALTIME", "NOW"),
          Map.entry("LOCALTIMESTAMP", "NOW"),
          Map.entry("MID", "SUBSTR"),
          Map.entry("OCTET_LENGTH", "LENGTH"),
          Map.entry("POWER", "POW"),
          Map.entry("SHA1", "SHA"),
          Map.entry("SUBSTRING", "SUBSTR"),
          Map.entry("UCASE", "UPPER"));

  private NormalForms() {}

  /** Rewrites the top of an expression. Its operands may need the same. */
  public static Expr of(Expr expr) {
    if (expr instanceof Expr.Not not) return negation(not.operand());
    if (expr instanceof Expr.IsTruth test && !test.truth() && isSubqueryTest(test.operand()))
      return new Expr.Not(test.operand());
    if (expr instanceof Expr.And and) return new Expr.And(flattened(and));
    if (expr instanceof Expr.Or or) return new Expr.Or(flattened(or));
    if (expr instanceof Expr.InList in && in.values().size() == 1)
      return new Expr.Binary(Operator.EQUAL, in.operand(), in.values().get(0));
    if (expr instanceof Expr.Binary xor && xor.operator() == Operator.XOR)
      return new Expr.Binary(Operator.XOR, condition(xor.left()), condition(xor.right()));
    if (expr instanceof Expr.Quantified test && test.all() && test.operator() == Operator.NOT_EQUAL)
      return new Expr.Not(new Expr.Quantified(Operator.EQUAL, false, test.operand(), test.query()));
    return expr instanceof Expr.Call call ? of(call) : expr;
  }

  /** A value that stands where a truth is wanted is compared with 0. */
  public static Expr condition(Expr expr) {
    return Truths.isTruth(expr) ? expr : new Expr.Binary(Operator.NOT_EQUAL, ZERO, expr);
  }

  /** EXISTS or IN, whose negation is written with IS FALSE. */
  public static boolean isSubqueryTest(Expr expr) {
    return expr instanceof Expr.Exists
        || (expr instanceof Expr.Quantified test
            && test.operator() == Operator.EQUAL
            && !test.all());
  }

  private static List<Expr> flattened(Expr connective) {
    List<Expr> all = new ArrayList<>();
    for (Expr operand : Expressions.operands(connective)) {
      Expr normal = of(condition(operand));
      if (normal.getClass() == connective.getClass()) all.addAll(flattened(normal));
      else all.add(normal);
    }
    return all;
  }

  private static Expr negation(Expr written) {
    if (written instanceof Expr.Not not) return of(condition(not.operand()));
    Expr operand = of(condition(written));
    if (operand instanceof Expr.Not not) return not.operand();
    if (operand instanceof Expr.And and) return of(new Expr.Or(negations(and.operands())));
    if (operand instanceof Expr.Or or) return of(new Expr.And(negations(or.operands())));
    if (operand instanceof Expr.Binary test && test.operator().opposite() != test.operator())
      return new Expr.Binary(test.operator().opposite(), test.left(), test.right());
    if (operand instanceof Expr.Quantified test && test.operator() != Operator.EQUAL)
      return new Expr.Quantified(
          test.operator().opposite(), !test.all(), test.operand(), test.query());
    return new Expr.Not(operand);
  }

  private static List<Expr> negations(List<Expr> operands) {
    return operands.stream().<Expr>map(Expr.Not::new).toList();
  }

  private static Expr of(Expr.Call call) {
    String name = call.name();
    List<Expr> arguments = call.arguments();
    Expr rewritten =
        switch (arguments.size()) {
          case 1 -> ofOne(name, arguments.get(0));
          case 2 -> ofTwo(name, arguments.get(0), arguments.get(1));
          default -> null;
        };
    if (name.equals("TIMESTAMPADD")
        && arguments.size() == 3
        && arguments.get(0) instanceof Expr.Literal unit)
      return call(
          "DATE_ADD",
          arguments.get(2),
          new Expr.Interval(arguments.get(1), IntervalUnit.valueOf(String.valueOf(unit.value()))));
    return rewritten != null
        ? rewritten
        : new Expr.Call(SYNONYMS.getOrDefault(name, name), arguments);
  }

  private static @Nullable Expr ofOne(String name, Expr argument) {
    return switch (name) {
      case "BIN" -> call("CONV", argument, number(10), number(2));
      case "OCT" -> call("CONV", argument, number(10), number(8));
      case "DATE" -> new Expr.Cast(argument, SqlType.DATE);
      case "ISNULL" -> new Expr.IsNull(argument);
      case "ROUND", "WEEK", "YEARWEEK" -> call(name, argument, ZERO);
      case "WEEKOFYEAR" -> call("WEEK", argument, number(3));
      default -> null;
    };
  }

  private static @Nullable Expr ofTwo(String name, Expr first, Expr second) {
    return switch (name) {
      case "ADDDATE", "SUBDATE" ->
          call(
              name,
              first,
              second instanceof Expr.Interval
                  ? second
                  : new Expr.Interval(second, IntervalUnit.DAY));
      case "DATEDIFF" ->
          new Expr.Binary(Operator.SUBTRACT, call("TO_DAYS", first), call("TO_DAYS", second));
      case "FROM_UNIXTIME" -> call("DATE_FORMAT", call(name, first), second);
      case "INSTR" -> call("LOCATE", second, first);
      case "JSON_LENGTH" -> call(name, call("JSON_EXTRACT", first, second));
      case "MOD" -> new Expr.Binary(Operator.MODULO, first, second);
      default -> null;
    };
  }

  private static Expr call(String name, Expr... arguments) {
    return new Expr.Call(name, List.of(arguments));
  }

  private static Expr number(long value) {
    return new Expr.Literal(value, SqlType.BIGINT);
  }
}
