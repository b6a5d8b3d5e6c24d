package io.locksim.engine.system;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the expression of a definition in MySQL's own form, with each operation in parentheses.
 * For one thread.
 */
final class StoredExprText {
  /** Functions whose words the model keeps as strings, so that a plain call would not parse. */
  private static final Set<String> WITH_WORDS = Set.of("CHAR_USING", "GET_FORMAT", "JSON_VALUE");

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "SUBSTRING",
          "substr",
          "CURRENT_TIMESTAMP",
          "now",
          "CURRENT_DATE",
          "curdate",
          "CURRENT_TIME",
          "curtime",
          "CHARACTER_LENGTH",
          "char_length",
          "UCASE",
          "upper",
          "LCASE",
          "lower",
          "CEIL",
          "ceiling",
          "POWER",
          "pow");

  /** Whether everything so far had a form here. */
  private boolean complete = true;

  private StoredExprText() {}

  /** An expression that has a part with no form here is given as it was written. */
  static String of(StoredExpr stored) {
    StoredExprText writer = new StoredExprText();
    String text = writer.text(stored.expr());
    return writer.complete ? text : stored.sql();
  }

  /** As {@code information_schema} gives it: escaped once more. */
  static String escaped(StoredExpr stored) {
    return of(stored).replace("\\", "\\\\").replace("'", "\\'");
  }

  private String text(Expr expr) {
    if (expr instanceof Expr.Column column) return Spelling.name(column.name());
    if (expr instanceof Expr.Literal literal) return literal(literal.value(), literal.type());
    if (expr instanceof Expr.HexLiteral hex)
      return hex.hexDigits().isEmpty() ? "X''" : "0x" + hex.hexDigits();
    if (expr instanceof Expr.Binary binary)
      return "("
          + text(binary.left())
          + " "
          + binary.operator().symbol()
          + " "
          + text(binary.right())
          + ")";
    if (expr instanceof Expr.And and) return list(and.operands(), " and ");
    if (expr instanceof Expr.Or or) return list(or.operands(), " or ");
    if (expr instanceof Expr.Row row) return list(row.values(), ",");
    if (expr instanceof Expr.Negate negate) return "-(" + text(negate.operand()) + ")";
    if (expr instanceof Expr.BitNot not) return "~(" + text(not.operand()) + ")";
    if (expr instanceof Expr.Not not) {
      String negated = predicate(not.operand(), "not ");
      return negated != null ? negated : "(not(" + text(not.operand()) + "))";
    }
    if (expr instanceof Expr.Like like)
      return "("
          + text(like.operand())
          + " like "
          + text(like.pattern())
          + optional(" escape ", like.escape())
          + ")";
    if (expr instanceof Expr.Collate collate)
      return "(" + text(collate.operand()) + " collate " + collate.collation() + ")";
    if (expr instanceof Expr.Cast cast)
      return "cast(" + text(cast.operand()) + " as " + target(cast.type()) + ")";
    if (expr instanceof Expr.Case choice) return choice(choice);
    if (expr instanceof Expr.Call call) return call(call.name(), call.arguments());
    String predicate = predicate(expr, "");
    return predicate != null ? predicate : unknown();
  }

  /** A test that takes NOT inside itself; null for any other expression. */
  private @Nullable String predicate(Expr expr, String not) {
    if (expr instanceof Expr.IsNull test)
      return "(" + text(test.operand()) + " is " + not + "null)";
    if (expr instanceof Expr.IsTruth test)
      return "(" + text(test.operand()) + " is " + not + test.truth() + ")";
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

  private String literal(@Nullable Object value, SqlType type) {
    if (value == null) return "NULL";
    if (type.equals(SqlType.BOOLEAN)) return value.equals(Values.TRUE) ? "true" : "false";
    String text = Values.text(value, type);
    return switch (type.carrier()) {
      case LONG, DECIMAL -> text.startsWith("-") ? "-(" + text.substring(1) + ")" : text;
      case TEXT ->
          "_"
              + type.collation().charsetName()
              + "'"
              + text.replace("\\", "\\\\")
                  .replace("'", "\\'")
                  .replace("\n", "\\n")
                  .replace("\r", "\\r")
                  .replace("\0", "\\0")
              + "'";
      case DATE_TIME -> (type.kind() == TypeKind.DATE ? "DATE'" : "TIMESTAMP'") + text + "'";
      case TIME -> "TIME'" + text + "'";
      case NONE, DOUBLE, BYTES, JSON -> unknown();
    };
  }

  private String target(SqlType type) {
    String length = type.length() < 0 ? "" : "(" + type.length() + ")";
    return switch (type.kind()) {
      case BIGINT -> type.unsigned() ? "unsigned" : "signed";
      case CHAR, VARCHAR -> "char" + length + " charset " + type.collation().charsetName();
      case VARBINARY -> "char" + length + " charset binary";
      default -> Spelling.columnType(type);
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

  private String call(String name, List<Expr> arguments) {
    if (arguments.size() == 2 && arguments.get(1) instanceof Expr.Interval interval) {
      boolean adds = name.equals("DATE_ADD") || name.equals("ADDDATE");
      return "("
          + text(arguments.get(0))
          + (adds ? " + interval " : " - interval ")
          + text(interval.amount())
          + " "
          + interval.unit().name().toLowerCase(Locale.ROOT)
          + ")";
    }
    String lowerCase = SYNONYMS.getOrDefault(name, name.toLowerCase(Locale.ROOT));
    if (!arguments.isEmpty()
        && arguments.get(0) instanceof Expr.Literal first
        && first.value() instanceof String unit) {
      String rest = list(arguments.subList(1, arguments.size()), ",").substring(1);
      if (name.equals("EXTRACT"))
        return "extract(" + unit.toLowerCase(Locale.ROOT) + " from " + rest;
      if (name.equals("TIMESTAMPDIFF") || name.equals("TIMESTAMPADD"))
        return lowerCase + "(" + unit + "," + rest;
    }
    boolean plain =
        !WITH_WORDS.contains(name)
            && !name.startsWith("MEMBER")
            && (!name.equals("TRIM") || arguments.size() == 1);
    return plain ? lowerCase + list(arguments, ",") : unknown();
  }

  private String optional(String prefix, @Nullable Expr expr) {
    return expr == null ? "" : prefix + text(expr);
  }

  private String list(List<Expr> exprs, String separator) {
    return exprs.stream().map(this::text).collect(Collectors.joining(separator, "(", ")"));
  }

  private String unknown() {
    complete = false;
    return "";
  }
}
