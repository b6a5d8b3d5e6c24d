package io.locksim.sql.translate;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.model.Expr;
import io.locksim.engine.value.TypedValue;
import io.locksim.sql.token.Keywords;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import net.sf.jsqlparser.parser.ASTNodeAccess;
import org.jspecify.annotations.Nullable;

/** Some tokens as JSqlParser is given them, and the way back from its masks. For one thread. */
final class Masked {
  private static final Set<String> KEPT_WORDS =
      Set.of("SHARE", "NOWAIT", "SKIP", "LOCKED", "DUPLICATE", "OFFSET", "END");

  private final Tokens tokens;
  private final StringBuilder text = new StringBuilder();

  /** The index of the token at each offset of the text where one starts. */
  private final NavigableMap<Integer, Integer> tokenAt = new TreeMap<>();

  private final Map<Integer, Integer> parameterAt = new HashMap<>();

  Masked(Tokens tokens, int from, int to) {
    this.tokens = tokens;
    for (int i = 0; i < to; i++) {
      if (tokens.get(i).kind() == Token.Kind.PARAMETER) parameterAt.put(i, parameterAt.size());
    }
    for (int i = from; i < to; i++) {
      Token token = tokens.get(i);
      tokenAt.put(text.length(), i);
      if (token.is("LOCK") && tokens.get(i + 1).is("IN")) {
        text.append("FOR SHARE ");
        i += 3;
        continue;
      }
      text.append(
              switch (token.kind()) {
                case WORD ->
                    Keywords.isReserved(token.upper()) || KEPT_WORDS.contains(token.upper())
                        ? token.upper()
                        : "q" + i;
                case QUOTED_NAME, USER_VARIABLE, SYSTEM_VARIABLE -> "q" + i;
                case SYMBOL -> token.text();
                default -> Integer.toString(i);
              })
          .append(' ');
    }
  }

  String text() {
    return text.toString();
  }

  /** The token behind a masked name, or null if the name is a keyword. */
  @Nullable Token token(String mask) {
    return mask.startsWith("q") ? tokens.get(Integer.parseInt(mask.substring(1))) : null;
  }

  String name(String mask) {
    Token token = token(mask);
    return token == null ? mask : token.text();
  }

  Expr literal(int index) {
    Integer parameter = parameterAt.get(index);
    if (parameter != null) return new Expr.Parameter(parameter);
    TypedValue value = tokens.get(index).literal();
    return new Expr.Literal(value.value(), value.type());
  }

  /** The user's own text of a node. */
  String sourceOf(ASTNodeAccess node) {
    int first =
        requireNonNull(tokenAt.floorEntry(node.getASTNode().jjtGetFirstToken().absoluteBegin))
            .getValue();
    int last =
        requireNonNull(tokenAt.floorEntry(node.getASTNode().jjtGetLastToken().absoluteBegin))
            .getValue();
    return tokens.source(first, last + 1);
  }
}
