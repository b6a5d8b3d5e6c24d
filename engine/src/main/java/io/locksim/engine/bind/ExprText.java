package io.locksim.engine.bind;

import io.locksim.engine.model.Expr;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an expression in MySQL's own form, with each operation in parentheses. For one thread. */
public final class ExprText {
  /** What is written differently in a table's definition, in a view's and in an error. */
  public interface Surroundings {
    String column(Expr.Column column);

    /** What comes before a string. */
    String introducer(Collation collation);

    /** A subquery, an aggregate, or anything else that has no form here. */
    String other(Expr expr);
  }

  private final Surroundings surroundings;

  public ExprText(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  public String text(Expr written) {
    Expr expr = NormalForms.of(written);
    if (expr instanceof Expr.Column column) return surroundings.column(column);
    if (expr instanceof Expr.Literal literal) return literal(literal);
    if (expr instanceof Expr.HexLiteral hex)
      return hex.hexDigits().isEmpty() ? "X''" : "0x" + hex.hexDigits().toLowerCase(Locale.ROOT);
    if (expr instanceof Expr.Binary binary)
      return list(List.of(binary.left(), binary.right()), " " + binary.operator().symbol() + " ");
    if (expr instanceof Expr.And and) return list(and.operands(), " and ");
    if (expr instanceof Expr.Or or) return list(or.operands(), " or ");
    if (expr instanceof Expr.Row row) return list(row.values(), ",");
    if (expr instanceof Expr.Negate negate) return "-(" + text(negate.operand()) + ")";
    if (expr instanceof Expr.BitNot not) return "~(" + text(not.operand()) + ")";
    if (expr instanceof Expr.Not not) return negation(not.operand());
    if (expr instanceof Expr.Like like)
      return "("
          + text(like.operand())
          + " like "
          + text(like.pattern())
          + optional(" escape ", like.escape())
          + ")";
    if (expr instanceof Expr.Collate collate)
      return "(" + text(collate.operand()) + " collate " + collate.collation() + ")";
    if (expr instanceof Expr.Cast cast) return cast(cast.operand(), cast.type());
    if (expr instanceof Expr.Case choice) return choice(choice);
    if (expr instanceof Expr.Call call) return call(call);
    String predicate = predicate(expr, "");
    return predicate != null ? predicate : surroundings.other(expr);
  }

  /** In parentheses. */
  public String list(List<Expr> exprs, String separator) {
    return exprs.stream().map(this::text).collect(Collectors.joining(separator, "(", ")"));
  }

  public static String quoted(String text) {
    return "'"
        + text.replace("\\", "\\\\")
            .replace("'", "\\'")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\0", "\\0")
        + "'";
  }

  private String negation(Expr operand) {
    if (NormalForms.isSubqueryTest(operand)) return text(operand) + " is false";
    String negated = predicate(operand, "not ");
    return negated != null ? negated : "(not(" + text(operand) + "))";
  }

  /** A test that takes NOT inside itself; null for any other expression. */
  private @Nullable String predicate(Expr expr, String not) {
    if (expr instanceof Expr.IsNull test)
      return "(" + text(test.operand()) + " is " + not + "null)";
    if (expr instanceof Expr.IsTruth test)
      return "(" + text(NormalForms.condition(test.operand())) + " is " + not + test.truth() + ")";
    if (expr instanceof Expr.Between test)
      return "("
          + text(test.operand())
          + " "
          + not
          + "between "
          + text(test.low())
          + " and "
          + text(test.high())
          + ")";
    if (expr instanceof Expr.InList test)
      return "(" + text(test.operand()) + " " + not + "in " + list(test.values(), ",") + ")";
    return null;
  }

  private String literal(Expr.Literal literal) {
    Object value = literal.value();
    SqlType type = literal.type();
    if (value == null) return "NULL";
    if (type.equals(SqlType.BOOLEAN)) return value.equals(Values.TRUE) ? "true" : "false";
    String text = Values.text(value, type);
    return switch (type.carrier()) {
      case LONG, DECIMAL -> text.startsWith("-") ? "-(" + text.substring(1) + ")" : text;
      case TEXT -> surroundings.introducer(type.collation()) + quoted(text);
      case DATE_TIME -> (type.kind() == TypeKind.DATE ? "DATE'" : "TIMESTAMP'") + text + "'";
      case TIME -> "TIME'" + text + "'";
      case NONE, DOUBLE, BYTES, JSON -> surroundings.other(literal);
    };
  }

  /** CONVERT ... USING has the model of a CAST that names a character set and no length. */
  private String cast(Expr operand, SqlType type) {
    return type.kind() == TypeKind.VARCHAR
            && type.length() < 0
            && type.collation() != Collation.DEFAULT
        ? "convert(" + text(operand) + " using " + type.collation().charsetName() + ")"
        : "cast(" + text(operand) + " as " + target(type) + ")";
  }

  private static String target(SqlType type) {
    String length = type.length() < 0 ? "" : "(" + type.length() + ")";
    return switch (type.kind()) {
      case BIGINT -> type.unsigned() ? "unsigned" : "signed";
      case CHAR, VARCHAR -> "char" + length + " charset " + type.collation().charsetName();
      case VARBINARY -> "char" + length + " charset binary";
      case DECIMAL -> "decimal(" + type.length() + "," + type.scale() + ")";
      default ->
          type.kind().name().toLowerCase(Locale.ROOT)
              + (type.isTemporal() && type.scale() > 0 ? "(" + type.scale() + ")" : "");
    };
  }

  private String choice(Expr.Case choice) {
    StringBuilder text = new StringBuilder("(case").append(optional(" ", choice.operand()));
    for (Expr.When when : choice.whens())
      text.append(" when ")
          .append(text(when.condition()))
          .append(" then ")
          .append(text(when.result()));
    return text.append(optional(" else ", choice.otherwise())).append(" end)").toString();
  }

  private String call(Expr.Call call) {
    String name = call.name().toLowerCase(Locale.ROOT);
    List<Expr> arguments = call.arguments();
    if (arguments.size() == 2 && arguments.get(1) instanceof Expr.Interval interval)
      return "("
          + text(arguments.get(0))
          + (name.contains("add") ? " + interval " : " - interval ")
          + text(interval.amount())
          + " "
          + interval.unit().name().toLowerCase(Locale.ROOT)
          + ")";
    return switch (name) {
      case "extract" ->
          "extract("
              + word(arguments.get(0)).toLowerCase(Locale.ROOT)
              + " from "
              + text(arguments.get(1))
              + ")";
      case "timestampdiff" ->
          name
              + "("
              + word(arguments.get(0))
              + ","
              + list(arguments.subList(1, 3), ",").substring(1);
      case "member of" -> text(arguments.get(0)) + " member of (" + text(arguments.get(1)) + ")";
      case "trim" ->
          arguments.size() == 1
              ? name + list(arguments, ",")
              : "trim("
                  + word(arguments.get(2)).toLowerCase(Locale.ROOT)
                  + " "
                  + text(arguments.get(1))
                  + " from "
                  + text(arguments.get(0))
                  + ")";
      case "json_value" -> jsonValue(call);
      case "char_using", "get_format" -> surroundings.other(call);
      default -> name + list(arguments, ",");
    };
  }

  /** One that says what to do ON EMPTY or ON ERROR has no form here. */
  private String jsonValue(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    String type = "char(512)";
    if (arguments.size() > 2) {
      boolean plain =
          word(arguments.get(3)).equals("NULL") && word(arguments.get(5)).equals("NULL");
      if (!plain || !(arguments.get(2) instanceof Expr.Cast cast) || cast.type().isString())
        return surroundings.other(call);
      type = target(cast.type());
    }
    return "json_value("
        + text(arguments.get(0))
        + ", "
        + text(arguments.get(1))
        + " returning "
        + type
        + ")";
  }

  /** The model keeps the words of a call as strings. */
  private static String word(Expr argument) {
    return String.valueOf(((Expr.Literal) argument).value());
  }

  private String optional(String prefix, @Nullable Expr expr) {
    return expr == null ? "" : prefix + text(expr);
  }
}
