package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Control;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.TableName;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the statements about transactions, locks and connections. */
final class ControlReader {
  private final Tokens tokens;
  private final Translator translator;

  ControlReader(Tokens tokens, Translator translator) {
    this.tokens = tokens;
    this.translator = translator;
  }

  Control read() {
    if (tokens.accept("BEGIN")) {
      tokens.accept("WORK");
      return new Control.Begin(false, null);
    }
    if (tokens.accept("START", "TRANSACTION")) return startTransaction();
    if (tokens.accept("COMMIT")) return end(true);
    if (tokens.accept("ROLLBACK")) return end(false);
    if (tokens.accept("SAVEPOINT")) return new Control.Savepoint(tokens.name());
    if (tokens.accept("RELEASE", "SAVEPOINT")) return new Control.ReleaseSavepoint(tokens.name());
    if (acceptWithTables("LOCK")) return new Control.LockTables(tokens.list(this::tableLock));
    if (acceptWithTables("UNLOCK")) return new Control.UnlockTables();
    if (tokens.accept("FLUSH")) return flush();
    if (tokens.accept("KILL")) {
      boolean queryOnly = !tokens.accept("CONNECTION") && tokens.accept("QUERY");
      return new Control.Kill(translator.expression(), queryOnly);
    }
    if (tokens.accept("USE")) return new Control.Use(tokens.name());
    if (tokens.accept("DO")) return new Control.Do(tokens.list(this::evaluated));
    if (tokens.accept("SHUTDOWN")) return new Control.Shutdown();
    throw Refusals.of(tokens);
  }

  /** DO has a select list, whose aliases name nothing. */
  private Expr evaluated() {
    Expr expr = translator.expression();
    if (tokens.accept("AS") || tokens.atName() || tokens.peek().kind() == Token.Kind.STRING)
      tokens.nameOrString();
    return expr;
  }

  private Control flush() {
    if (!tokens.accept("NO_WRITE_TO_BINLOG")) tokens.accept("LOCAL");
    if (!tokens.accept("TABLES") && !tokens.accept("TABLE")) {
      do {
        serverCache();
      } while (tokens.accept(","));
      return new Control.End(true, false, false);
    }
    List<TableName> tables = tokens.atName() ? tokens.list(tokens::tableName) : List.of();
    if (tokens.at("FOR", "EXPORT")) throw SqlError.unsupported("FLUSH TABLES ... FOR EXPORT");
    boolean withReadLock = tokens.accept("WITH");
    if (withReadLock) tokens.expect("READ", "LOCK");
    return new Control.FlushTables(tables, withReadLock);
  }

  /** There are no logs or accounts to flush, so all that is left of it is the implicit commit. */
  private void serverCache() {
    String what =
        tokens.expectOneOf(
            "PRIVILEGES",
            "STATUS",
            "LOGS",
            "HOSTS",
            "BINARY",
            "ENGINE",
            "ERROR",
            "GENERAL",
            "RELAY",
            "SLOW",
            "OPTIMIZER_COSTS",
            "USER_RESOURCES");
    switch (what) {
      case "STATUS", "RELAY" -> throw SqlError.unsupported("FLUSH " + what);
      case "BINARY", "ENGINE", "ERROR", "GENERAL", "SLOW" -> tokens.expect("LOGS");
      default -> {}
    }
  }

  private Control startTransaction() {
    boolean snapshot = false;
    Set<String> accessModes = new HashSet<>();
    for (boolean more = !tokens.atEnd(); more; more = tokens.accept(",")) {
      if (tokens.accept("WITH", "CONSISTENT", "SNAPSHOT")) {
        snapshot = true;
      } else {
        tokens.expect("READ");
        accessModes.add(tokens.expectOneOf("ONLY", "WRITE"));
      }
    }
    if (accessModes.size() > 1) throw tokens.syntaxError();
    return new Control.Begin(snapshot, accessModes.isEmpty() ? null : accessModes.contains("ONLY"));
  }

  private Control end(boolean commit) {
    tokens.accept("WORK");
    if (!commit && tokens.accept("TO")) {
      tokens.accept("SAVEPOINT");
      return new Control.RollbackTo(tokens.name());
    }
    boolean chain = !tokens.accept("AND", "NO", "CHAIN") && tokens.accept("AND", "CHAIN");
    boolean release = !tokens.accept("NO", "RELEASE") && !chain && tokens.accept("RELEASE");
    return new Control.End(commit, chain, release);
  }

  private Control.TableLock tableLock() {
    TableName table = tokens.tableName();
    String alias = tokens.accept("AS") || tokens.atName() ? tokens.name() : table.name();
    if (tokens.accept("READ")) {
      tokens.accept("LOCAL");
      return new Control.TableLock(table, alias, false);
    }
    tokens.accept("LOW_PRIORITY");
    tokens.expect("WRITE");
    return new Control.TableLock(table, alias, true);
  }

  private boolean acceptWithTables(String verb) {
    return tokens.accept(verb, "TABLES") || tokens.accept(verb, "TABLE");
  }
}
