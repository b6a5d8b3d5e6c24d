package io.locksim.sql;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Parser;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.read.StatementReader;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Parses statements, through caches that the JVM shares. Thread-safe. */
public final class FrontEnd implements Parser {
  public static final FrontEnd INSTANCE = new FrontEnd();

  private static final int CACHE_CAPACITY = 4096;
  private static final Set<String> LIFTING_STARTS = Set.of("WHERE", "VALUES", "SET", "ON", "LIMIT");
  private static final Set<String> LIFTING_STOPS = Set.of("SELECT", "ORDER", "GROUP", "AS");

  private final Map<String, Command> byShape = new ConcurrentHashMap<>();

  private FrontEnd() {}

  /** For text that is likely to be run again as it is. */
  public ParsedSql prepare(String sql, SqlModes modes) {
    return parseLifting(sql, modes);
  }

  /** For text that is likely to come again only with other literals. */
  public ParsedSql parseLifting(String sql, SqlModes modes) {
    List<Token> tokens = Tokenizer.tokenize(sql, modes);
    boolean liftable = Translator.handles(tokens.get(0));
    List<Token> parameters = new ArrayList<>();
    StringBuilder shape = new StringBuilder().append(modes.bits()).append(':');
    boolean lifting = false;
    int copied = 0;
    for (Token token : tokens) {
      lifting =
          liftable
              && (LIFTING_STARTS.contains(token.upper())
                  || (lifting && !LIFTING_STOPS.contains(token.upper())));
      if (token.kind() == Token.Kind.PARAMETER
          || (lifting
              && (token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.STRING))) {
        parameters.add(token);
        shape.append(sql, copied, token.start()).append('?');
        copied = token.end();
      }
    }
    String key = shape.append(sql, copied, sql.length()).toString();
    Command command = byShape.get(key);
    if (command == null) {
      command = parse(key.substring(key.indexOf(':') + 1), modes);
      if (byShape.size() >= CACHE_CAPACITY) byShape.clear();
      byShape.put(key, command);
    }
    return new ParsedSql(sql, command, parameters);
  }

  /** The statements of a text that may have several, without their semicolons. */
  public List<String> split(String sql, SqlModes modes) {
    List<String> statements = new ArrayList<>();
    int start = 0;
    for (Token token : Tokenizer.tokenize(sql, modes)) {
      if (!token.is(";") && token.kind() != Token.Kind.END) continue;
      if (!sql.substring(start, token.start()).isBlank())
        statements.add(sql.substring(start, token.start()).strip());
      start = token.end();
    }
    return statements;
  }

  @Override
  public Command parse(String sql, SqlModes modes) {
    Tokens tokens = tokensOf(sql, modes);
    if (tokens.atEnd()) throw SyntaxErrors.EMPTY_QUERY.error();
    Command command = StatementReader.read(tokens, new Translator(tokens, modes));
    if (!tokens.atEnd()) throw tokens.syntaxError();
    return command;
  }

  @Override
  public Expr parseExpression(String sql, SqlModes modes) {
    Tokens tokens = tokensOf(sql, modes);
    Expr expr = new Translator(tokens, modes).expression(token -> false);
    if (!tokens.atEnd()) throw tokens.syntaxError();
    return expr;
  }

  private static Tokens tokensOf(String sql, SqlModes modes) {
    List<Token> tokens = Tokenizer.tokenize(sql, modes);
    while (tokens.size() > 1 && tokens.get(tokens.size() - 2).is(";"))
      tokens.remove(tokens.size() - 2);
    return new Tokens(sql, tokens);
  }
}
