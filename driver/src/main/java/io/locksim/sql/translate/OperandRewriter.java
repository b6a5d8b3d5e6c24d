package io.locksim.sql.translate;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.TypeKind;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Rewrites operands, with the operators that bind tighter than any arithmetic. */
final class OperandRewriter {
  /** JSqlParser's time grows steeply with depth, so a skeleton never has more levels than this. */
  private static final int LEVELS_IN_A_SKELETON = 4;

  private final Translator translator;
  private final Tokens tokens;
  private final Skeleton skeleton;
  private final LiteralReader literals;

  OperandRewriter(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
    skeleton = translator.skeleton;
    literals = new LiteralReader(translator);
  }

  void operand() {
    int start = skeleton.mark();
    prefixed();
    while (translator.modes().has(SqlMode.PIPES_AS_CONCAT) && tokens.accept("||"))
      skeleton.operand(
          new Expr.Call("CONCAT", List.of(skeleton.cutExpression(start), cutPrefixed())));
  }

  Expr cutOperand() {
    int start = skeleton.mark();
    operand();
    return skeleton.cutExpression(start);
  }

  /** An operand without prefixes or COLLATE. */
  void primary() {
    Expr literal = literals.read();
    if (literal != null) {
      skeleton.operand(literal);
      return;
    }
    int start = skeleton.mark();
    int depth = translator.descend();
    if (tokens.at("(")) parentheses();
    else if (tokens.at("CASE")) choice();
    else if (!atInterval() && tokens.atCall()) new CallRewriter(translator).call();
    else skeleton.operand(other());
    translator.ascend();
    if (depth % LEVELS_IN_A_SKELETON == 0) skeleton.collapse(start);
  }

  /** Whether INTERVAL comes next, and not as the function of that name, which has a list. */
  boolean atInterval() {
    if (!tokens.at("INTERVAL")) return false;
    if (!tokens.peek(1).is("(") || QueryReader.startsAt(tokens, tokens.position() + 2)) return true;
    int close = tokens.closing(tokens.position() + 1);
    for (int i = tokens.position() + 2;
        i < close;
        i = tokens.get(i).is("(") ? tokens.closing(i) + 1 : i + 1) {
      if (tokens.get(i).is(",")) return false;
    }
    return true;
  }

  Query queryInParentheses() {
    tokens.expect("(");
    Query query = translator.query();
    tokens.expect(")");
    return query;
  }

  private void prefixed() {
    translator.deprecations.checkNext();
    String prefix =
        tokens.at("NOT") && translator.modes().has(SqlMode.HIGH_NOT_PRECEDENCE)
            ? "!"
            : tokens.peek().upper();
    switch (prefix) {
      case "+" -> skeleton.operand(afterPrefix());
      case "-" -> skeleton.operand(new Expr.Negate(afterPrefix()));
      case "~" -> skeleton.operand(new Expr.BitNot(afterPrefix()));
      case "!" -> skeleton.operand(new Expr.Not(afterPrefix()));
      case "BINARY" ->
          skeleton.operand(new Expr.Cast(afterPrefix(), CastTypes.string(-1, Collation.BINARY)));
      default -> {
        int start = skeleton.mark();
        primary();
        while (tokens.accept("COLLATE"))
          skeleton.operand(
              new Expr.Collate(skeleton.cutExpression(start), TypeReader.charsetName(tokens)));
      }
    }
  }

  private Expr afterPrefix() {
    tokens.next();
    translator.descend();
    Expr operand = cutPrefixed();
    translator.ascend();
    return operand;
  }

  private Expr cutPrefixed() {
    int start = skeleton.mark();
    prefixed();
    return skeleton.cutExpression(start);
  }

  private void parentheses() {
    if (QueryReader.startsInParentheses(tokens)) {
      skeleton.operand(new Expr.Subquery(queryInParentheses()));
      return;
    }
    int start = skeleton.mark();
    translator.require("(");
    int inside = skeleton.mark();
    translator.expressions().expression();
    if (!tokens.at(",") && !skeleton.isLoneMask(inside)) {
      translator.require(")");
      return;
    }
    List<Expr> values = new ArrayList<>();
    values.add(skeleton.cutExpression(inside));
    if (tokens.accept(",")) values.addAll(translator.expressionList());
    tokens.expect(")");
    skeleton.discard(start);
    skeleton.operand(values.size() == 1 ? values.get(0) : new Expr.Row(List.copyOf(values)));
  }

  private void choice() {
    ExpressionRewriter expressions = translator.expressions();
    translator.require("CASE");
    if (!tokens.at("WHEN")) expressions.expression();
    do {
      translator.require("WHEN");
      expressions.expression();
      translator.require("THEN");
      expressions.expression();
    } while (tokens.at("WHEN"));
    if (translator.pass("ELSE")) expressions.expression();
    translator.require("END");
  }

  private Expr other() {
    if (tokens.atName()) return columnOrPath();
    if (tokens.peek().kind() == Token.Kind.SYSTEM_VARIABLE)
      return Translator.systemVariable(tokens.next());
    if (tokens.peek().kind() == Token.Kind.USER_VARIABLE) {
      String name = tokens.next().text();
      if (!tokens.accept(":=")) return new Expr.UserVariable(name);
      // The variable takes the type of the value.
      Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.NONE);
      Expr value = translator.expression();
      translator.parameters.restore(outer);
      return new Expr.AssignVariable(name, value);
    }
    if (tokens.at("INTERVAL")) return intervalPlusDate();
    if (tokens.accept("{")) return escape();
    return new CallRewriter(translator).withoutParentheses();
  }

  private Expr columnOrPath() {
    Expr column = tokens.column();
    if (!tokens.at("->") && !tokens.at("->>")) return column;
    boolean unquote = tokens.next().is("->>");
    Expr path =
        tokens.peek().kind() == Token.Kind.PARAMETER
            ? translator.parameters.mark()
            : LiteralReader.text(tokens.expect(Token.Kind.STRING).text());
    Expr extract = new Expr.Call("JSON_EXTRACT", List.of(column, path));
    return unquote ? new Expr.Call("JSON_UNQUOTE", List.of(extract)) : extract;
  }

  /** In {@code INTERVAL 1 DAY + a > b}, MySQL adds the day to {@code a > b}. */
  private Expr intervalPlusDate() {
    Expr interval = new SpecialCalls(translator).interval();
    tokens.expect("+");
    int start = skeleton.mark();
    translator.expressions().test();
    return new Expr.Call("DATE_ADD", List.of(skeleton.cutExpression(start), interval));
  }

  /** ODBC's braces, which the server knows too. */
  private Expr escape() {
    TypeKind temporal =
        switch (tokens.name()) {
          case "d" -> TypeKind.DATE;
          case "t" -> TypeKind.TIME;
          case "ts" -> TypeKind.DATETIME;
          default -> null;
        };
    Expr value =
        temporal != null && tokens.peek().kind() == Token.Kind.STRING && tokens.peek(1).is("}")
            ? literals.temporal(temporal)
            : translator.expression();
    tokens.expect("}");
    return value;
  }
}
