package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import io.locksim.sql.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a comment of optimizer hints. As in MySQL, a mistake in it is no error: the hints before
 * the mistake count, and the rest is a comment.
 */
final class HintReader {
  private static final Set<String> HONOURED =
      Set.of(
          "INDEX",
          "NO_INDEX",
          "JOIN_INDEX",
          "NO_JOIN_INDEX",
          "ORDER_INDEX",
          "NO_ORDER_INDEX",
          "GROUP_INDEX",
          "NO_GROUP_INDEX",
          "INDEX_MERGE",
          "NO_INDEX_MERGE",
          "JOIN_FIXED_ORDER",
          "SET_VAR",
          "JOIN_ORDER",
          "JOIN_PREFIX",
          "JOIN_SUFFIX",
          "MERGE",
          "NO_MERGE",
          "MAX_EXECUTION_TIME");

  /** They could change which rows are read, and so which are locked, or a result. */
  private static final Set<String> REFUSED =
      Set.of(
          "BKA",
          "BNL",
          "NO_BNL",
          "MRR",
          "NO_ICP",
          "NO_RANGE_OPTIMIZATION",
          "SKIP_SCAN",
          "SEMIJOIN",
          "NO_SEMIJOIN",
          "SUBQUERY",
          "DERIVED_CONDITION_PUSHDOWN",
          "RESOURCE_GROUP");

  /** They do nothing in MySQL 8.0, only name a block, or forbid what the planner never does. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "QB_NAME",
          "HASH_JOIN",
          "NO_HASH_JOIN",
          "NO_BKA",
          "NO_MRR",
          "NO_SKIP_SCAN",
          "NO_DERIVED_CONDITION_PUSHDOWN");

  /** They take a list of tables, where the others take one table and its indexes. */
  private static final Set<String> OF_TABLES =
      Set.of("JOIN_ORDER", "JOIN_PREFIX", "JOIN_SUFFIX", "MERGE", "NO_MERGE");

  private HintReader() {}

  static List<OptimizerHint> read(Token comment) {
    Tokens tokens = new Tokens(comment.text(), Tokenizer.tokenize(comment.text(), SqlModes.NONE));
    List<OptimizerHint> hints = new ArrayList<>();
    while (tokens.peek(1).is("(") && tokens.get(tokens.closing(tokens.position() + 1)).is(")")) {
      String name = tokens.next().upper();
      if (REFUSED.contains(name)) throw SqlError.unsupported("the optimizer hint " + name);
      if (WITHOUT_EFFECT.contains(name)) {
        tokens.moveTo(tokens.closing(tokens.position()) + 1);
        continue;
      }
      List<String> arguments = HONOURED.contains(name) ? arguments(name, tokens) : null;
      if (arguments == null) break;
      hints.add(new OptimizerHint(name, arguments));
    }
    return List.copyOf(hints);
  }

  /**
   * A table and its indexes, a number, or nothing, as the hint needs; null if they are malformed.
   */
  private static @Nullable List<String> arguments(String hint, Tokens tokens) {
    tokens.expect("(");
    if (hint.equals("SET_VAR")) return setting(tokens);
    if (hint.equals("MAX_EXECUTION_TIME")) {
      Token time = tokens.next();
      return time.kind() == Token.Kind.NUMBER
              && time.isPlainLiteral()
              && time.literal().value() instanceof Long
              && tokens.accept(")")
          ? List.of(time.text())
          : null;
    }
    boolean ofTables = OF_TABLES.contains(hint);
    List<String> names = new ArrayList<>();
    while (!tokens.accept(")")) {
      if (tokens.peek().kind() == Token.Kind.USER_VARIABLE)
        throw SqlError.unsupported("optimizer hints for another query block");
      if (names.size() > (ofTables ? 0 : 1) && !tokens.accept(",")) return null;
      Token name = tokens.next();
      if (name.kind() != Token.Kind.WORD && name.kind() != Token.Kind.QUOTED_NAME) return null;
      names.add(name.text());
    }
    return ofTables || names.isEmpty() == hint.equals("JOIN_FIXED_ORDER")
        ? List.copyOf(names)
        : null;
  }

  /** A variable and its value, in which a size such as {@code 16M} is multiplied out. */
  private static @Nullable List<String> setting(Tokens tokens) {
    String variable = tokens.next().text();
    if (!tokens.accept("=")) return null;
    Token given = tokens.next();
    String value = given.text();
    if (given.kind() == Token.Kind.SYMBOL || value.isEmpty() || !tokens.accept(")")) return null;
    if (given.kind() == Token.Kind.WORD && value.matches("\\d{1,9}[KMGkmg]")) {
      int last = value.length() - 1;
      int power = "KMG".indexOf(Character.toUpperCase(value.charAt(last))) + 1;
      value = Long.toString(Long.parseLong(value, 0, last, 10) << (10 * power));
    }
    return List.of(variable, value);
  }
}
