package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.WriteErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.IndexKind;
import io.locksim.engine.model.StoredExpr;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.model.TableElement.CheckSpec;
import io.locksim.engine.model.TableElement.ColumnSpec;
import io.locksim.engine.model.TableElement.IndexSpec;
import io.locksim.engine.model.TableElement.Initial;
import io.locksim.engine.model.TableElement.TypeSpec;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import io.locksim.sql.translate.TypeReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one column's definition. For one thread, and one use. */
final class DdlColumnReader {
  private final Tokens tokens;
  private final Translator translator;
  private final DdlElementReader elements;
  private final List<CheckSpec> checks = new ArrayList<>(0);
  private @Nullable String collation;
  private @Nullable Boolean nullable;
  private @Nullable Initial initial;
  private boolean autoIncrement;
  private int onUpdateNow = -1;
  private boolean visible = true;
  private boolean primary;
  private boolean unique;
  private String comment = "";

  DdlColumnReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
    elements = new DdlElementReader(tokens, translator);
  }

  /** The column, and after it the keys and checks that its definition declares. */
  List<TableElement> read() {
    String name = tokens.name();
    if (tokens.at("SERIAL")) serial();
    TypeSpec type = new TypeReader(tokens, translator.modes()).read();

    if (tokens.accept("COLLATE")) collate();
    Initial generation = generation();
    while (attribute(name)) {}
    if (tokens.at("REFERENCES"))
      elements.references(null, null, List.of(name)); // MySQL reads this, and makes no foreign key
    if (generation != null) {
      String clash =
          initial != null
              ? "DEFAULT"
              : autoIncrement ? "AUTO_INCREMENT" : onUpdateNow >= 0 ? "ON UPDATE" : null;
      if (clash != null) throw WriteErrors.WRONG_USAGE.error(clash, "generated column");
      initial = generation;
    }
    if (collation != null) type = type.withCollation(collation);
    if (primary && nullable == null) nullable = false;
    List<TableElement> declared = new ArrayList<>();
    declared.add(
        new ColumnSpec(
            name, type, nullable, initial, autoIncrement, onUpdateNow, visible, comment));
    if (primary) declared.add(IndexSpec.on(name, IndexKind.PRIMARY));
    if (unique) declared.add(IndexSpec.on(name, IndexKind.UNIQUE));
    declared.addAll(checks);
    return declared;
  }

  /** What follows SET DEFAULT, where CURRENT_TIMESTAMP needs parentheses round it. */
  Initial literalOrExpression() {
    return tokens.at("(")
        ? new TableElement.ExpressionDefault(elements.enclosedExpression())
        : new TableElement.LiteralDefault(literal());
  }

  private @Nullable Initial generation() {
    if (!tokens.accept("GENERATED", "ALWAYS", "AS") && !tokens.accept("AS")) return null;
    StoredExpr expression = elements.enclosedExpression();
    return new TableElement.Generation(
        expression, !tokens.accept("VIRTUAL") && tokens.accept("STORED"));
  }

  private boolean attribute(String column) {
    if (tokens.at(",") || tokens.at(")")) return false;
    if (tokens.accept("NOT", "NULL")) nullable = false;
    else if (tokens.accept("NULL")) nullable = true;
    else if (tokens.accept("PRIMARY", "KEY") || tokens.accept("KEY")) primary = true;
    else if (tokens.accept("UNIQUE", "KEY") || tokens.accept("UNIQUE")) unique = true;
    else if (tokens.accept("AUTO_INCREMENT")) {
      autoIncrement = true;
      nullable = false;
    } else if (tokens.accept("DEFAULT")) {
      int precision = now();
      initial = precision >= 0 ? new TableElement.NowDefault(precision) : literalOrExpression();
    } else if (tokens.accept("ON", "UPDATE")) {
      onUpdateNow = now();
      if (onUpdateNow < 0) throw tokens.syntaxError();
    } else if (tokens.accept("COMMENT")) comment = tokens.expect(Token.Kind.STRING).text();
    else if (tokens.accept("COLLATE")) collate();
    else if (tokens.at("VISIBLE") || tokens.at("INVISIBLE")) visible = tokens.next().is("VISIBLE");
    else if (tokens.accept("SERIAL", "DEFAULT", "VALUE")) serial();
    else if (tokens.accept("COLUMN_FORMAT"))
      DdlOptionReader.word(tokens, "FIXED", "DYNAMIC", "DEFAULT");
    else if (tokens.accept("STORAGE")) DdlOptionReader.word(tokens, "DISK", "MEMORY", "DEFAULT");
    else if (tokens.at("CONSTRAINT") || tokens.at("CHECK"))
      checks.add(elements.check(elements.constraintName(), column));
    else if (tokens.at("SRID")
        || tokens.at("ENGINE_ATTRIBUTE")
        || tokens.at("SECONDARY_ENGINE_ATTRIBUTE"))
      throw SqlError.unsupported(tokens.peek().upper());
    else return false;
    return true;
  }

  private void serial() {
    nullable = false;
    autoIncrement = true;
    unique = true;
  }

  private void collate() {
    collation = TypeReader.charsetName(tokens);
  }

  /** The precision of CURRENT_TIMESTAMP or a synonym, or -1 if none comes next. */
  private int now() {
    if (!tokens.at("CURRENT_TIMESTAMP")
        && !tokens.at("LOCALTIME")
        && !tokens.at("LOCALTIMESTAMP")
        && !tokens.at("NOW", "(")) return -1;
    tokens.next();
    if (tokens.accept("(", ")") || !tokens.accept("(")) return 0;
    long precision = tokens.wholeNumber();
    tokens.expect(")");
    return (int) Math.min(precision, Integer.MAX_VALUE);
  }

  /** The common literals are read here, which spares a new JVM the loading of the parser. */
  private Expr literal() {
    if (tokens.accept("NULL")) return new Expr.Literal(null, SqlType.NULL);
    if (tokens.at("TRUE") || tokens.at("FALSE"))
      return new Expr.Literal(Values.of(tokens.next().is("TRUE")), SqlType.BOOLEAN);
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NUMBER
        || (first.kind() == Token.Kind.STRING && tokens.peek(1).kind() != Token.Kind.STRING)) {
      TypedValue value = tokens.next().literal();
      return new Expr.Literal(value.value(), value.type());
    }
    boolean signed = first.is("-") || first.is("+");
    boolean introduced =
        first.upper().startsWith("_")
            || first.is("N")
            || first.is("DATE")
            || first.is("TIME")
            || first.is("TIMESTAMP");
    int last = signed || introduced ? 1 : 0;
    Token.Kind kind = tokens.peek(last).kind();
    if (signed ? kind != Token.Kind.NUMBER : kind != Token.Kind.STRING && kind != Token.Kind.HEX)
      throw tokens.syntaxError();
    while (kind == Token.Kind.STRING && tokens.peek(last + 1).kind() == Token.Kind.STRING) last++;
    int end = tokens.peek(last).end();
    return translator.expression(token -> token.start() >= end);
  }
}
