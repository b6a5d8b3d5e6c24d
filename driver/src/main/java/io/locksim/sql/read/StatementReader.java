package io.locksim.sql.read;

import io.locksim.engine.model.Command;
import io.locksim.engine.model.Explain;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;

/** Picks the reader for a statement by its first word. */
public final class StatementReader {
  private StatementReader() {}

  public static Command read(Tokens tokens, Translator translator) {
    if (Translator.handles(tokens.peek())) return translator.statement();
    return switch (tokens.peek().upper()) {
      case "CREATE", "DROP", "ALTER", "RENAME", "TRUNCATE" ->
          new DdlReader(tokens, translator).read();
      case "SET" -> new SetReader(tokens, translator).read();
      case "SHOW" -> new ShowReader(tokens).read();
      case "EXPLAIN" -> {
        tokens.next();
        yield new Explain(translator.statement());
      }
      default -> new ControlReader(tokens, translator).read();
    };
  }
}
