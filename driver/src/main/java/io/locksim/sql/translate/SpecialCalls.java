package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IntervalUnit;
import io.locksim.engine.model.Query;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads the calls that have words, types or intervals among their arguments. */
final class SpecialCalls {
  private final Translator translator;
  private final Tokens tokens;

  SpecialCalls(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
  }

  static boolean reads(String name) {
    return switch (name) {
      case "ADDDATE",
          "CAST",
          "CHAR",
          "CHARACTER",
          "CONVERT",
          "CURRENT_TIME",
          "CURRENT_TIMESTAMP",
          "CURTIME",
          "DATE_ADD",
          "DATE_SUB",
          "DEFAULT",
          "EXTRACT",
          "GET_FORMAT",
          "GROUP_CONCAT",
          "JSON_VALUE",
          "LOCALTIME",
          "LOCALTIMESTAMP",
          "MATCH",
          "MID",
          "NOW",
          "POSITION",
          "ROW",
          "SUBDATE",
          "SUBSTR",
          "SUBSTRING",
          "SYSDATE",
          "TIMESTAMPADD",
          "TIMESTAMPDIFF",
          "TRIM",
          "UTC_TIME",
          "UTC_TIMESTAMP",
          "VALUES",
          "WEIGHT_STRING" ->
          true;
      default -> false;
    };
  }

  /** The parentheses after the name. */
  Expr read(String name) {
    tokens.expect("(");
    Expr call =
        switch (name) {
          case "CAST" -> cast();
          case "CONVERT" -> convert();
          case "CHAR", "CHARACTER" -> characters();
          case "DATE_ADD", "DATE_SUB" -> call(name, beforeComma(), interval());
          case "ADDDATE", "SUBDATE" ->
              call(
                  name,
                  beforeComma(),
                  translator.expressions().operands().atInterval() ? interval() : value());
          case "TIMESTAMPADD", "TIMESTAMPDIFF" -> timestampArithmetic(name);
          case "EXTRACT" -> extract();
          case "GET_FORMAT" -> getFormat();
          case "SUBSTRING", "SUBSTR", "MID" -> substring();
          case "POSITION" -> position();
          case "TRIM" -> trim();
          case "GROUP_CONCAT" -> groupConcat();
          case "JSON_VALUE" -> jsonValue();
          case "DEFAULT" -> new Expr.Default(tokens.column());
          case "VALUES" -> new Expr.InsertedValue(tokens.column());
          case "ROW" -> row();
          case "MATCH" -> throw SqlError.unsupported("MATCH ... AGAINST");
          case "WEIGHT_STRING" -> throw SqlError.unsupported(name);
          default -> clock(name);
        };
    tokens.expect(")");
    return call;
  }

  Expr interval() {
    tokens.expect("INTERVAL");
    translator.descend();
    Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.NONE);
    Expr amount = value();
    translator.parameters.restore(outer);
    translator.ascend();
    return new Expr.Interval(amount, unit(true));
  }

  private IntervalUnit unit(boolean mayBeCompound) {
    String word = tokens.peek().upper();
    for (IntervalUnit unit : IntervalUnit.values()) {
      boolean simple = unit.name().indexOf('_') < 0;
      boolean odbc =
          simple && unit != IntervalUnit.MICROSECOND && word.equals("SQL_TSI_".concat(unit.name()));
      if (odbc || (word.equals(unit.name()) && (simple || mayBeCompound))) {
        tokens.next();
        return unit;
      }
    }
    throw tokens.syntaxError();
  }

  private Expr cast() {
    Expr operand = value();
    if (tokens.at("AT", "LOCAL")) throw SqlError.unsupported("AT LOCAL");
    if (tokens.at("AT", "TIME", "ZONE")) throw SqlError.unsupported("CAST ... AT TIME ZONE");
    tokens.expect("AS");
    SqlType type = new CastTypes(tokens, translator.modes()).read();
    if (tokens.at("ARRAY")) throw SqlError.unsupported("CAST ... ARRAY");
    return new Expr.Cast(operand, type);
  }

  private Expr convert() {
    Expr operand = value();
    if (tokens.accept("USING"))
      return new Expr.Cast(
          operand, CastTypes.string(-1, Collation.ofCharset(TypeReader.charsetName(tokens))));
    tokens.expect(",");
    return new Expr.Cast(operand, new CastTypes(tokens, translator.modes()).read());
  }

  private Expr characters() {
    List<Expr> arguments = new ArrayList<>(translator.expressionList());
    if (!tokens.accept("USING")) return new Expr.Call("CHAR", List.copyOf(arguments));
    arguments.add(0, LiteralReader.text(TypeReader.charsetName(tokens)));
    return new Expr.Call("CHAR_USING", List.copyOf(arguments));
  }

  private Expr timestampArithmetic(String name) {
    Expr unit = LiteralReader.text(unit(false).name());
    tokens.expect(",");
    return call(name, unit, beforeComma(), value());
  }

  private Expr extract() {
    Expr unit = LiteralReader.text(unit(true).name());
    tokens.expect("FROM");
    return call("EXTRACT", unit, value());
  }

  private Expr getFormat() {
    Expr kind = LiteralReader.text(tokens.expectOneOf("DATE", "TIME", "DATETIME", "TIMESTAMP"));
    tokens.expect(",");
    return call("GET_FORMAT", kind, value());
  }

  private Expr substring() {
    Expr text = value();
    String beforeLength = tokens.expectOneOf(",", "FROM").equals(",") ? "," : "FOR";
    Expr from = value();
    return tokens.accept(beforeLength)
        ? call("SUBSTRING", text, from, value())
        : call("SUBSTRING", text, from);
  }

  private Expr position() {
    Expr sought = translator.expressions().cutArithmetic();
    tokens.expect("IN");
    return call("LOCATE", sought, value());
  }

  private Expr trim() {
    boolean sided = tokens.at("BOTH") || tokens.at("LEADING") || tokens.at("TRAILING");
    Expr side = LiteralReader.text(sided ? tokens.next().upper() : "BOTH");
    Expr removed = sided && tokens.at("FROM") ? LiteralReader.text(" ") : value();
    if (!sided && !tokens.at("FROM")) return call("TRIM", removed);
    tokens.expect("FROM");
    return call("TRIM", value(), removed, side);
  }

  private Expr groupConcat() {
    boolean distinct = tokens.accept("DISTINCT") || tokens.accept("DISTINCTROW");
    List<Expr> arguments = translator.expressionList();
    List<Query.SortKey> order = new TailReader(translator).orderBy();
    return new Expr.Aggregate(
        "GROUP_CONCAT",
        arguments,
        distinct,
        order,
        tokens.accept("SEPARATOR") ? separator() : null);
  }

  private String separator() {

    if (tokens.peek().kind() == Token.Kind.HEX)
      return new String(HexFormat.of().parseHex(tokens.next().text()), StandardCharsets.UTF_8);
    return tokens.expect(Token.Kind.STRING).text();
  }

  /**
   * With any clause, the arguments go on: a null of the type, then a word and a default for ON
   * EMPTY and for ON ERROR.
   */
  private Expr jsonValue() {
    Expr document = translator.expressions().operands().cutOperand();
    tokens.expect(",");
    if (tokens.atName()) throw tokens.syntaxError();
    Expr path = translator.primary();
    if (tokens.at(")")) return call("JSON_VALUE", document, path);
    Expr type =
        tokens.accept("RETURNING")
            ? new Expr.Cast(LiteralReader.NULL, new CastTypes(tokens, translator.modes()).read())
            : LiteralReader.NULL;
    Expr[] arguments = {
      document,
      path,
      type,
      LiteralReader.text("NULL"),
      LiteralReader.NULL,
      LiteralReader.text("NULL"),
      LiteralReader.NULL
    };
    for (int free = 3; free < arguments.length && !tokens.at(")"); ) {
      String response = tokens.expectOneOf("NULL", "ERROR", "DEFAULT");
      Expr fallback =
          response.equals("DEFAULT")
              ? translator.expressions().operands().cutOperand()
              : LiteralReader.NULL;
      tokens.expect("ON");
      if (free > 3 || !tokens.accept("EMPTY")) {
        tokens.expect("ERROR");
        free = 5;
      }
      arguments[free++] = LiteralReader.text(response);
      arguments[free++] = fallback;
    }
    return call("JSON_VALUE", arguments);
  }

  private Expr row() {
    List<Expr> values = translator.expressionList();
    if (values.size() < 2) throw tokens.syntaxError();
    return new Expr.Row(values);
  }

  /** NOW and its kin take only a precision, written as digits. */
  private Expr clock(String name) {
    if (tokens.at(")")) return call(name);
    return call(
        name,
        tokens.peek().kind() == Token.Kind.PARAMETER
            ? translator.parameters.mark()
            : new Expr.Literal(tokens.wholeNumber(), SqlType.BIGINT));
  }

  private Expr value() {
    return translator.expression();
  }

  private Expr beforeComma() {
    Expr value = value();
    tokens.expect(",");
    return value;
  }

  private static Expr call(String name, Expr... arguments) {
    return new Expr.Call(name, List.of(arguments));
  }
}
