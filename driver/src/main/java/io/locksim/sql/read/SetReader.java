package io.locksim.sql.read;

import io.locksim.engine.model.Expr;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;

/** Reads SET. */
final class SetReader {
  private final Tokens tokens;
  private final Translator translator;

  SetReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  SetVariables read() {
    tokens.expect("SET");
    int start = tokens.position();
    VariableScope scope = scope();
    if (tokens.accept("TRANSACTION"))
      return new SetVariables(tokens.list(() -> characteristic(scope)));
    tokens.moveTo(start);
    return new SetVariables(tokens.list(this::setting));
  }

  private VariableScope scope() {
    if (tokens.accept("GLOBAL")) return VariableScope.GLOBAL;
    return tokens.accept("SESSION") || tokens.accept("LOCAL")
        ? VariableScope.SESSION
        : VariableScope.UNSTATED;
  }

  private SetVariables.Setting characteristic(VariableScope scope) {
    if (tokens.accept("READ", "ONLY"))
      return new SetVariables.OfSystem(scope, "transaction_read_only", word("ON"));
    if (tokens.accept("READ", "WRITE"))
      return new SetVariables.OfSystem(scope, "transaction_read_only", word("OFF"));
    tokens.expect("ISOLATION", "LEVEL");
    for (Isolation level : Isolation.values()) {
      if (tokens.accept(level.name().split("_", -1)))
        return new SetVariables.OfSystem(
            scope, "transaction_isolation", word(level.name().replace('_', '-')));
    }
    throw tokens.syntaxError();
  }

  private SetVariables.Setting setting() {
    if (tokens.peek().kind() == Token.Kind.USER_VARIABLE) {
      String name = tokens.next().text();
      expectAssignment();
      return new SetVariables.OfUser(name, translator.expression(token -> token.is(",")));
    }
    Expr.SystemVariable variable =
        tokens.peek().kind() == Token.Kind.SYSTEM_VARIABLE
            ? Translator.systemVariable(tokens.next())
            : new Expr.SystemVariable(
                scope() == VariableScope.GLOBAL ? VariableScope.GLOBAL : VariableScope.SESSION,
                tokens.name());
    expectAssignment();
    return new SetVariables.OfSystem(variable.scope(), variable.name(), systemValue());
  }

  private Expr systemValue() {
    if (tokens.accept("DEFAULT")) return new Expr.Default(null);
    boolean alone = tokens.peek(1).is(",") || tokens.peek(1).kind() == Token.Kind.END;
    return alone && (tokens.atName() || tokens.at("ON"))
        ? word(tokens.next().text())
        : translator.expression(token -> token.is(","));
  }

  private void expectAssignment() {
    if (!tokens.accept(":=")) tokens.expect("=");
  }

  private static Expr word(String text) {
    return new Expr.Literal(text, SqlType.VARCHAR);
  }
}
