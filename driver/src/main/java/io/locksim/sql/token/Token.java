package io.locksim.sql.token;

import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import java.math.BigDecimal;

/**
 * One token.
 *
 * @param text decoded: a name without its quotes, a string with its escapes resolved, a variable
 *     without its {@code @}, a hex literal's digits
 * @param upper a word in upper case, or a symbol; empty for other kinds
 * @param start with {@code end}, where it is in the source
 */
public record Token(Kind kind, String text, String upper, int start, int end) {
  /** The kinds of token. */
  public enum Kind {
    WORD,
    QUOTED_NAME,
    STRING,
    NUMBER,
    HEX,
    PARAMETER,
    USER_VARIABLE,
    SYSTEM_VARIABLE,
    SYMBOL,
    HINT,
    END
  }

  /** Whether it is this keyword, given in upper case, or this symbol. */
  public boolean is(String wordOrSymbol) {
    return upper.equals(wordOrSymbol);
  }

  /** The value of a string or a number. */
  public TypedValue literal() {
    if (kind == Kind.STRING) return new TypedValue(text, SqlType.VARCHAR);
    if (text.indexOf('e') >= 0 || text.indexOf('E') >= 0)
      return new TypedValue(Double.valueOf(text), SqlType.DOUBLE);
    BigDecimal number = new BigDecimal(text);
    if (text.indexOf('.') < 0 && number.unscaledValue().bitLength() < Long.SIZE)
      return new TypedValue(number.longValue(), SqlType.BIGINT);
    return new TypedValue(
        number, SqlType.decimal(Math.max(number.precision(), number.scale()), number.scale()));
  }
}
