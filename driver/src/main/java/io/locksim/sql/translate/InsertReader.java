package io.locksim.sql.translate;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads INSERT and REPLACE. Rows are taken value by value, so JSqlParser is needed only for the
 * values that are expressions, for assignments and for a query.
 */
final class InsertReader {
  private final Translator translator;
  private final Tokens tokens;

  InsertReader(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
  }

  Dml.Insert read() {
    boolean replace = tokens.next().is("REPLACE");
    Dml.Modifiers modifiers = modifiers(replace);
    tokens.accept("INTO");
    TableName table = tokens.tableName();
    TableRewriter.refusePartition(tokens);
    List<Expr.Column> columns = columns();
    List<List<Expr>> rows = List.of();
    Query query = null;
    boolean mayHaveAlias = !replace;
    if (columns == null && tokens.accept("SET")) {
      List<Dml.Assignment> assignments = new ChangeRewriter(translator).cutAssignments();
      columns = assignments.stream().map(Dml.Assignment::column).toList();
      rows = List.of(assignments.stream().map(Dml.Assignment::value).toList());
    } else if (tokens.accept("VALUES") || tokens.accept("VALUE")) {
      Parameters.Lifting outer = translator.parameters.enter(Parameters.Lifting.ALL);
      mayHaveAlias &= !tokens.at("ROW");
      rows = rows(tokens.at("ROW"));
      translator.parameters.restore(outer);
    } else {
      query = translator.query();
    }
    String alias = mayHaveAlias && query == null && tokens.accept("AS") ? tokens.name() : null;
    List<String> aliasColumns =
        alias != null && tokens.at("(") ? tokens.namesInParentheses() : List.of();
    return new Dml.Insert(
        replace,
        modifiers,
        table,
        columns == null || columns.isEmpty() ? null : columns,
        rows,
        query,
        alias,
        aliasColumns,
        replace ? List.of() : onDuplicate());
  }

  /** What follows VALUES, with or without the word ROW before each row. */
  List<List<Expr>> rows(boolean explicit) {
    List<List<Expr>> rows = new ArrayList<>();
    do {
      if (explicit) tokens.expect("ROW");
      tokens.expect("(");
      List<Expr> row = new ArrayList<>();
      translator.descend();
      for (boolean more = !tokens.at(")"); more; more = tokens.accept(",")) row.add(value());
      translator.ascend();
      tokens.expect(")");
      rows.add(List.copyOf(row));
    } while (tokens.accept(","));
    return List.copyOf(rows);
  }

  private Expr value() {
    if (!tokens.at("DEFAULT") || tokens.peek(1).is("(")) return translator.expression();
    tokens.next();
    return new Expr.Default(null);
  }

  private Dml.Modifiers modifiers(boolean replace) {
    List<OptimizerHint> hints = translator.hints();
    boolean lowPriority = tokens.accept("LOW_PRIORITY");
    // MySQL 8.0 ignores DELAYED, and HIGH_PRIORITY only undoes low_priority_updates.
    String verb = replace ? "REPLACE" : "INSERT";
    if (tokens.at("DELAYED"))
      translator.deprecations.add(SyntaxErrors.DELAYED_CONVERTED, verb, verb);
    if (!lowPriority && !tokens.accept("DELAYED") && !replace) tokens.accept("HIGH_PRIORITY");
    return new Dml.Modifiers(!replace && tokens.accept("IGNORE"), lowPriority, hints);
  }

  private @Nullable List<Expr.Column> columns() {
    Token first = tokens.peek(1);
    if (first.is("(")
        || first.is("SELECT")
        || first.is("WITH")
        || first.is("TABLE")
        || first.is("VALUES")
        || !tokens.accept("(")) return null;
    List<Expr.Column> columns = new ArrayList<>();
    for (boolean more = !tokens.at(")"); more; more = tokens.accept(","))
      columns.add(tokens.column());
    tokens.expect(")");
    return List.copyOf(columns);
  }

  private List<Dml.Assignment> onDuplicate() {
    if (!tokens.accept("ON")) return List.of();
    tokens.expect("DUPLICATE", "KEY", "UPDATE");
    return new ChangeRewriter(translator).cutAssignments();
  }
}
