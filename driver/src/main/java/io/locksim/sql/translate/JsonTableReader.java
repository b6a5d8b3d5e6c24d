package io.locksim.sql.translate;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.JsonColumn;
import io.locksim.engine.model.TableElement;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a call of JSON_TABLE and its alias. For one thread. */
final class JsonTableReader {
  private final Translator translator;
  private final Tokens tokens;

  JsonTableReader(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
  }

  From read() {
    tokens.expect("JSON_TABLE", "(");
    Parameters.Lifting lifting = translator.parameters.enter(Parameters.Lifting.NONE);
    Expr document = translator.expression();
    translator.parameters.restore(lifting);
    tokens.expect(",");
    String path = string();
    List<JsonColumn> columns = columns();
    tokens.expect(")");
    String alias = new TableRewriter(translator).alias();
    if (alias == null) translator.defer(SyntaxErrors.TABLE_FUNCTION_NEEDS_ALIAS.error());
    return new From.JsonTable(document, path, columns, alias == null ? "" : alias);
  }

  private List<JsonColumn> columns() {
    tokens.expect("COLUMNS");
    translator.descend();
    List<JsonColumn> columns = tokens.listInParentheses(this::column);
    translator.ascend();
    return columns;
  }

  private JsonColumn column() {
    if (tokens.accept("NESTED", "PATH")) return new JsonColumn.Nested(string(), columns());
    String name = tokens.name();
    if (tokens.accept("FOR", "ORDINALITY")) return new JsonColumn.Ordinal(name);
    TableElement.TypeSpec type = new TypeReader(tokens, translator.modes()).read();
    if (tokens.accept("COLLATE")) type = type.withCollation(TypeReader.charsetName(tokens));
    if (tokens.accept("EXISTS", "PATH")) return new JsonColumn.Exists(name, type, string());
    tokens.expect("PATH");
    String path = string();
    Map<String, JsonColumn.Fallback> fallbacks = new HashMap<>();
    while (tokens.at("NULL") || tokens.at("ERROR") || tokens.at("DEFAULT")) {
      String word = tokens.next().upper();
      JsonColumn.Fallback fallback =
          new JsonColumn.Fallback(word.equals("ERROR"), word.equals("DEFAULT") ? string() : null);
      tokens.expect("ON");
      if (fallbacks.put(tokens.expectOneOf("EMPTY", "ERROR"), fallback) != null)
        throw tokens.syntaxError();
    }
    return new JsonColumn.Value(
        name,
        type,
        path,
        fallbacks.getOrDefault("EMPTY", JsonColumn.Fallback.NULL),
        fallbacks.getOrDefault("ERROR", JsonColumn.Fallback.NULL));
  }

  private String string() {
    return tokens.expect(Token.Kind.STRING).text();
  }
}
