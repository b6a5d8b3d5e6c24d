package io.locksim.sql.translate;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.function.Functions;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Keywords;
import io.locksim.engine.value.SqlMode;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.List;
import java.util.Locale;

/**
 * Rewrites function calls. Those whose arguments are no plain list are left to {@link
 * SpecialCalls}.
 */
final class CallRewriter {
  private static final int ANY_NUMBER = Integer.MAX_VALUE;

  /** How many arguments the grammar allows. For any other function, the binder counts them. */
  private record Arity(int least, int most) {}

  private static final Arity UNCHECKED = new Arity(0, ANY_NUMBER);

  private final Translator translator;
  private final Tokens tokens;
  private final Skeleton skeleton;

  CallRewriter(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
    skeleton = translator.skeleton;
  }

  /** A name and the parentheses after it, with any OVER clause. */
  void call() {
    Token first = tokens.peek();
    if (tokens.peek(1).is(".")) {
      stored(SyntaxErrors.NO_STORED_FUNCTION.error(tokens.column()));
      return;
    }
    if (first.is("EXISTS")) {
      tokens.next();
      skeleton.operand(new Expr.Exists(translator.expressions().operands().queryInParentheses()));
      return;
    }
    Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.NONE);
    String name =
        first.kind() == Token.Kind.WORD ? first.upper() : first.text().toUpperCase(Locale.ROOT);
    boolean spaced =
        first.end() != tokens.peek(1).start() && !translator.modes().has(SqlMode.IGNORE_SPACE);
    if (first.kind() == Token.Kind.WORD
        ? spaced && Keywords.needsParenthesis(name)
        : isInGrammar(name)) {
      stored(SyntaxErrors.FUNCTION_NAME_COLLISION.error(tokens.next().text()));
    } else {
      builtIn(name);
    }
    translator.parameters.restore(outer);
  }

  /** A reserved word that is a call by itself. */
  Expr withoutParentheses() {
    String name = tokens.peek().upper();
    if (isNiladic(name)) {
      tokens.next();
      return new Expr.Call(name, List.of());
    }
    if (startsOperand(name)) tokens.next();
    if (name.equals("MATCH") && tokens.atName()) throw SqlError.unsupported("MATCH ... AGAINST");
    throw tokens.syntaxError();
  }

  /** A call that only a stored function could answer, and there are none. */
  private void stored(SqlError missing) {
    translator.defer(missing);
    plain("", tokens.get(tokens.position() - 1), UNCHECKED);
  }

  private void builtIn(String name) {
    if (!tokens.atName() && !Keywords.needsParenthesis(name) && !startsOperand(name))
      throw tokens.syntaxError();
    Token written = tokens.next();
    if (written.kind() == Token.Kind.WORD && isOnlyKeyword(name)) throw tokens.syntaxError();
    int start = skeleton.mark();
    boolean aggregate = isAggregate(name);
    if (SpecialCalls.reads(name)) skeleton.operand(new SpecialCalls(translator).read(name));
    else if (aggregate) aggregate(name);
    else if (WindowReader.takesCount(name))
      skeleton.operand(new WindowReader(translator).callWithCount(name));
    else plain(name, written, arity(name));
    if (isWindowFunction(name) || (aggregate && tokens.at("OVER")))
      skeleton.operand(new WindowReader(translator).over(name, skeleton.cutExpression(start)));
  }

  private void plain(String name, Token written, Arity arity) {
    skeleton.function(name, false);
    translator.require("(");
    if (arity.equals(UNCHECKED) && !tokens.at(")")) aliasedArguments(written);
    else if (arity.least() > 0 || (arity.most() > 0 && !tokens.at(")"))) arguments(arity);
    translator.require(")");
  }

  private void aggregate(String name) {
    skeleton.function(name, true);
    translator.require("(");
    boolean count = name.equals("COUNT");
    boolean mayBeDistinct =
        switch (name) {
          case "COUNT", "SUM", "AVG", "MIN", "MAX" -> true;
          default -> false;
        };
    boolean distinct = mayBeDistinct && (tokens.accept("DISTINCT") || tokens.accept("DISTINCTROW"));
    if (distinct) skeleton.write("DISTINCT");
    if (!(count && distinct)) tokens.accept("ALL");
    if (count && distinct) arguments(new Arity(1, ANY_NUMBER));
    else if (name.equals("JSON_OBJECTAGG")) arguments(new Arity(2, 2));
    else if (!count || !translator.pass("*")) arguments(new Arity(1, 1));
    translator.require(")");
  }

  /** A missing comma makes an alias, which the grammar allows and no function takes. */
  private void aliasedArguments(Token function) {
    do {
      translator.expressions().expression();
      if (!tokens.accept("AS") && !tokens.atName() && tokens.peek().kind() != Token.Kind.STRING)
        continue;
      tokens.nameOrString();
      String name = function.text();
      translator.defer(
          Functions.names().contains(name.toUpperCase(Locale.ROOT))
              ? FunctionErrors.WRONG_PARAMETERS.error(name.toLowerCase(Locale.ROOT))
              : SyntaxErrors.WRONG_STORED_PARAMETERS.error(name));
    } while (translator.pass(","));
  }

  private void arguments(Arity arity) {
    int count = 0;
    do {
      translator.expressions().expression();
      count++;
    } while (count < arity.most() && translator.pass(","));
    if (count < arity.least()) throw tokens.syntaxError();
  }

  /** Whether it is a keyword, such as DATETIME or PASSWORD, that names no function. */
  private static boolean isOnlyKeyword(String name) {
    return switch (name) {
      case "COALESCE",
          "GEOMCOLLECTION",
          "GEOMETRYCOLLECTION",
          "LINESTRING",
          "MULTILINESTRING",
          "MULTIPOINT",
          "MULTIPOLYGON",
          "POINT",
          "POLYGON" ->
          false;
      default -> !isInGrammar(name) && Keywords.isNotReserved(name);
    };
  }

  /** Such a function is not known by its quoted name. */
  private static boolean isInGrammar(String name) {
    return SpecialCalls.reads(name) || isAggregate(name) || arity(name).most() != ANY_NUMBER;
  }

  private static Arity arity(String name) {
    return switch (name) {
      case "CURDATE",
          "CURRENT_DATE",
          "CURRENT_USER",
          "DATABASE",
          "SCHEMA",
          "SESSION_USER",
          "SYSTEM_USER",
          "USER",
          "UTC_DATE",
          "ROW_COUNT",
          "ROW_NUMBER",
          "RANK",
          "DENSE_RANK",
          "CUME_DIST",
          "PERCENT_RANK" ->
          new Arity(0, 0);
      case "ASCII",
          "CHARSET",
          "COLLATION",
          "DATE",
          "DAY",
          "HOUR",
          "MICROSECOND",
          "MINUTE",
          "MONTH",
          "QUARTER",
          "REVERSE",
          "SECOND",
          "TIME",
          "YEAR",
          "FIRST_VALUE",
          "LAST_VALUE" ->
          new Arity(1, 1);
      case "TIMESTAMP", "WEEK" -> new Arity(1, 2);

      case "COALESCE", "GROUPING" -> new Arity(1, ANY_NUMBER);
      case "LEFT", "RIGHT", "MOD", "REPEAT", "TRUNCATE" -> new Arity(2, 2);
      case "FORMAT" -> new Arity(2, 3);
      case "INTERVAL" -> new Arity(2, ANY_NUMBER);
      case "IF", "REPLACE" -> new Arity(3, 3);
      case "INSERT" -> new Arity(4, 4);
      default -> UNCHECKED;
    };
  }

  /** Whether an operand can start with this reserved word. */
  private static boolean startsOperand(String word) {
    return switch (word) {
      case "CHAR",
          "CHARACTER",
          "CONVERT",
          "DATABASE",
          "DEFAULT",
          "EXISTS",
          "GROUPING",
          "IF",
          "INSERT",
          "INTERVAL",
          "LEFT",
          "MATCH",
          "MOD",
          "REPEAT",
          "REPLACE",
          "RIGHT",
          "ROW",
          "SCHEMA",
          "VALUES" ->
          true;
      default -> isNiladic(word) || isWindowFunction(word);
    };
  }

  private static boolean isNiladic(String name) {
    return switch (name) {
      case "CURRENT_DATE",
          "CURRENT_TIME",
          "CURRENT_TIMESTAMP",
          "CURRENT_USER",
          "LOCALTIME",
          "LOCALTIMESTAMP",
          "UTC_DATE",
          "UTC_TIME",
          "UTC_TIMESTAMP" ->
          true;
      default -> false;
    };
  }

  private static boolean isAggregate(String name) {
    return switch (name) {
      case "AVG",
          "BIT_AND",
          "BIT_OR",
          "BIT_XOR",
          "COUNT",
          "GROUP_CONCAT",
          "JSON_ARRAYAGG",
          "JSON_OBJECTAGG",
          "MAX",
          "MIN",
          "STD",
          "STDDEV",
          "STDDEV_POP",
          "STDDEV_SAMP",
          "SUM",
          "VARIANCE",
          "VAR_POP",
          "VAR_SAMP" ->
          true;
      default -> false;
    };
  }

  private static boolean isWindowFunction(String name) {
    return switch (name) {
      case "CUME_DIST",
          "DENSE_RANK",
          "FIRST_VALUE",
          "LAG",
          "LAST_VALUE",
          "LEAD",
          "NTH_VALUE",
          "NTILE",
          "PERCENT_RANK",
          "RANK",
          "ROW_NUMBER" ->
          true;
      default -> false;
    };
  }
}
