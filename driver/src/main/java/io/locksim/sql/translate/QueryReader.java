package io.locksim.sql.translate;

import io.locksim.engine.bind.Expressions;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads what holds query blocks together: WITH, set operations, parentheses and the clauses after
 * them. JSqlParser would give INTERSECT no precedence, and a union's LIMIT to its last block. For
 * one thread, and one query.
 */
final class QueryReader {
  private final Translator translator;
  private final Tokens tokens;
  private final TailReader tail;
  private List<String> into = List.of();

  QueryReader(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
    tail = new TailReader(translator);
  }

  /**
   * Whether a query, and not an expression or a list of tables, is in the parentheses that come
   * next.
   */
  static boolean startsInParentheses(Tokens tokens) {
    return tokens.at("(") && startsAt(tokens, tokens.position() + 1);
  }

  /** {@code (SELECT 1) UNION ...} is a query, but {@code (SELECT 1) + 1} is not. */
  static boolean startsAt(Tokens tokens, int index) {
    int i = index;
    for (; tokens.get(i).is("("); i++) {
      switch (tokens.get(tokens.closing(i) + 1).upper()) {
        case ")", "UNION", "INTERSECT", "EXCEPT", "ORDER", "LIMIT", "FOR", "LOCK", "INTO" -> {}
        default -> {
          return false;
        }
      }
    }
    Token first = tokens.get(i);
    return first.is("SELECT")
        || first.is("WITH")
        || first.is("TABLE")
        || (first.is("VALUES") && tokens.get(i + 1).is("ROW"));
  }

  /** A whole statement, whose WITH clause has been read. */
  Query statement(Query.CommonTables with) {
    Query query = afterWith(with);
    return into.isEmpty() ? query : new Query.Into(query, into);
  }

  Query subquery() {
    translator.enterQuery();
    Query query = query();
    translator.leaveQuery();
    if (!into.isEmpty()) translator.defer(SyntaxErrors.MISPLACED_INTO.error());
    return query;
  }

  Query.CommonTables commonTables() {
    if (!tokens.accept("WITH")) return Query.CommonTables.NONE;
    boolean recursive = tokens.accept("RECURSIVE");
    return new Query.CommonTables(recursive, tokens.list(this::commonTable));
  }

  /** Reads an INTO clause, if one comes next. */
  void into() {
    if (!tokens.accept("INTO")) return;
    if (!into.isEmpty()) translator.defer(SyntaxErrors.MULTIPLE_INTO.error());
    into = tail.variables();
  }

  private Query.CommonTable commonTable() {
    String name = tokens.name();
    List<String> columns = tokens.at("(") ? tokens.namesInParentheses() : List.of();
    tokens.expect("AS");
    return new Query.CommonTable(
        name, columns, translator.expressions().operands().queryInParentheses());
  }

  private Query query() {
    return afterWith(commonTables());
  }

  private Query afterWith(Query.CommonTables with) {
    boolean parenthesized = tokens.at("(");
    Query body = union();
    List<Query.SortKey> orderBy = tail.orderBy();
    // A stored view may sort by what its parentheses hide, which was once accepted.
    boolean reachesIn =
        translator.stored
            && body instanceof Query.Select block
            && block.orderBy().isEmpty()
            && sortsByUnlisted(block, orderBy);
    Query query = ordered(body, parenthesized && !reachesIn, orderBy, tail.limit(true));
    into();
    List<Query.Locking> locking = tail.locking();
    if (!locking.isEmpty()) {
      query = locked(query, locking);
      into();
    }
    return with.tables().isEmpty() ? query : new Query.With(with, query);
  }

  private Query union() {
    Query query = intersection();
    while (tokens.at("UNION") || tokens.at("EXCEPT")) {
      Query.SetOperator operator =
          tokens.next().is("UNION") ? Query.SetOperator.UNION : Query.SetOperator.EXCEPT;
      query = new Query.SetOperation(operator, afterSetOperator(), query, intersection());
    }
    return query;
  }

  private Query intersection() {
    Query query = primary();
    while (tokens.accept("INTERSECT"))
      query =
          new Query.SetOperation(Query.SetOperator.INTERSECT, afterSetOperator(), query, primary());
    return query;
  }

  /** Whether the operator keeps duplicates. */
  private boolean afterSetOperator() {
    if (!into.isEmpty()) translator.defer(SyntaxErrors.MISPLACED_INTO.error());
    return !tokens.accept("DISTINCT") && !tokens.accept("DISTINCTROW") && tokens.accept("ALL");
  }

  private Query primary() {
    if (tokens.accept("(")) {
      translator.descend();
      Query query = query();
      translator.ascend();
      tokens.expect(")");
      return query;
    }
    if (tokens.accept("TABLE")) return Query.Select.allOf(tokens.tableName(), null);
    if (!tokens.accept("VALUES")) return new SelectRewriter(translator, this).select();
    Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.NONE);
    List<List<Expr>> rows = new InsertReader(translator).rows(true);
    translator.parameters.restore(outer);
    return new Query.Rows(rows);
  }

  private static boolean sortsByUnlisted(Query.Select block, List<Query.SortKey> orderBy) {
    Set<String> labels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Query.Item item : block.items()) {
      if (!(item instanceof Query.Value value)) continue;
      if (value.alias() != null) labels.add(value.alias());
      else if (value.expr() instanceof Expr.Column column) labels.add(column.name());
    }
    return orderBy.stream()
        .anyMatch(
            key ->
                Expressions.contains(
                    key.expr(),
                    part ->
                        part instanceof Expr.Aggregate
                            || (part instanceof Expr.Column name
                                && (name.table() != null || !labels.contains(name.name())))));
  }

  /** A block takes the clauses as its own. In parentheses it takes only a LIMIT that it lacks. */
  private static Query ordered(
      Query body, boolean parenthesized, List<Query.SortKey> orderBy, Query.@Nullable Limit limit) {
    if (orderBy.isEmpty() && limit == null) return body;
    if (body instanceof Query.Select block
        && block.limit() == null
        && (!parenthesized || orderBy.isEmpty()))
      return block.withTail(parenthesized ? block.orderBy() : orderBy, limit, block.locking());
    return new Query.Ordered(body, orderBy, limit);
  }

  /** A locking clause after a set operation belongs to its last block alone. */
  private static Query locked(Query query, List<Query.Locking> clauses) {
    if (query instanceof Query.Select block) {
      List<Query.Locking> all = new ArrayList<>(block.locking());
      all.addAll(clauses);
      return block.withTail(block.orderBy(), block.limit(), List.copyOf(all));
    }
    if (query instanceof Query.SetOperation set)
      return new Query.SetOperation(
          set.operator(), set.all(), set.left(), locked(set.right(), clauses));
    if (query instanceof Query.Ordered ordered)
      return new Query.Ordered(locked(ordered.body(), clauses), ordered.orderBy(), ordered.limit());
    if (query instanceof Query.With with)
      return new Query.With(with.tables(), locked(with.body(), clauses));
    return query; // VALUES reads no table
  }
}
