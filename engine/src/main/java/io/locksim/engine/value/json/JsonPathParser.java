package io.locksim.engine.value.json;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.value.CharacterSet;
import java.util.ArrayList;
import java.util.List;

/** Reads a path. For one thread. */
final class JsonPathParser {
  private static final long MAX_POSITION = 0xFFFF_FFFFL;

  private final String text;
  private int at;

  JsonPathParser(String text) {
    this.text = text;
  }

  JsonPath path() {
    if (take() != '$') throw invalid();
    List<JsonPath.Leg> legs = new ArrayList<>();
    while (hasMore()) {
      legs.add(
          switch (text.charAt(at)) {
            case '.' -> member();
            case '[' -> cells();
            case '*' -> descendants();
            default -> throw invalid();
          });
    }
    return new JsonPath(List.copyOf(legs));
  }

  /** Whether a key can stand in a path without quotes. */
  static boolean isIdentifier(String key) {
    if (key.isEmpty() || Character.isDigit(key.charAt(0))) return false;
    return key.codePoints()
        .allMatch(
            c ->
                c == '$'
                    || c == '_'
                    || Character.isLetterOrDigit(c)
                    || Character.getType(c) == Character.NON_SPACING_MARK);
  }

  private JsonPath.Leg member() {
    at++;
    if (!hasMore()) throw invalid();
    if (accept("*")) return new JsonPath.Member(null);
    int start = at;
    if (accept("\"")) {
      while (at < text.length() && text.charAt(at) != '"') at += text.charAt(at) == '\\' ? 2 : 1;
      at = Math.min(at + 1, text.length());
      return new JsonPath.Member(unquote(text.substring(start, at)));
    }
    while (at < text.length()
        && ".[*".indexOf(text.charAt(at)) < 0
        && !Character.isWhitespace(text.charAt(at))) at++;
    String key = unquote('"' + text.substring(start, at) + '"');
    if (!isIdentifier(key)) throw invalid();
    return new JsonPath.Member(key);
  }

  private String unquote(String quoted) {
    try {
      return JsonParser.parse(quoted).unquoted();
    } catch (JsonParser.Invalid notAString) {
      throw invalid();
    }
  }

  private JsonPath.Leg cells() {
    at++;
    JsonPath.Leg leg;
    if (hasMore() && accept("*")) {
      leg = new JsonPath.Cells(new JsonPath.Cell(0, false), new JsonPath.Cell(0, true), true);
    } else {
      JsonPath.Cell first = cell();
      leg = first;
      int end = at;
      if (hasMore() && at > end && accept("to ")) {
        JsonPath.Cell last = cell();
        if (first.fromEnd() == last.fromEnd() && first.position(0) > last.position(0))
          throw invalid();
        leg = new JsonPath.Cells(first, last, false);
      }
    }
    if (take() != ']') throw invalid();
    return leg;
  }

  private JsonPath.Cell cell() {
    boolean fromEnd = hasMore() && accept("last");
    int end = at;
    if (fromEnd && !(hasMore() && accept("-"))) {
      at = end;
      return new JsonPath.Cell(0, true);
    }
    int start = hasMore() ? at : text.length();
    long offset = 0;
    for (;
        at < text.length()
            && text.charAt(at) >= '0'
            && text.charAt(at) <= '9'
            && offset <= MAX_POSITION;
        at++) offset = offset * 10 + text.charAt(at) - '0';
    if (at == start || offset > MAX_POSITION) {
      at = start;
      throw invalid();
    }
    return new JsonPath.Cell(offset, fromEnd);
  }

  private JsonPath.Leg descendants() {
    at++;
    if (at == text.length() || text.charAt(at++) != '*' || !hasMore() || text.charAt(at) == '*')
      throw invalid();
    return new JsonPath.Descendants();
  }

  /** Skips white space. */
  private boolean hasMore() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
    return at < text.length();
  }

  private char take() {
    return hasMore() ? text.charAt(at++) : '\0';
  }

  private boolean accept(String word) {
    boolean there = text.startsWith(word, at);
    if (there) at += word.length();
    return there;
  }

  private SqlError invalid() {
    return JsonErrors.INVALID_PATH.error(CharacterSet.UTF8MB4.byteLength(text.substring(0, at)));
  }
}
