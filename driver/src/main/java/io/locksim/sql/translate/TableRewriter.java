package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites lists of tables and joins. A table is one mask, with its alias and its index hints. */
final class TableRewriter {
  /** A join that has no condition yet, and where its right side starts in the skeleton. */
  private record OpenJoin(int rightSide, boolean outer) {}

  private final Translator translator;
  private final Tokens tokens;
  private final Skeleton skeleton;

  TableRewriter(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
    skeleton = translator.skeleton;
  }

  void tables() {
    do {
      joins();
    } while (translator.pass(","));
  }

  From cutTables() {
    int start = skeleton.mark();
    tables();
    return skeleton.cutTables(start);
  }

  /** The names after DELETE or OF, each of which may end in {@code .*}. */
  List<TableName> references() {
    List<TableName> tables = new ArrayList<>();
    do {
      String first = tokens.name();
      boolean qualified = !tokens.at(".", "*") && tokens.accept(".");
      tables.add(qualified ? new TableName(first, tokens.name()) : new TableName(null, first));
      tokens.accept(".", "*");
    } while (tokens.accept(","));
    return List.copyOf(tables);
  }

  @Nullable String alias() {
    return tokens.accept("AS") || tokens.atName() ? tokens.name() : null;
  }

  static void refusePartition(Tokens tokens) {
    if (tokens.accept("PARTITION", "(")) throw SqlError.unsupported("partitions");
  }

  /**
   * A condition belongs to the latest join without one, and all that stands between the two is the
   * right side: {@code a LEFT JOIN b JOIN c ON x ON y} joins {@code a} with {@code (b JOIN c ON
   * x)}.
   */
  private void joins() {
    skeleton.table(factor());
    Deque<OpenJoin> open = new ArrayDeque<>();
    while (true) {
      if (!open.isEmpty() && (tokens.at("ON") || tokens.at("USING"))) {
        skeleton.table(skeleton.cutTables(open.pop().rightSide()));
        condition();
        continue;
      }
      boolean natural = translator.pass("NATURAL");
      boolean outer = translator.pass("LEFT") || translator.pass("RIGHT");
      if (outer) tokens.accept("OUTER");
      if (outer || tokens.accept("INNER") || natural || tokens.accept("CROSS"))
        translator.require("JOIN");
      else if (!translator.pass("JOIN") && !translator.pass("STRAIGHT_JOIN")) break;
      if (natural && tokens.at("{")) throw tokens.syntaxError();
      if (!natural) open.push(new OpenJoin(skeleton.mark(), outer));
      skeleton.table(factor());
    }
    for (OpenJoin join : open) {
      if (join.outer()) throw tokens.syntaxError();
    }
  }

  private void condition() {
    if (translator.pass("ON")) {
      translator.expressions().expression(Parameters.Lifting.COMPARED);
      return;
    }
    translator.require("USING");
    translator.require("(");
    do {
      skeleton.name(tokens.name());
    } while (translator.pass(","));
    translator.require(")");
  }

  private From factor() {
    if (tokens.at("JSON_TABLE", "(")) return new JsonTableReader(translator).read();
    boolean lateral = tokens.accept("LATERAL");
    if (lateral || QueryReader.startsInParentheses(tokens)) return derived(lateral);
    if (tokens.accept("(")) return nested(")");
    if (tokens.accept("{", "OJ")) return nested("}");
    TableName table = tokens.tableName();
    refusePartition(tokens);
    return new From.Named(table, alias(), indexHints());
  }

  private From nested(String closing) {
    translator.descend();
    From tables = cutTables();
    translator.ascend();
    if (closing.equals(")")
        && !translator.stored
        && (tables instanceof From.Derived || tables instanceof From.JsonTable))
      throw tokens.syntaxError();
    tokens.expect(closing);
    return tables;
  }

  private From derived(boolean lateral) {
    Query query = translator.expressions().operands().queryInParentheses();
    String alias = alias();
    if (alias == null) translator.defer(SyntaxErrors.DERIVED_NEEDS_ALIAS.error());
    return new From.Derived(
        query,
        alias == null ? "" : alias,
        tokens.at("(") ? tokens.namesInParentheses() : List.of(),
        lateral);
  }

  private List<From.IndexHint> indexHints() {
    List<From.IndexHint> hints = new ArrayList<>();
    while (tokens.at("USE") || tokens.at("FORCE") || tokens.at("IGNORE")) {
      From.HintKind kind = From.HintKind.valueOf(tokens.next().upper());
      tokens.expectOneOf("INDEX", "KEY");
      From.HintScope scope = hintScope();
      tokens.expect("(");
      List<String> indexes =
          kind == From.HintKind.USE && tokens.at(")")
              ? List.of()
              : tokens.list(() -> tokens.accept("PRIMARY") ? "PRIMARY" : tokens.name());
      tokens.expect(")");
      hints.add(new From.IndexHint(kind, scope, indexes));
    }
    if (!translator.stored && has(hints, From.HintKind.USE) && has(hints, From.HintKind.FORCE))
      translator.defer(SyntaxErrors.WRONG_USAGE.error("USE INDEX", "FORCE INDEX"));
    return List.copyOf(hints);
  }

  private static boolean has(List<From.IndexHint> hints, From.HintKind kind) {
    return hints.stream().anyMatch(hint -> hint.kind() == kind);
  }

  private From.HintScope hintScope() {
    if (!tokens.accept("FOR")) return From.HintScope.ALL;
    String clause = tokens.expectOneOf("JOIN", "ORDER", "GROUP");
    if (clause.equals("JOIN")) return From.HintScope.JOIN;
    tokens.expect("BY");
    return clause.equals("ORDER") ? From.HintScope.ORDER_BY : From.HintScope.GROUP_BY;
  }
}
