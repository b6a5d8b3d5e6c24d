package io.locksim.sql.translate;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.jsqlparser.parser.AbstractJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParserConstants;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.parser.StringProvider;
import net.sf.jsqlparser.parser.TokenMgrException;
import net.sf.jsqlparser.statement.Statement;
import net.sf.jsqlparser.statement.select.Select;

/** Parses from the tokens' position on, and moves that past what it has read. For one thread. */
public final class Translator {
  private static final Set<String> FIRST_WORDS =
      Set.of("SELECT", "INSERT", "REPLACE", "UPDATE", "DELETE", "WITH", "(");

  private interface Production<T> {
    T parse(CCJSqlParser parser) throws ParseException;
  }

  private final Tokens tokens;
  private final SqlModes modes;

  public Translator(Tokens tokens, SqlModes modes) {
    this.tokens = tokens;
    this.modes = modes;
  }

  /** Whether a statement that starts so is a query or a write. */
  public static boolean handles(Token first) {
    return FIRST_WORDS.contains(first.upper());
  }

  public static Expr.SystemVariable systemVariable(Token token) {
    String name = token.text().toLowerCase(Locale.ROOT);
    VariableScope scope =
        name.startsWith("global.")
            ? VariableScope.GLOBAL
            : name.startsWith("session.") || name.startsWith("local.")
                ? VariableScope.SESSION
                : VariableScope.UNSTATED;
    return new Expr.SystemVariable(
        scope, scope == VariableScope.UNSTATED ? name : name.substring(name.indexOf('.') + 1));
  }

  public SqlModes modes() {
    return modes;
  }

  /** A query or a write, to the end of the text. */
  public Command statement() {
    Masked masked = take(token -> false);
    Statement parsed = parse(masked, CCJSqlParser::Statement);
    QueryTranslator queries = new QueryTranslator(masked);
    return parsed instanceof Select select
        ? queries.query(select)
        : new WriteTranslator(queries).write(parsed);
  }

  /** A query, up to the first token outside parentheses that passes the test. */
  public Query query(Predicate<Token> ends) {
    Masked masked = take(ends);
    return new QueryTranslator(masked).query(parse(masked, CCJSqlParser::Select));
  }

  /**
   * An expression, up to the first token outside parentheses that passes the test or closes them.
   */
  public Expr expression(Predicate<Token> ends) {
    Masked masked = take(ends);
    return new QueryTranslator(masked).expr(parse(masked, CCJSqlParser::Expression));
  }

  private Masked take(Predicate<Token> ends) {
    int from = tokens.position();
    tokens.moveTo(tokens.findOutsideParentheses(ends));
    return new Masked(tokens, from, tokens.position());
  }

  private <T> T parse(Masked masked, Production<T> production) {
    if (masked.text().isEmpty()) throw tokens.syntaxError();
    CCJSqlParser parser =
        new CCJSqlParser(new StringProvider(masked.text()))
            .withDialect(AbstractJSqlParser.Dialect.MYSQL);
    try {
      T parsed = production.parse(parser);
      if (parser.getToken(1).kind == CCJSqlParserConstants.EOF) return parsed;
    } catch (ParseException | TokenMgrException malformed) {
      throw tokens.syntaxError();
    }
    throw tokens.syntaxError();
  }
}
