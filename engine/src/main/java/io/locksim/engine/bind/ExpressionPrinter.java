package io.locksim.engine.bind;

import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.model.Expr;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Prints a bound expression as MySQL does in an error: each operation in parentheses, columns by
 * their full names, and parameters by their values. It only reads what the binder has finished
 * with.
 */
final class ExpressionPrinter implements ExpressionText {
  private static final int LONGEST = 192;

  private final Expr root;
  private final IdentityHashMap<Expr, Bound> bound;

  ExpressionPrinter(Expr root, IdentityHashMap<Expr, Bound> bound) {
    this.root = root;
    this.bound = bound;
  }

  @Override
  public String render(Frame frame) {
    String text = print(root, frame);
    return text.length() > LONGEST ? text.substring(0, LONGEST) : text;
  }

  private String print(Expr expr, Frame frame) {
    Bound known = bound.get(expr);
    if (expr instanceof Expr.Literal literal)
      return literal.type().equals(SqlType.BOOLEAN)
          ? String.valueOf(Values.TRUE.equals(literal.value()))
          : Values.literal(literal.value(), literal.type());
    if (expr instanceof Expr.HexLiteral hex) return "0x" + hex.hexDigits();
    if (expr instanceof Expr.Parameter && known != null)
      return Values.literal(known.evaluator().eval(frame), known.evaluator().type());
    if (expr instanceof Expr.Column column)
      return known != null
              && known.evaluator() instanceof ColumnValue value
              && !value.sqlName().isEmpty()
          ? value.sqlName()
          : "`" + column.name() + "`";
    if (expr instanceof Expr.InsertedValue inserted)
      return "values(" + print(boundAlike(inserted.column()), frame) + ")";
    if (expr instanceof Expr.UserVariable variable) return "(@`" + variable.name() + "`)";
    if (expr instanceof Expr.SystemVariable variable) return "@@" + variable.name();
    if (expr instanceof Expr.Negate negate) return "-(" + print(negate.operand(), frame) + ")";
    if (expr instanceof Expr.BitNot not) return "~(" + print(not.operand(), frame) + ")";
    if (expr instanceof Expr.Not not) return printNot(not.operand(), frame);
    if (expr instanceof Expr.Between between) return printBetween(between, " ", frame);
    if (expr instanceof Expr.Like like)
      return list(List.of(like.operand(), like.pattern()), " like ", frame);
    if (expr instanceof Expr.IsNull test) return "(" + print(test.operand(), frame) + " is null)";
    if (expr instanceof Expr.Binary binary)
      return list(
          List.of(binary.left(), binary.right()), " " + binary.operator().symbol() + " ", frame);
    if (expr instanceof Expr.And and) return list(and.operands(), " and ", frame);
    if (expr instanceof Expr.Or or) return list(or.operands(), " or ", frame);
    if (expr instanceof Expr.InList in) return printIn(in, " ", frame);
    if (expr instanceof Expr.Row row) return list(row.values(), ",", frame);
    if (expr instanceof Expr.Call call) return printCall(call, frame);
    if (expr instanceof Expr.Aggregate call)
      return call.name().toLowerCase(Locale.ROOT)
          + (call.arguments().isEmpty() ? "(0)" : list(call.arguments(), ",", frame));
    if (expr instanceof Expr.Cast cast)
      return "cast(" + print(cast.operand(), frame) + " as " + typeName(cast.type()) + ")";
    if (expr instanceof Expr.Case choice) return printCase(choice, frame);
    return "(...)";
  }

  private String printNot(Expr operand, Frame frame) {
    if (operand instanceof Expr.InList in) return printIn(in, " not ", frame);
    if (operand instanceof Expr.Between between) return printBetween(between, " not ", frame);
    if (operand instanceof Expr.IsNull test)
      return "(" + print(test.operand(), frame) + " is not null)";
    return "(not(" + print(operand, frame) + "))";
  }

  private String printIn(Expr.InList in, String not, Frame frame) {
    return "(" + print(in.operand(), frame) + not + "in " + list(in.values(), ",", frame) + ")";
  }

  private String printBetween(Expr.Between between, String not, Frame frame) {
    return "("
        + print(between.operand(), frame)
        + not
        + "between "
        + print(between.low(), frame)
        + " and "
        + print(between.high(), frame)
        + ")";
  }

  /** Some functions are other names for operators, or for each other. */
  private String printCall(Expr.Call call, Frame frame) {
    List<Expr> arguments = call.arguments();
    if (arguments.size() == 2 && arguments.get(1) instanceof Expr.Interval interval)
      return "("
          + print(arguments.get(0), frame)
          + (call.name().contains("SUB") ? " - interval " : " + interval ")
          + print(interval.amount(), frame)
          + " "
          + interval.unit().name().toLowerCase(Locale.ROOT)
          + ")";
    return switch (call.name()) {
      case "MOD" -> list(arguments, " % ", frame);
      case "CEIL" -> "ceiling" + list(arguments, ",", frame);
      case "POWER" -> "pow" + list(arguments, ",", frame);
      case "ROUND" ->
          "round("
              + print(arguments.get(0), frame)
              + ","
              + (arguments.size() > 1 ? print(arguments.get(1), frame) : "0")
              + ")";
      case "DATEDIFF" ->
          "(to_days("
              + print(arguments.get(0), frame)
              + ") - to_days("
              + print(arguments.get(1), frame)
              + "))";
      default -> call.name().toLowerCase(Locale.ROOT) + list(arguments, ",", frame);
    };
  }

  /** A bound mention of the same column, which knows its full name. */
  private Expr boundAlike(Expr.Column column) {
    return bound.keySet().stream().filter(column::equals).findAny().orElse(column);
  }

  private String printCase(Expr.Case choice, Frame frame) {
    StringBuilder text = new StringBuilder("(case ");
    if (choice.operand() != null) text.append(print(choice.operand(), frame)).append(' ');
    for (Expr.When when : choice.whens())
      text.append("when ")
          .append(print(when.condition(), frame))
          .append(" then ")
          .append(print(when.result(), frame))
          .append(' ');
    if (choice.otherwise() != null)
      text.append("else ").append(print(choice.otherwise(), frame)).append(' ');
    return text.append("end)").toString();
  }

  private String list(List<Expr> exprs, String separator, Frame frame) {
    StringJoiner text = new StringJoiner(separator, "(", ")");
    for (int i = 0; i < exprs.size() && text.length() <= LONGEST; i++)
      text.add(print(exprs.get(i), frame));
    return text.toString();
  }

  private static String typeName(SqlType type) {
    return switch (type.kind()) {
      case BIGINT -> type.unsigned() ? "unsigned" : "signed";
      case DECIMAL -> "decimal(" + type.length() + "," + type.scale() + ")";
      case CHAR, VARCHAR, VARBINARY ->
          "char"
              + (type.length() < 0 ? "" : "(" + type.length() + ")")
              + " charset "
              + type.collation().charsetName();
      default -> type.kind().name().toLowerCase(Locale.ROOT);
    };
  }
}
