package io.locksim.sql.token;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Keywords;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import java.math.BigDecimal;

/**
 * One token.
 *
 * @param text decoded: a name without its quotes, a string with its escapes resolved, a variable
 *     without its {@code @}, a hex or bit literal as two hex digits for each byte
 * @param upper a word in upper case, or a symbol; empty for other kinds
 * @param start with {@code end}, where it is in the source
 */
public record Token(Kind kind, String text, String upper, int start, int end) {
  private static final int MOST_DECIMAL_DIGITS = 81;

  /** The kinds of token. */
  public enum Kind {
    WORD,
    /** A name that cannot be a keyword: it is quoted, or touches the dot of a qualified name. */
    QUOTED_NAME,
    STRING,
    NUMBER,
    HEX,
    PARAMETER,
    USER_VARIABLE,
    SYSTEM_VARIABLE,
    SYMBOL,
    HINT,
    /**
     * The rest of the text, from where it stops being tokens: a string that is never closed, say.
     */
    MALFORMED,
    END
  }

  /** Whether it is this keyword, given in upper case, or this symbol. */
  public boolean is(String wordOrSymbol) {
    return upper.equals(wordOrSymbol);
  }

  public boolean isIntroducer() {
    return Keywords.isIntroducer(upper);
  }

  /** Whether it is a literal that the statement cache may lift out. */
  public boolean isPlainLiteral() {
    return kind == Kind.STRING
        || (kind == Kind.NUMBER && Lexer.isPlainNumber(text, 0, text.length()));
  }

  /** The value of a string or a number. */
  public TypedValue literal() {
    if (kind == Kind.STRING)
      return new TypedValue(
          text, SqlType.varchar(text.codePointCount(0, text.length()), Collation.DEFAULT));
    if (text.indexOf('e') >= 0 || text.indexOf('E') >= 0) return approximate();
    boolean whole = text.indexOf('.') < 0;
    if (whole && isPlainLiteral()) return new TypedValue(Long.parseLong(text), SqlType.BIGINT);
    BigDecimal number = exact();
    int bits = number.unscaledValue().bitLength();
    if (whole && bits <= Long.SIZE)
      return new TypedValue(
          number.longValue(), bits < Long.SIZE ? SqlType.BIGINT : SqlType.UNSIGNED_BIGINT);
    int leadingZero = text.charAt(0) == '0' ? 1 : 0;
    return new TypedValue(
        number,
        SqlType.decimal(
            Math.max(number.precision(), number.scale() + leadingZero), number.scale()));
  }

  private TypedValue approximate() {
    double number = Double.parseDouble(text);
    if (Double.isInfinite(number)) throw SyntaxErrors.ILLEGAL_VALUE.error("double", text);
    return new TypedValue(number, SqlType.DOUBLE);
  }

  /**
   * Digits that MySQL has no room for are cut from the fraction; too large a number is the largest
   * DECIMAL.
   */
  private BigDecimal exact() {
    int point = text.indexOf('.') < 0 ? text.length() : text.indexOf('.');
    int first = 0;
    while (first < point - 1 && text.charAt(first) == '0') first++;
    if (point - first > MOST_DECIMAL_DIGITS) return new BigDecimal("9".repeat(65));
    // MySQL keeps digits in groups of nine, on either side of the point.
    int room = MOST_DECIMAL_DIGITS - (point - first + 8) / 9 * 9;
    return new BigDecimal(text.substring(first, Math.min(text.length(), point + 1 + room)));
  }
}
