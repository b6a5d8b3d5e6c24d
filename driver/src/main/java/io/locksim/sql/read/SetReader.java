package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.SetVariables;
import io.locksim.engine.model.VariableScope;
import io.locksim.engine.txn.Isolation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads SET. For one thread. */
final class SetReader {
  private final Tokens tokens;
  private final Translator translator;

  /** GLOBAL or SESSION holds for the assignments after it, until another is written. */
  private VariableScope lastScope = VariableScope.SESSION;

  SetReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  SetVariables read() {
    tokens.expect("SET");
    if (tokens.at("PASSWORD")) throw SqlError.unsupported("SET PASSWORD");
    if (tokens.at("ROLE") || tokens.at("DEFAULT", "ROLE")) throw SqlError.unsupported("roles");
    if (tokens.at("RESOURCE", "GROUP")) throw SqlError.unsupported("resource groups");
    int start = tokens.position();
    VariableScope scope = scope();
    if (tokens.accept("TRANSACTION")) return characteristics(scope);
    tokens.moveTo(start);
    List<SetVariables.Setting> settings = new ArrayList<>();
    do {
      settings.add(setting());
    } while (tokens.accept(","));
    return new SetVariables(settings);
  }

  private VariableScope scope() {
    if (tokens.at("PERSIST") || tokens.at("PERSIST_ONLY"))
      throw SqlError.unsupported("SET PERSIST");
    if (tokens.accept("GLOBAL")) return VariableScope.GLOBAL;
    return tokens.accept("SESSION") || tokens.accept("LOCAL")
        ? VariableScope.SESSION
        : VariableScope.UNSTATED;
  }

  /** An isolation level, an access mode, or one of each in either order. */
  private SetVariables characteristics(VariableScope scope) {
    boolean levelFirst = tokens.at("ISOLATION");
    SetVariables.Setting first = levelFirst ? level(scope) : accessMode(scope);
    if (!tokens.accept(",")) return new SetVariables(List.of(first));
    return new SetVariables(List.of(first, levelFirst ? accessMode(scope) : level(scope)));
  }

  private SetVariables.Setting accessMode(VariableScope scope) {
    tokens.expect("READ");
    boolean only = tokens.accept("ONLY");
    if (!only) tokens.expect("WRITE");
    return new SetVariables.OfSystem(scope, "transaction_read_only", word(only ? "ON" : "OFF"));
  }

  private SetVariables.Setting level(VariableScope scope) {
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
      return new SetVariables.OfUser(name, expression());
    }
    if (tokens.accept("NAMES")) {
      String charset = nameOrDefault();
      return new SetVariables.Names(
          charset, charset != null && tokens.accept("COLLATE") ? nameOrDefault() : null);
    }
    if (tokens.accept("CHARSET")
        || tokens.accept("CHARACTER", "SET")
        || tokens.accept("CHAR", "SET")) return new SetVariables.CharacterSet(nameOrDefault());
    Expr.SystemVariable variable = systemVariable();
    expectAssignment();
    return new SetVariables.OfSystem(variable.scope(), variable.name(), systemValue());
  }

  private Expr.SystemVariable systemVariable() {
    if (tokens.peek().kind() == Token.Kind.SYSTEM_VARIABLE) {
      Expr.SystemVariable variable = Translator.systemVariable(tokens.next());
      if (variable.name().startsWith("persist.") || variable.name().startsWith("persist_only."))
        throw SqlError.unsupported("SET PERSIST");
      return variable;
    }
    VariableScope scope = scope();
    if (scope != VariableScope.UNSTATED) lastScope = scope;
    return new Expr.SystemVariable(lastScope, tokens.name());
  }

  private @Nullable String nameOrDefault() {
    if (tokens.accept("DEFAULT")) return null;
    return tokens.at("BINARY") || tokens.peek().kind() == Token.Kind.STRING
        ? tokens.next().text()
        : tokens.name();
  }

  private Expr systemValue() {
    if (!isAlone()) return expression();
    if (tokens.accept("DEFAULT")) return new Expr.Default(null);
    boolean isWord =
        tokens.atName()
            || tokens.at("ON")
            || tokens.at("ALL")
            || tokens.at("BINARY")
            || tokens.at("ROW")
            || tokens.at("SYSTEM");
    return isWord ? word(tokens.next().text()) : expression();
  }

  /** A lone number is what drivers and pools send, and is not worth loading the parser for. */
  private Expr expression() {
    if (isAlone() && tokens.peek().kind() == Token.Kind.NUMBER) {
      TypedValue number = tokens.next().literal();
      return new Expr.Literal(number.value(), number.type());
    }
    return translator.expression(token -> token.is(","));
  }

  private boolean isAlone() {
    return tokens.peek(1).is(",") || tokens.peek(1).kind() == Token.Kind.END;
  }

  private void expectAssignment() {
    if (!tokens.accept(":=")) tokens.expect("=");
  }

  private static Expr word(String text) {
    return new Expr.Literal(text, SqlType.VARCHAR);
  }
}
