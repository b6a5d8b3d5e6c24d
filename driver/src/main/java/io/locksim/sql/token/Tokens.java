package io.locksim.sql.token;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.TableName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A reading position in a statement's tokens. Keywords are given in upper case. For one thread. */
public final class Tokens {
  private final String sql;
  private final List<Token> tokens;
  private int position;

  public Tokens(String sql, List<Token> tokens) {
    this.sql = sql;
    this.tokens = tokens;
  }

  public int position() {
    return position;
  }

  public void moveTo(int index) {
    position = index;
  }

  /** The token at an index; END for any past the last. */
  public Token get(int index) {
    return tokens.get(Math.min(index, tokens.size() - 1));
  }

  public Token peek() {
    return get(position);
  }

  public Token peek(int ahead) {
    return get(position + ahead);
  }

  public Token next() {
    return get(position++);
  }

  public boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  /** Whether these keywords or symbols come next. */
  public boolean at(String... words) {
    for (int i = 0; i < words.length; i++) {
      if (!peek(i).is(words[i])) return false;
    }
    return true;
  }

  /** Passes these keywords or symbols if they all come next. */
  public boolean accept(String... words) {
    if (!at(words)) return false;
    position += words.length;
    return true;
  }

  public void expect(String... words) {
    for (String word : words) {
      if (!accept(word)) throw syntaxError();
    }
  }

  public Token expect(Token.Kind kind) {
    if (peek().kind() != kind) throw syntaxError();
    return next();
  }

  /** Whether a name comes next: a quoted one, or a word that is not reserved. */
  public boolean atName() {
    return peek().kind() == Token.Kind.QUOTED_NAME
        || (peek().kind() == Token.Kind.WORD && !Keywords.isReserved(peek().upper()));
  }

  public String name() {
    if (!atName()) throw syntaxError();
    return next().text();
  }

  public TableName tableName() {
    String first = name();
    return accept(".")
        ? new TableName(first, peek().kind() == Token.Kind.WORD ? next().text() : name())
        : new TableName(null, first);
  }

  public long wholeNumber() {
    if (peek().kind() != Token.Kind.NUMBER || !(peek().literal().value() instanceof Long number))
      throw syntaxError();
    position++;
    return number;
  }

  /** One or more, separated by commas. */
  public <T> List<T> list(Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    do {
      elements.add(element.get());
    } while (accept(","));
    return elements;
  }

  public <T> List<T> listInParentheses(Supplier<T> element) {
    expect("(");
    List<T> elements = list(element);
    expect(")");
    return elements;
  }

  /**
   * The index of the first token from here that is outside parentheses and passes the test, or
   * closes ours, or is END.
   */
  public int findOutsideParentheses(Predicate<Token> test) {
    int depth = 0;
    for (int i = position; ; i++) {
      Token token = get(i);
      if (token.kind() == Token.Kind.END || (depth == 0 && (token.is(")") || test.test(token))))
        return i;
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
  }

  /** The source text of the tokens from one index up to another. */
  public String source(int from, int to) {
    return sql.substring(get(from).start(), get(to - 1).end());
  }

  public SqlError syntaxError() {
    return Tokenizer.syntaxError(sql, peek().start());
  }
}
