package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Query;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the clauses at the end of a query or a write: ORDER BY, LIMIT, INTO and the locking
 * clauses.
 */
final class TailReader {
  private final Translator translator;
  private final Tokens tokens;

  TailReader(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
  }

  List<Query.SortKey> orderBy() {
    int start = translator.skeleton.mark();
    if (!translator.pass("ORDER")) return List.of();
    translator.require("BY");
    do {
      translator.expressions().expression(Parameters.Lifting.NONE);
      if (!translator.pass("ASC")) translator.pass("DESC");
    } while (translator.pass(","));
    return translator.skeleton.cutSortKeys(start);
  }

  Query.@Nullable Limit limit(boolean mayHaveOffset) {
    if (!tokens.accept("LIMIT")) return null;
    Expr first = rowCount();
    if (mayHaveOffset && tokens.accept(",")) return new Query.Limit(rowCount(), first);
    return new Query.Limit(first, mayHaveOffset && tokens.accept("OFFSET") ? rowCount() : null);
  }

  /** What follows INTO. */
  List<String> variables() {
    if (tokens.at("OUTFILE") || tokens.at("DUMPFILE"))
      throw SqlError.unsupported("INTO ".concat(tokens.peek().upper()));
    List<String> names = new ArrayList<>();
    do {
      names.add(
          tokens.peek().kind() == Token.Kind.USER_VARIABLE
              ? tokens.next().text()
              : localVariable());
    } while (tokens.accept(","));
    return List.copyOf(names);
  }

  List<Query.Locking> locking() {
    List<Query.Locking> clauses = new ArrayList<>();
    while (tokens.at("FOR") || tokens.at("LOCK")) {
      if (tokens.next().is("LOCK")) {
        tokens.expect("IN", "SHARE", "MODE");
        clauses.add(new Query.Locking(false, List.of(), Query.Contention.WAIT));
      } else {
        boolean exclusive = tokens.expectOneOf("UPDATE", "SHARE").equals("UPDATE");
        clauses.add(
            new Query.Locking(
                exclusive,
                tokens.accept("OF") ? new TableRewriter(translator).references() : List.of(),
                contention()));
      }
    }
    return List.copyOf(clauses);
  }

  private Query.Contention contention() {
    if (tokens.accept("NOWAIT")) return Query.Contention.NOWAIT;
    if (!tokens.accept("SKIP")) return Query.Contention.WAIT;
    tokens.expect("LOCKED");
    return Query.Contention.SKIP_LOCKED;
  }

  /** Only a stored routine has any. */
  private String localVariable() {
    String name = tokens.nameOrString();
    translator.defer(SyntaxErrors.UNDECLARED_VARIABLE.error(name));
    return name;
  }

  Expr rowCount() {
    Token token = tokens.peek();
    if (token.kind() == Token.Kind.PARAMETER) return translator.parameters.mark();
    if (tokens.atName()) return new Expr.Column(null, null, localVariable());
    if (token.kind() != Token.Kind.NUMBER || !(token.literal().value() instanceof Long))
      throw tokens.syntaxError();
    Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.ALL);
    Expr count = translator.parameters.literal();
    translator.parameters.restore(outer);
    return count;
  }
}
