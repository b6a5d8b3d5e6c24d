package io.locksim.sql.translate;

import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.sql.skeleton.SelectAside;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Rewrites one query block, up to its WINDOW clause. */
final class SelectRewriter {
  private final Translator translator;
  private final QueryReader query;
  private final Tokens tokens;
  private final Skeleton skeleton;

  SelectRewriter(Translator translator, QueryReader query) {
    this.translator = translator;
    this.query = query;
    tokens = translator.tokens;
    skeleton = translator.skeleton;
  }

  Query.Select select() {
    int start = skeleton.mark();
    translator.require("SELECT");
    Query.Options options = options();
    Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.NONE);
    List<String> labels = new ArrayList<>();
    do {
      labels.add(item(labels.isEmpty()));
    } while (translator.pass(","));
    query.into();
    translator.parameters.restore(outer);
    if (!tokens.accept("FROM", "DUAL") && translator.pass("FROM"))
      new TableRewriter(translator).tables();
    if (translator.pass("WHERE")) translator.expressions().expression(Parameters.Lifting.COMPARED);
    translator.parameters.enter(Parameters.Lifting.NONE);
    boolean rollup = groupBy();
    if (translator.pass("HAVING")) translator.expressions().expression();
    List<Query.NamedWindow> windows =
        tokens.accept("WINDOW") ? new WindowReader(translator).definitions() : List.of();
    translator.parameters.restore(outer);
    return skeleton.cutSelect(start, new SelectAside(options, labels, rollup, windows));
  }

  private Query.Options options() {
    List<OptimizerHint> hints = translator.hints();
    boolean all = false;
    boolean distinct = false;
    boolean straightJoin = false;
    boolean calcFoundRows = false;
    for (; ; tokens.next()) {
      switch (tokens.peek().upper()) {
        case "ALL" -> all = true;
        case "DISTINCT", "DISTINCTROW" -> distinct = true;
        case "STRAIGHT_JOIN" -> straightJoin = true;
        case "SQL_CALC_FOUND_ROWS" -> calcFoundRows = true;
        // These concern table-locking engines, temporary tables and the query cache, which is gone.
        case "HIGH_PRIORITY", "SQL_SMALL_RESULT", "SQL_BIG_RESULT", "SQL_BUFFER_RESULT" -> {}
        case "SQL_NO_CACHE" ->
            translator.deprecations.add(DefinitionErrors.DEPRECATED, "'SQL_NO_CACHE'");
        default -> {
          if (all && distinct) translator.defer(SyntaxErrors.WRONG_USAGE.error("ALL", "DISTINCT"));
          return new Query.Options(distinct, straightJoin, calcFoundRows, hints);
        }
      }
    }
  }

  /** Gives the item's label. */
  private String item(boolean first) {
    if ((first && translator.pass("*")) || qualifiedStar()) return "*";
    int from = tokens.position();
    translator.expressions().expression();
    String label = Labels.of(tokens, from, tokens.position());
    if (tokens.accept("AS") || tokens.atName() || tokens.peek().kind() == Token.Kind.STRING) {
      skeleton.write("AS");
      skeleton.name(Labels.alias(tokens.nameOrString()));
    }
    return label;
  }

  private boolean qualifiedStar() {
    if (!tokens.atName() || !tokens.peek(1).is(".")) return false;
    if (!tokens.peek(2).is("*") && !(tokens.peek(3).is(".") && tokens.peek(4).is("*")))
      return false;
    while (!translator.pass("*")) {
      skeleton.name(tokens.name());
      translator.require(".");
    }
    return true;
  }

  /** Whether there is a WITH ROLLUP. */
  private boolean groupBy() {
    if (!translator.pass("GROUP")) return false;
    translator.require("BY");
    do {
      translator.expressions().expression();
    } while (translator.pass(","));
    return tokens.accept("WITH", "ROLLUP");
  }
}
