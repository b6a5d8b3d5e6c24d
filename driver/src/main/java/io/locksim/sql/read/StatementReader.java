package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Explain;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;

/** Picks the reader for a statement by its first word. */
public final class StatementReader {
  private StatementReader() {}

  public static Command read(Tokens tokens, Translator translator) {
    if (Translator.handles(tokens.peek())) return translator.statement();
    if (ShowReader.handles(tokens)) return new ShowReader(tokens, translator).read();
    return switch (tokens.peek().upper()) {
      case "CREATE", "DROP", "ALTER", "RENAME", "TRUNCATE" ->
          new DdlReader(tokens, translator).read();
      case "SET" -> new SetReader(tokens, translator).read();

      case "EXPLAIN", "DESCRIBE", "DESC" -> explain(tokens, translator);
      default -> new ControlReader(tokens, translator).read();
    };
  }

  private static Explain explain(Tokens tokens, Translator translator) {
    tokens.next();
    if (tokens.at("ANALYZE")) throw SqlError.unsupported("EXPLAIN ANALYZE");
    if (tokens.accept("FORMAT", "=")) {
      String format = tokens.nameOrString();
      if (format.equalsIgnoreCase("JSON") || format.equalsIgnoreCase("TREE"))
        throw SqlError.unsupported("EXPLAIN FORMAT=" + format);
      if (!format.equalsIgnoreCase("TRADITIONAL"))
        throw SyntaxErrors.UNKNOWN_EXPLAIN_FORMAT.error(format);
    }
    if (tokens.at("FOR", "CONNECTION")) throw SqlError.unsupported("EXPLAIN FOR CONNECTION");
    return new Explain(translator.statement());
  }
}
