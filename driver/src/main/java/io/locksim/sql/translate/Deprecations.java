package io.locksim.sql.translate;

import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.ErrorCode;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.session.Warning;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The warnings for a statement's old ways of writing an expression. For one thread. */
final class Deprecations {
  private final Tokens tokens;

  /** By the position of the token, since a part of the text may be read twice. */
  private final SortedMap<Integer, Warning> found = new TreeMap<>();

  Deprecations(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The next token is about to be read as an operator, or as the start of an operand. */
  void checkNext() {
    switch (tokens.peek().upper()) {
      case "||" -> replaced("|| as a synonym for OR", "OR");
      case "&&" -> replaced("&&", "AND");
      case "!" -> replaced("!", "NOT");
      case "BINARY" -> replaced("BINARY expr", "CAST");
      case "VALUES" ->
          replacedCall(
              "VALUES function",
              "an alias (INSERT INTO ... VALUES (...) AS alias) and replace VALUES(col) in the ON DUPLICATE KEY UPDATE clause with alias.col");
      case "_UTF8" -> add(DefinitionErrors.UTF8_ALIAS);
      case "_UTF8MB3" -> {
        if (tokens.source(tokens.position(), tokens.position() + 1).equalsIgnoreCase("N"))
          add(DefinitionErrors.NATIONAL_DEPRECATED);
        else replaced("utf8mb3", "utf8mb4");
      }
      case "JSON_MERGE" -> replacedCall("JSON_MERGE", "JSON_MERGE_PRESERVE/JSON_MERGE_PATCH");
      default -> {
        if (tokens.peek().kind() == Token.Kind.USER_VARIABLE && tokens.peek(1).is(":="))
          add(SyntaxErrors.ASSIGNMENT_DEPRECATED);
      }
    }
  }

  List<Warning> warnings() {
    return found.isEmpty() ? List.of() : List.copyOf(found.values());
  }

  private void replacedCall(String old, String instead) {
    if (tokens.peek(1).is("(")) replaced(old, instead);
  }

  private void replaced(String old, String instead) {
    add(DefinitionErrors.REPLACED, old, instead);
  }

  /** A warning about the next token. */
  void add(ErrorCode code, Object... arguments) {
    found.put(tokens.position(), new Warning(Warning.Level.WARNING, code, code.message(arguments)));
  }
}
