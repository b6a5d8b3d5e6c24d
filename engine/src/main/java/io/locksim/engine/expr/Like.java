package io.locksim.engine.expr;

import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * LIKE. Unlike {@code =}, it compares one character with one character, and trailing spaces always
 * count.
 */
public final class Like {
  /** Stands for an escape character where there is none. */
  public static final int NO_ESCAPE = -1;

  private Like() {}

  public static Evaluator of(Evaluator operand, Evaluator pattern, Evaluator escape) {
    List<Evaluator> both = List.of(operand, pattern);
    Collation collation =
        Collations.forComparison("like", both.stream().map(Like::yieldingIfBits).toList());
    Evaluator texts = asText(operand, collation, both);
    Evaluator patterns = Once.of(asText(pattern, collation, both));
    Evaluator escapes = Once.of(Casts.toText(escape, collation));
    return Evaluator.of(
        SqlType.BOOLEAN,
        operand.nullable() || pattern.nullable(),
        frame -> {
          int escapeCharacter = escapeCharacter((String) escapes.eval(frame));
          if (!(texts.eval(frame) instanceof String text
              && patterns.eval(frame) instanceof String wanted)) return null;
          return Values.of(matches(text, wanted, escapeCharacter, collation));
        });
  }

  /** The code point that the value of an ESCAPE clause names. */
  public static int escapeCharacter(@Nullable String escape) {
    if (escape == null) return '\\';
    if (escape.codePointCount(0, escape.length()) > 1)
      throw QueryErrors.WRONG_ARGUMENTS.error("ESCAPE");
    return escape.isEmpty() ? NO_ESCAPE : escape.codePointAt(0);
  }

  /**
   * After a mismatch, only the last {@code %} needs to take one more character, so this never
   * recurses.
   */
  public static boolean matches(String text, String pattern, int escape, Collation collation) {
    int at = 0;
    int next = 0;
    int retryAt = 0;
    int retryNext = -1;
    while (at < text.length()) {
      int wanted = next < pattern.length() ? pattern.codePointAt(next) : -1;
      if (wanted == '%' && (escape != '%' || next + 1 == pattern.length())) {
        retryNext = ++next;
        retryAt = at;
        if (next == pattern.length()) return true;
        continue;
      }
      boolean escaped =
          wanted >= 0 && wanted == escape && next + Character.charCount(wanted) < pattern.length();
      if (escaped) {
        next += Character.charCount(wanted);
        wanted = pattern.codePointAt(next);
      }
      int found = text.codePointAt(at);
      if (wanted >= 0 && ((wanted == '_' && !escaped) || collation.sameCharacter(found, wanted))) {
        at += Character.charCount(found);
        next += Character.charCount(wanted);
      } else if (retryNext >= 0) {
        retryAt += Character.charCount(text.codePointAt(retryAt));
        at = retryAt;
        next = retryNext;
      } else {
        return false;
      }
    }
    while (next < pattern.length() && pattern.charAt(next) == '%') next++;
    return next == pattern.length();
  }

  /** To LIKE alone, a BIT is no binary string but a number, which gives way to any text. */
  private static Evaluator yieldingIfBits(Evaluator value) {
    return value.type().kind() == TypeKind.BIT
        ? Conversion.retyped(value, SqlType.UNSIGNED_BIGINT)
        : value;
  }

  private static Evaluator asText(Evaluator value, Collation collation, List<Evaluator> both) {
    return collation == Collation.BINARY
        ? Casts.toText(value, collation)
        : Collations.toCompared(value, collation, "like", both);
  }
}
