package io.locksim.sql.token;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Keywords;
import io.locksim.engine.model.TableName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A reading position in a statement's tokens. Keywords are given in upper case. For one thread. */
public final class Tokens {
  private final String sql;
  private final List<Token> tokens;
  private int position;

  /** How far the first words of a phrase have matched. An error is never before that. */
  private int furthest;

  /** The index from which every token reads as END. */
  private int fence;

  private Token end;

  /** For each opening parenthesis, the index of the closing one; found at first need. */
  private int @Nullable [] closings;

  public Tokens(String sql, List<Token> tokens) {
    this.sql = sql;
    this.tokens = tokens;
    fence = tokens.size() - 1;
    end = tokens.get(fence);
  }

  public int position() {
    return position;
  }

  public void moveTo(int index) {
    position = index;
    furthest = 0;
  }

  /** The token at an index; END for any past the last. */
  public Token get(int index) {
    return index < fence ? tokens.get(index) : end;
  }

  /**
   * Makes the tokens end before an index, and gives the index before which they ended until now.
   */
  public int fence(int index) {
    int earlier = fence;
    fence = Math.min(index, tokens.size() - 1);
    int start = tokens.get(fence).start();
    end = new Token(Token.Kind.END, "", "", start, start);
    return earlier;
  }

  /** The index of the parenthesis that closes the one at an index, or of END if none does. */
  public int closing(int opening) {
    if (closings == null) {
      closings = new int[tokens.size()];
      Deque<Integer> open = new ArrayDeque<>();
      for (int i = 0; i < tokens.size(); i++) {
        closings[i] = tokens.size() - 1;
        if (tokens.get(i).is("(")) open.push(i);
        else if (tokens.get(i).is(")") && !open.isEmpty()) closings[open.pop()] = i;
      }
    }
    return closings[opening];
  }

  public void skip(int count) {
    position += count;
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
    for (int i = 0; i < words.length; i++) {
      if (peek(i).is(words[i])) continue;
      if (i > 0) furthest = Math.max(furthest, position + i);
      return false;
    }
    position += words.length;
    return true;
  }

  public void expect(String... words) {
    for (String word : words) {
      if (!accept(word)) throw syntaxError();
    }
  }

  /** Passes one of these keywords or symbols, and says which. */
  public String expectOneOf(String... choices) {
    for (String choice : choices) {
      if (accept(choice)) return choice;
    }
    throw syntaxError();
  }

  public Token expect(Token.Kind kind) {
    if (peek().kind() != kind) throw syntaxError();
    return next();
  }

  /** Whether a name comes next: a quoted one, or a word that is not reserved. */
  public boolean atName() {
    return isName(position);
  }

  public boolean isName(int index) {
    Token token = get(index);
    if (token.kind() != Token.Kind.WORD) return token.kind() == Token.Kind.QUOTED_NAME;
    boolean called = get(index + 1).is("(") && get(index + 1).start() == token.end();
    return !Keywords.isReserved(token.upper())
        && !token.isIntroducer()
        && !(called && Keywords.isReservedBeforeParenthesis(token.upper()));
  }

  /** Whether a word or a name, which may be qualified, comes next with a parenthesis after it. */
  public boolean atCall() {
    Token.Kind kind = peek().kind();
    return (kind == Token.Kind.WORD || kind == Token.Kind.QUOTED_NAME)
        && peek(peek(1).is(".") ? 3 : 1).is("(");
  }

  public String nameOrString() {
    return peek().kind() == Token.Kind.STRING ? next().text() : name();
  }

  public List<String> namesInParentheses() {
    expect("(");
    List<String> names = new ArrayList<>();
    do {
      names.add(name());
    } while (accept(","));
    expect(")");
    return List.copyOf(names);
  }

  public Expr.Column column() {
    String first = name();
    if (!accept(".")) return new Expr.Column(null, null, first);
    String second = name();
    return accept(".")
        ? new Expr.Column(first, second, name())
        : new Expr.Column(null, first, second);
  }

  public String name() {
    if (!atName()) throw syntaxError();
    return next().text();
  }

  public TableName tableName() {
    String first = name();
    return accept(".") ? new TableName(first, name()) : new TableName(null, first);
  }

  public long wholeNumber() {
    if (peek().kind() != Token.Kind.NUMBER
        || !(peek().literal().value() instanceof Long number)
        || number < 0) throw syntaxError();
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

  /**
   * The source text of the tokens from one index up to another, with its version comments resolved.
   */
  public String source(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      if (i > from) Comments.appendResolved(text, sql.substring(get(i - 1).end(), get(i).start()));
      text.append(sql, get(i).start(), get(i).end());
    }
    return text.toString();
  }

  public SqlError syntaxError() {
    return syntaxError(get(Math.max(position, furthest)));
  }

  public SqlError syntaxError(Token at) {
    return Tokenizer.syntaxError(sql, at.start());
  }
}
