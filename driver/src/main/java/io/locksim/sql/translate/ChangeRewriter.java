package io.locksim.sql.translate;

import io.locksim.engine.model.Dml;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableName;
import io.locksim.sql.skeleton.RowChange;
import io.locksim.sql.skeleton.Skeleton;
import io.locksim.sql.token.Tokens;
import java.util.List;

/** Rewrites UPDATE and DELETE. */
final class ChangeRewriter {
  private final Translator translator;
  private final Tokens tokens;
  private final Skeleton skeleton;
  private final TableRewriter tables;
  private final TailReader tail;

  ChangeRewriter(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
    skeleton = translator.skeleton;
    tables = new TableRewriter(translator);
    tail = new TailReader(translator);
  }

  Dml.Update update(Query.CommonTables with) {
    int start = skeleton.mark();
    translator.require("UPDATE");
    List<OptimizerHint> hints = translator.hints();
    boolean lowPriority = tokens.accept("LOW_PRIORITY");
    Dml.Modifiers modifiers = new Dml.Modifiers(tokens.accept("IGNORE"), lowPriority, hints);
    tables.tables();
    translator.require("SET");
    assignments();
    RowChange change = cutAfterWhere(start);

    return new Dml.Update(
        with,
        modifiers,
        change.tables(),
        change.assignments(),
        change.where(),
        tail.orderBy(),
        tail.limit(false));
  }

  /** All three forms become {@code DELETE FROM t0}, with the targets kept aside. */
  Dml.Delete delete(Query.CommonTables with) {
    int start = skeleton.mark();
    translator.require("DELETE");
    Dml.Modifiers modifiers = deleteModifiers();
    skeleton.write("FROM");
    boolean from = tokens.accept("FROM");
    if (from && !atTargets()) {
      skeleton.table(new From.Named(tokens.tableName(), tables.alias(), List.of()));
      TableRewriter.refusePartition(tokens);
      RowChange change = cutAfterWhere(start);
      return new Dml.Delete(
          with,
          modifiers,
          List.of(),
          change.tables(),
          change.where(),
          tail.orderBy(),
          tail.limit(false));
    }
    List<TableName> targets = tables.references();
    tokens.expect(from ? "USING" : "FROM");
    skeleton.table(tables.cutTables());
    RowChange change = cutAfterWhere(start);
    return new Dml.Delete(
        with, modifiers, targets, change.tables(), change.where(), List.of(), null);
  }

  /** What follows an INSERT's SET or ON DUPLICATE KEY UPDATE. */
  List<Dml.Assignment> cutAssignments() {
    int start = skeleton.mark();
    assignments();
    return skeleton.cutAssignments(start);
  }

  private void assignments() {
    do {
      skeleton.operand(tokens.column());
      tokens.expectOneOf("=", ":=");
      skeleton.write("=");
      if (tokens.at("DEFAULT") && !tokens.peek(1).is("(")) {
        tokens.next();
        skeleton.operand(new Expr.Default(null));
      } else {
        translator.expressions().expression(Parameters.Lifting.ALL);
      }
    } while (translator.pass(","));
  }

  private Dml.Modifiers deleteModifiers() {
    List<OptimizerHint> hints = translator.hints();
    boolean ignore = false;
    boolean lowPriority = false;
    while (true) {
      if (tokens.accept("IGNORE")) ignore = true;
      else if (tokens.accept("LOW_PRIORITY")) lowPriority = true;
      // QUICK means something only to MyISAM's index pages.
      else if (!tokens.accept("QUICK")) return new Dml.Modifiers(ignore, lowPriority, hints);
    }
  }

  /** Whether the name after DELETE FROM starts the list before a USING. */
  private boolean atTargets() {
    int ahead = 1;
    for (; tokens.peek(ahead).is("."); ahead += 2) {
      if (tokens.peek(ahead + 1).is("*")) return true;
    }
    return tokens.peek(ahead).is(",") || tokens.peek(ahead).is("USING");
  }

  private RowChange cutAfterWhere(int start) {
    if (translator.pass("WHERE")) translator.expressions().expression(Parameters.Lifting.COMPARED);
    return skeleton.cutChange(start);
  }
}
