package io.locksim.sql.read;

import io.locksim.engine.error.SchemaErrors;
import io.locksim.engine.model.Ddl;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.engine.model.ViewOptions;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.ArrayList;
import java.util.List;

/** Reads CREATE VIEW and ALTER VIEW. For one thread, and one use. */
final class DdlViewReader {
  private final Tokens tokens;
  private final Translator translator;
  private final ViewOptions.Algorithm algorithm;
  private final boolean invokerRights;
  private String user = ViewOptions.DEFAULT.definerUser();
  private String host = ViewOptions.DEFAULT.definerHost();

  /**
   * Reads the clauses that come before the word VIEW, one of which a routine or a trigger may have
   * too.
   */
  DdlViewReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
    algorithm =
        tokens.accept("ALGORITHM", "=")
            ? DdlOptionReader.oneOf(tokens, ViewOptions.Algorithm.values())
            : ViewOptions.Algorithm.UNDEFINED;
    if (tokens.accept("DEFINER", "=")) {
      if (tokens.accept("CURRENT_USER")) {
        tokens.accept("(", ")");
      } else {
        user = tokens.nameOrString();
        host = tokens.peek().kind() == Token.Kind.USER_VARIABLE ? tokens.next().text() : "%";
      }
    }
    invokerRights =
        tokens.accept("SQL", "SECURITY")
            && DdlOptionReader.word(tokens, "DEFINER", "INVOKER").equals("INVOKER");
  }

  /** Reads from the view's name on. */
  Ddl read(Ddl.ViewMode mode) {
    TableName name = tokens.tableName();
    List<String> columns = tokens.at("(") ? tokens.listInParentheses(tokens::name) : List.of();
    tokens.expect("AS");
    if (!DdlReader.atQuery(tokens)) throw tokens.syntaxError();
    int start = tokens.position();
    int end = endOfQuery();
    int endOffset = tokens.get(end).start();
    Query query = translator.query(token -> token.start() >= endOffset);
    ViewOptions.CheckOption check = ViewOptions.CheckOption.NONE;
    if (tokens.accept("WITH")) {
      check =
          tokens.accept("LOCAL") ? ViewOptions.CheckOption.LOCAL : ViewOptions.CheckOption.CASCADED;
      if (check == ViewOptions.CheckOption.CASCADED) tokens.accept("CASCADED");
      tokens.expect("CHECK", "OPTION");
    }
    StringBuilder sql = new StringBuilder();
    List<Ddl.Span> stars = copy(start, end, sql);
    return new Ddl.CreateView(
        name,
        mode,
        columns,
        query,
        sql.toString(),
        stars,
        new ViewOptions(algorithm, user, host, invokerRights, check));
  }

  private int endOfQuery() {
    for (int i = tokens.position(); ; i++) {
      Token token = tokens.get(i);
      if (token.is("INTO")) throw SchemaErrors.VIEW_HAS_CLAUSE.error("INTO");
      if (token.kind() == Token.Kind.PARAMETER
          || token.kind() == Token.Kind.USER_VARIABLE
          || token.kind() == Token.Kind.SYSTEM_VARIABLE)
        throw SchemaErrors.VIEW_HAS_VARIABLE.error();
      if (token.kind() == Token.Kind.END
          || (token.is("WITH") && (tokens.get(i + 1).is("CHECK") || tokens.get(i + 2).is("CHECK"))))
        return i;
    }
  }

  /**
   * Copies the text of the tokens without comments, since a dump may end a version comment in the
   * middle of the query. Returns where the stars of the outermost select lists are.
   */
  private List<Ddl.Span> copy(int start, int end, StringBuilder sql) {
    List<Ddl.Span> stars = new ArrayList<>();
    int[] offsets = new int[end];
    int depth = 0;
    int outermost = Integer.MAX_VALUE;
    for (int i = start; i < end; i++) {
      Token token = tokens.get(i);
      if (i > start && tokens.get(i - 1).end() < token.start()) sql.append(' ');
      offsets[i] = sql.length();
      sql.append(tokens.source(i, i + 1));
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if ((token.is("SELECT") || token.is("TABLE")) && depth < outermost) {
        outermost = depth;
        stars.clear();
      }
      if (depth != outermost) continue;
      if (token.is("TABLE")) {
        sql.replace(offsets[i], sql.length(), "SELECT * FROM ");
        stars.add(new Ddl.Span(offsets[i] + "SELECT ".length(), offsets[i] + "SELECT *".length()));
      } else if (token.is("*") && (tokens.get(i + 1).is(",") || tokens.get(i + 1).is("FROM"))) {
        int first = i;
        while (tokens.get(first - 1).is(".")) first -= 2;
        stars.add(new Ddl.Span(offsets[first], sql.length()));
      }
    }
    return stars;
  }
}
