package io.locksim.engine.value.json;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Reads JSON text. Its complaints have MySQL's words and positions. An instance is for one thread.
 */
public final class JsonParser {
  /** What may follow a backslash, and what each stands for. */
  static final String ESCAPES = "\"\\bfnrt/";

  static final String ESCAPED = "\"\\\b\f\n\r\t/";

  /** Says why a text is not JSON. */
  public static final class Invalid extends Exception {
    private static final long serialVersionUID = 1L;

    private final long position;

    Invalid(String reason, long position) {
      super(reason, null, false, false);
      this.position = position;
    }

    /** In bytes, from 0. */
    public long position() {
      return position;
    }
  }

  private final String text;
  private int at;

  private JsonParser(String text) {
    this.text = text;
  }

  public static Json parse(String text) throws Invalid {
    JsonParser parser = new JsonParser(text);
    if (parser.nextToken() == '\0') throw parser.invalid("The document is empty.");
    Json document = parser.value(0);
    if (parser.nextToken() != '\0')
      throw parser.invalid("The document root must not be followed by other values.");
    return document;
  }

  private Json value(int level) throws Invalid {
    return switch (nextToken()) {
      case '{' -> object(deeper(level));
      case '[' -> array(deeper(level));
      case '"' -> Json.of(string());
      case 'n' -> word("null", Json.NULL);
      case 't' -> word("true", Json.TRUE);
      case 'f' -> word("false", Json.FALSE);
      default -> number();
    };
  }

  private int deeper(int level) {
    if (level == Json.MAX_DEPTH) throw JsonErrors.TOO_DEEP.error();
    at++;
    return level + 1;
  }

  private Json object(int level) throws Invalid {
    Map<String, Json> members = new HashMap<>();
    if (acceptToken('}')) return JsonObject.of(members);
    do {
      if (nextToken() != '"') throw invalid("Missing a name for object member.");
      String key = string();
      if (!acceptToken(':')) throw invalid("Missing a colon after a name of object member.");
      members.put(key, value(level));
    } while (acceptToken(','));
    if (!acceptToken('}')) throw invalid("Missing a comma or '}' after an object member.");
    return JsonObject.of(members);
  }

  private Json array(int level) throws Invalid {
    List<Json> elements = new ArrayList<>();
    if (acceptToken(']')) return JsonArray.of(elements);
    do {
      elements.add(value(level));
    } while (acceptToken(','));
    if (!acceptToken(']')) throw invalid("Missing a comma or ']' after an array element.");
    return JsonArray.of(elements);
  }

  private Json word(String word, Json value) throws Invalid {
    for (int i = 0; i < word.length(); i++) {
      if (!accept(word.charAt(i))) throw invalid("Invalid value.");
    }
    return value;
  }

  private Json number() throws Invalid {
    int start = at;
    accept('-');
    if (!accept('0')) digits("Invalid value.");
    int wholeEnd = at;
    if (accept('.')) digits("Miss fraction part in number.");
    if (accept('e') || accept('E')) {
      if (!accept('+')) accept('-');
      digits("Miss exponent in number.");
    }
    if (at == wholeEnd && at - start <= 20) {
      BigDecimal whole = new BigDecimal(text.substring(start, at));
      if (Decimals.fitsLong(whole, false))
        return Json.of(
            whole.longValue(),
            whole.longValue() > 0xFFFF_FFFFL ? SqlType.UNSIGNED_BIGINT : SqlType.BIGINT);
      if (Decimals.fitsLong(whole, true))
        return Json.of(whole.longValue(), SqlType.UNSIGNED_BIGINT);
    }
    double real = Double.parseDouble(text.substring(start, at));
    if (Double.isInfinite(real)) throw invalidAt(start, "Number too big to be stored in double.");
    return Json.of(real, SqlType.DOUBLE);
  }

  private void digits(String complaint) throws Invalid {
    int start = at;
    while (peek() >= '0' && peek() <= '9') at++;
    if (at == start) throw invalid(complaint);
  }

  private String string() throws Invalid {
    StringBuilder plain = new StringBuilder();
    at++;
    while (!accept('"')) {
      char c = peek();
      if (c < ' ')
        throw invalid(
            c == '\0'
                ? "Missing a closing quotation mark in string."
                : "Invalid encoding in string.");
      at++;
      if (c == '\\') escape(plain);
      else plain.append(c);
    }
    return plain.toString();
  }

  private void escape(StringBuilder plain) throws Invalid {
    int start = at - 1;
    if (accept('u')) {
      char unit = hexUnit(start);
      plain.append(unit);
      if (!Character.isSurrogate(unit)) return;
      char low =
          Character.isHighSurrogate(unit) && accept('\\') && accept('u') ? hexUnit(start) : '\0';
      if (!Character.isLowSurrogate(low))
        throw invalidAt(start, "The surrogate pair in string is invalid.");
      plain.append(low);
    } else {
      int known = ESCAPES.indexOf(peek());
      if (known < 0) throw invalidAt(start, "Invalid escape character in string.");
      plain.append(ESCAPED.charAt(known));
      at++;
    }
  }

  private char hexUnit(int escapeStart) throws Invalid {
    for (int i = 0; i < 4; i++, at++) {
      if (!HexFormat.isHexDigit(peek()))
        throw invalidAt(escapeStart, "Incorrect hex digit after \\u escape in string.");
    }
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  private char nextToken() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') at++;
    return peek();
  }

  private boolean acceptToken(char c) {
    return nextToken() == c && accept(c);
  }

  private boolean accept(char c) {
    if (peek() != c) return false;
    at++;
    return true;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private Invalid invalid(String reason) {
    return invalidAt(at, reason);
  }

  private Invalid invalidAt(int position, String reason) {
    return new Invalid(reason, CharacterSet.UTF8MB4.byteLength(text.substring(0, position)));
  }
}
