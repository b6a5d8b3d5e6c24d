package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Parses from the tokens' position on, and moves that past what it has read. For one thread. */
public final class Translator {
  /** Of parentheses, calls, CASE and prefix operators, all together. */
  private static final int DEEPEST = 256;

  private static final int DEEPEST_QUERY = 63;

  final Tokens tokens;
  final Skeleton skeleton = new Skeleton();
  final Parameters parameters;
  final Deprecations deprecations;

  /** Whether the text is from a file, and so must be read even if it would now be rejected. */
  final boolean stored;

  private final SqlModes modes;
  private @Nullable ExpressionRewriter expressions;
  private @Nullable SqlError deferred;
  private int depth;
  private int queryDepth;

  public Translator(Tokens tokens, SqlModes modes) {
    this(tokens, modes, false);
  }

  private Translator(Tokens tokens, SqlModes modes, boolean stored) {
    this.stored = stored;
    this.tokens = tokens;
    this.modes = modes;
    parameters = new Parameters(tokens);
    deprecations = new Deprecations(tokens);
  }

  public static Translator ofStoredText(Tokens tokens, SqlModes modes) {
    return new Translator(tokens, modes, true);
  }

  /** Whether a statement that starts so is a query or a write. */
  public static boolean handles(Token first) {
    return switch (first.upper()) {
      case "SELECT", "INSERT", "REPLACE", "UPDATE", "DELETE", "WITH", "TABLE", "VALUES", "(" ->
          true;
      default -> false;
    };
  }

  public static Expr.SystemVariable systemVariable(Token token) {
    String name = token.text().toLowerCase(Locale.ROOT);
    if (name.startsWith("persist.") || name.startsWith("persist_only."))
      throw SqlError.unsupported("SET PERSIST");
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

  /** For what has been read so far. */
  public List<Warning> warnings() {
    return deprecations.warnings();
  }

  /** A query or a write. */
  public Command statement() {
    Query.CommonTables with =
        tokens.at("WITH") ? new QueryReader(this).commonTables() : Query.CommonTables.NONE;
    if (tokens.at("UPDATE")) return new ChangeRewriter(this).update(with);
    if (tokens.at("DELETE")) return new ChangeRewriter(this).delete(with);
    if (with.tables().isEmpty() && (tokens.at("INSERT") || tokens.at("REPLACE")))
      return new InsertReader(this).read();
    return new QueryReader(this).statement(with);
  }

  /**
   * A query or a write in which the literals that can be are parameters, numbered after the marks.
   */
  public Command statementWithLiteralsLifted() {
    parameters.restore(Parameters.Lifting.COMPARED);
    return statement();
  }

  /** Whether the literal that starts at this index of the text became a parameter. */
  public boolean isLifted(int start) {
    return parameters.isLifted(start);
  }

  /** A query, as far as it goes. */
  public Query query() {
    return new QueryReader(this).subquery();
  }

  /** A query, at most up to the first token outside parentheses that passes the test. */
  public Query query(Predicate<Token> ends) {
    int fence = tokens.fence(tokens.findOutsideParentheses(ends));
    try {
      return query();
    } finally {
      tokens.fence(fence);
    }
  }

  /** An expression, as far as it goes. */
  public Expr expression() {
    int mark = skeleton.mark();
    expressions().expression();
    return skeleton.cutExpression(mark);
  }

  /** An expression, at most up to the first token outside parentheses that passes the test. */
  public Expr expression(Predicate<Token> ends) {
    int fence = tokens.fence(tokens.findOutsideParentheses(ends));
    try {
      return expression();
    } finally {
      tokens.fence(fence);
    }
  }

  /**
   * One operand without what may follow it, not even COLLATE: a literal, a name, a call or
   * parentheses.
   */
  public Expr primary() {
    int mark = skeleton.mark();
    expressions().operands().primary();
    return skeleton.cutExpression(mark);
  }

  /**
   * Checks that the text has been read to its end, and raises any error that was put off until
   * then.
   */
  public void finish() {
    if (!tokens.atEnd()) throw tokens.syntaxError();
    if (deferred != null) throw deferred;
  }

  /** Notes an error that MySQL reports only if the whole statement has no syntax error. */
  void defer(SqlError error) {
    if (deferred == null) deferred = error;
  }

  /** One or more expressions, separated by commas. */
  List<Expr> expressionList() {
    List<Expr> list = new ArrayList<>();
    do {
      list.add(expression());
    } while (tokens.accept(","));
    return List.copyOf(list);
  }

  ExpressionRewriter expressions() {
    if (expressions == null) expressions = new ExpressionRewriter(this);
    return expressions;
  }

  /** Reads a comment of optimizer hints, if one comes next. */
  List<OptimizerHint> hints() {
    if (tokens.peek().kind() != Token.Kind.HINT) return List.of();
    List<OptimizerHint> hints = HintReader.read(tokens.next());
    if (queryDepth > 0 && hints.stream().anyMatch(hint -> hint.name().equals("SET_VAR")))
      throw SqlError.unsupported("the optimizer hint SET_VAR in a nested query");
    return hints;
  }

  /** Passes a keyword or a symbol on to the skeleton, if it comes next. */
  boolean pass(String word) {
    if (!tokens.accept(word)) return false;
    skeleton.write(word);
    return true;
  }

  void require(String word) {
    if (!pass(word)) throw tokens.syntaxError();
  }

  /** Goes one level deeper, and gives the new depth. */
  int descend() {
    if (++depth > DEEPEST) throw SyntaxErrors.TOO_DEEP.error();
    return depth;
  }

  void ascend() {
    depth--;
  }

  void enterQuery() {
    if (++queryDepth > DEEPEST_QUERY) throw SyntaxErrors.QUERY_TOO_DEEP.error();
    descend();
  }

  void leaveQuery() {
    queryDepth--;
    ascend();
  }
}
