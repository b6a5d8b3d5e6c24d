package io.locksim.sql;

import io.locksim.engine.model.Command;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.token.Lexer;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement's text with each plain literal replaced by its kind, found in one pass. Texts of one
 * shape have the same tokens but for those literals, and so the same grammar. Immutable once made.
 */
final class Shape {
  /** One type for each scale, whatever the digits, because a plan is made for each type. */
  private static final SqlType[] DECIMALS = new SqlType[18];

  static {
    for (int scale = 0; scale < DECIMALS.length; scale++)
      DECIMALS[scale] = SqlType.decimal(18 + scale, scale);
  }

  private final String sql;
  private final SqlModes modes;
  private final String key;

  /** The start and the end of each literal. */
  private int[] bounds = new int[8];

  private int literalCount;
  private int markCount;

  Shape(String sql, SqlModes modes) {
    this.sql = sql;
    this.modes = modes;
    Lexer lexer = new Lexer(sql, modes);
    int literalLength = 0;
    for (Token.Kind kind = lexer.next(); kind != Token.Kind.END; kind = lexer.next()) {
      if (kind == Token.Kind.PARAMETER) {
        markCount++;
      } else if (kind == Token.Kind.STRING
          || (kind == Token.Kind.NUMBER && Lexer.isPlainNumber(sql, lexer.start(), lexer.end()))) {
        if (2 * literalCount == bounds.length) bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        bounds[2 * literalCount] = lexer.start();
        bounds[2 * literalCount++ + 1] = lexer.end();
        literalLength += lexer.end() - lexer.start();
      }
    }
    key = makeKey(sql.length() - literalLength);
  }

  String key() {
    return key;
  }

  int markCount() {
    return markCount;
  }

  int literalCount() {
    return literalCount;
  }

  int literalStart(int literal) {
    return bounds[2 * literal];
  }

  private int literalEnd(int literal) {
    return bounds[2 * literal + 1];
  }

  /** The key, followed by the literals that stay in the statement. */
  String keyWithLiterals(BitSet lifted) {
    StringBuilder text = new StringBuilder(key.length() + 32).append(key);
    for (int i = 0; i < literalCount; i++) {
      if (!lifted.get(i)) text.append(' ').append(sql, literalStart(i), literalEnd(i));
    }
    return text.toString();
  }

  /** This text as a command in which the lifted literals are the parameters after the marks. */
  ParsedSql parsedAs(Command command, BitSet lifted, List<Warning> warnings) {
    int count = markCount + lifted.cardinality();
    @Nullable Object[] values = new Object[count];
    SqlType[] types = new SqlType[count];
    for (int i = 0, parameter = markCount; i < literalCount; i++) {
      if (!lifted.get(i)) continue;
      Object value = value(i);
      values[parameter] = value;
      types[parameter++] =
          value instanceof Long
              ? SqlType.BIGINT
              : value instanceof BigDecimal number ? DECIMALS[number.scale()] : SqlType.VARCHAR;
    }
    return new ParsedSql(sql, modes, command, markCount, values, types, warnings);
  }

  private Object value(int literal) {
    int start = literalStart(literal);
    int end = literalEnd(literal);
    char kind = kind(literal);
    if (kind == '0') return Long.parseLong(sql, start, end, 10);
    return kind == '.'
        ? new BigDecimal(sql.substring(start, end))
        : Tokenizer.string(sql, start, end, modes);
  }

  /** A string's quote, a point for a decimal, or a zero for a whole number. */
  private char kind(int literal) {
    char first = sql.charAt(literalStart(literal));
    if (first == '\'' || first == '"') return first;
    for (int i = literalStart(literal); i < literalEnd(literal); i++) {
      if (sql.charAt(i) == '.') return '.';
    }
    return '0';
  }

  /**
   * The modes, the number of literals, then for each the length of the text before it and its kind,
   * then all that text. No text can pass for a literal in such a key. It is all Latin-1 if the text
   * is, which halves the work of hashing and comparing it.
   */
  private String makeKey(int textLength) {
    char[] chars = new char[3 * Integer.BYTES + literalCount * (Integer.BYTES + 1) + textLength];
    int at = putInt(chars, putInt(chars, putInt(chars, 0, modes.bits()), literalCount), textLength);
    int text = chars.length - textLength;
    int from = 0;
    for (int i = 0; i < literalCount; i++) {
      int length = literalStart(i) - from;
      at = putInt(chars, at, length);
      chars[at++] = kind(i);
      sql.getChars(from, from + length, chars, text);
      text += length;
      from = literalEnd(i);
    }
    sql.getChars(from, sql.length(), chars, text);
    return new String(chars);
  }

  private static int putInt(char[] chars, int at, int value) {
    for (int i = 0; i < Integer.BYTES; i++)
      chars[at + i] = (char) ((value >>> (Byte.SIZE * i)) & 0xFF);
    return at + Integer.BYTES;
  }
}
