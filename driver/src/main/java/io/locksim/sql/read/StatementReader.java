package io.locksim.sql.read;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Explain;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Prepared;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.Translator;
import java.util.List;

/** Picks the reader for a statement by its first word. */
public final class StatementReader {
  private StatementReader() {}

  public static Command read(Tokens tokens, Translator translator) {
    if (Translator.handles(tokens.peek())) return translator.statement();
    if (ShowReader.handles(tokens)) return new ShowReader(tokens, translator).read();
    if (tokens.at("DROP", "PREPARE")) return prepared(tokens, translator);
    return switch (tokens.peek().upper()) {
      case "CREATE", "DROP", "ALTER", "RENAME", "TRUNCATE" ->
          new DdlReader(tokens, translator).read();
      case "PREPARE", "EXECUTE", "DEALLOCATE" -> prepared(tokens, translator);
      case "SET" -> new SetReader(tokens, translator).read();
      case "EXPLAIN", "DESCRIBE", "DESC" -> explain(tokens, translator);
      default -> new ControlReader(tokens, translator).read();
    };
  }

  private static Prepared prepared(Tokens tokens, Translator translator) {
    if (tokens.accept("EXECUTE"))
      return new Prepared.Execute(
          tokens.name(),
          tokens.accept("USING")
              ? tokens.list(() -> tokens.expect(Token.Kind.USER_VARIABLE).text())
              : List.of());
    if (!tokens.next().is("PREPARE")) {
      tokens.expect("PREPARE");
      return new Prepared.Deallocate(tokens.name());
    }
    String name = tokens.name();
    tokens.expect("FROM");
    return new Prepared.Prepare(
        name,
        switch (tokens.peek().kind()) {
          case USER_VARIABLE -> new Expr.UserVariable(tokens.next().text());
          case PARAMETER -> translator.primary();
          default -> new Expr.Literal(tokens.expect(Token.Kind.STRING).text(), SqlType.VARCHAR);
        });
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
