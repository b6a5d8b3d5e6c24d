package io.locksim.engine.function;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.expr.Evaluator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Functions that cut, join and change strings. None of them looks at a collation's order. */
final class StringFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.define("CONCAT", 1, FunctionFamily.ANY, StringFunctions::concat);
    FAMILY.define("CONCAT_WS", 2, FunctionFamily.ANY, StringFunctions::concatWithSeparator);
    FAMILY.define("LENGTH OCTET_LENGTH", 1, 1, call -> byteLength(call, 1));
    FAMILY.define("BIT_LENGTH", 1, 1, call -> byteLength(call, Byte.SIZE));
    FAMILY.define(
        "CHAR_LENGTH CHARACTER_LENGTH",
        1,
        1,
        call ->
            Returns.COUNT.of(
                Strings.of(call, 0).operand(0), (session, text) -> (long) Characters.count(text)));
    FAMILY.define("UPPER UCASE", 1, 1, call -> changeCase(call, true));
    FAMILY.define("LOWER LCASE", 1, 1, call -> changeCase(call, false));
    FAMILY.defineKeyword("LEFT", 2, 2, call -> end(call, true));
    FAMILY.defineKeyword("RIGHT", 2, 2, call -> end(call, false));
    FAMILY.defineKeyword("SUBSTRING SUBSTR MID", 2, 3, StringFunctions::substring);
    FAMILY.define("SUBSTRING_INDEX", 3, 3, StringFunctions::substringIndex);
    FAMILY.defineKeyword("TRIM", 1, 3, StringFunctions::trim);
    FAMILY.define("LTRIM", 1, 1, call -> change(call, text -> trim(text, " ", true, false)));
    FAMILY.define("RTRIM", 1, 1, call -> change(call, text -> trim(text, " ", false, true)));
    FAMILY.define("LPAD RPAD", 3, 3, StringFunctions::pad);
    FAMILY.defineKeyword("REPLACE", 3, 3, StringFunctions::replace);
    FAMILY.defineKeyword("INSERT", 4, 4, StringFunctions::insert);
    FAMILY.defineKeyword("REPEAT", 2, 2, StringFunctions::repeat);
    FAMILY.define("SPACE", 1, 1, StringFunctions::space);
    FAMILY.defineKeyword("REVERSE", 1, 1, call -> change(call, StringFunctions::reversed));
    FAMILY.define("QUOTE", 1, 1, StringFunctions::quote);
  }

  private StringFunctions() {}

  private static Evaluator concat(FunctionCall call) {
    Strings strings = Strings.from(call, 0);
    List<Operand<String>> parts = strings.operandsFrom(0);
    return strings.result(
        strings.totalLength(0),
        frame -> {
          StringBuilder joined = new StringBuilder();
          long bytes = 0;
          for (Operand<String> part : parts) {
            String text = part.get(frame);
            if (text == null) return null;
            bytes += strings.bytes(text);
            if (!Strings.fits(frame.session, bytes, "concat")) return null;
            joined.append(text);
          }
          return joined.toString();
        });
  }

  private static Evaluator concatWithSeparator(FunctionCall call) {
    Strings strings = Strings.from(call, 0);
    List<Operand<String>> all = strings.operandsFrom(0);
    Operand<String> separator = all.get(0);
    List<Operand<String>> parts = all.subList(1, all.size());
    return strings.result(
        strings.totalLength(0) + strings.length(0) * (parts.size() - 2),
        frame -> {
          String between = separator.get(frame);
          if (between == null) return null;
          StringJoiner joined = new StringJoiner(between);
          long bytes = -strings.bytes(between);
          for (Operand<String> part : parts) {
            String text = part.get(frame);
            if (text == null) continue;
            bytes += strings.bytes(between) + strings.bytes(text);
            if (!Strings.fits(frame.session, bytes, "concat_ws")) return null;
            joined.add(text);
          }
          return joined.toString();
        });
  }

  private static Evaluator byteLength(FunctionCall call, long unit) {
    Strings strings = Strings.of(call, 0);
    return Returns.COUNT.of(strings.operand(0), (session, text) -> unit * strings.bytes(text));
  }

  /** A function of one string, whose result is no longer. */
  private static Evaluator change(FunctionCall call, UnaryOperator<String> function) {
    Strings strings = Strings.of(call, 0);
    return strings.result(
        strings.length(0),
        Strings.TEXT.of(strings.operand(0), (session, text) -> function.apply(text)));
  }

  private static Evaluator changeCase(FunctionCall call, boolean upper) {
    Strings strings = Strings.of(call, 0);
    if (strings.isBinary()) return change(call, text -> text);
    int greatest = strings.isUnicode() ? Character.MAX_CODE_POINT : 0xFE;
    return change(
        call,
        text -> {
          if (Characters.isAscii(text))
            return upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
          // One character for one: the upper case of ß is not SS.
          StringBuilder changed = new StringBuilder(text.length());
          for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int other = upper ? Character.toUpperCase(character) : Character.toLowerCase(character);
            changed.appendCodePoint(Math.max(character, other) <= greatest ? other : character);
            at += Character.charCount(character);
          }
          return changed.toString();
        });
  }

  private static Evaluator end(FunctionCall call, boolean left) {
    Strings strings = Strings.of(call, 0);
    return strings.result(
        Strings.atMost(call, 1, strings.length(0)),
        Strings.TEXT.of(
            strings.operand(0),
            Operand.integer(call.argument(1)),
            (session, text, count) ->
                left ? Characters.left(text, count) : Characters.right(text, count)));
  }

  private static Evaluator substring(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    return strings.result(
        Strings.atMost(call, 2, strings.length(0)),
        Strings.TEXT.of(
            strings.operand(0),
            Operand.integer(call.argument(1)),
            Operand.integer(call, 2, Long.MAX_VALUE),
            (session, text, position, count) -> Characters.substring(text, position, count)));
  }

  private static Evaluator substringIndex(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    return strings.result(
        strings.length(0),
        Strings.TEXT.of(
            strings.operand(0),
            strings.operand(1),
            Operand.integer(call.argument(2)),
            (session, text, delimiter, count) ->
                delimiter.isEmpty() || count == 0
                    ? ""
                    : count > 0
                        ? before(text, delimiter, count)
                        : after(text, delimiter, count, strings.isUnicode())));
  }

  private static String before(String text, String delimiter, long count) {
    int at = -delimiter.length();
    for (long seen = 0; seen < count; seen++) {
      at = text.indexOf(delimiter, at + delimiter.length());
      if (at < 0) return text;
    }
    return text.substring(0, at);
  }

  /**
   * In UTF-8 the delimiters are found from the left even here, which matters where they overlap.
   */
  private static String after(String text, String delimiter, long negativeCount, boolean unicode) {
    if (!unicode)
      return reversed(
          before(reversed(text), reversed(delimiter), -Math.max(negativeCount, -Long.MAX_VALUE)));
    long fromLeft = occurrences(text, delimiter) + negativeCount + 1;
    return fromLeft <= 0
        ? text
        : text.substring(before(text, delimiter, fromLeft).length() + delimiter.length());
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static long occurrences(String text, String part) {
    long count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length())) count++;
    return count;
  }

  /** {@code TRIM(text)}, or {@code TRIM(text, unwanted, side)} for the forms with FROM. */
  private static Evaluator trim(FunctionCall call) {
    if (call.size() == 1) return change(call, text -> trim(text, " ", true, true));
    if (call.size() == 2) throw SyntaxErrors.PARSE.error(")", 1);
    String side = Operand.word(call, 2);
    boolean leading = !side.equals("TRAILING");
    boolean trailing = !side.equals("LEADING");
    Strings strings = Strings.of(call, 0);
    return strings.result(
        strings.length(0),
        Strings.TEXT.of(
            strings.operand(0),
            strings.operand(1),
            (session, text, unwanted) -> trim(text, unwanted, leading, trailing)));
  }

  private static String trim(String text, String unwanted, boolean leading, boolean trailing) {
    int step = unwanted.length();
    if (step == 0) return text;
    int from = 0;
    int to = text.length();
    while (leading && text.startsWith(unwanted, from)) from += step;
    while (trailing && to - step >= from && text.startsWith(unwanted, to - step)) to -= step;
    return text.substring(from, to);
  }

  private static Evaluator pad(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    String name = Functions.nameInMessages(call);
    boolean left = name.equals("lpad");
    return strings.result(
        Strings.atMost(call, 1, Strings.UNBOUNDED),
        Strings.TEXT.of(
            strings.operand(0),
            Operand.integer(call.argument(1)),
            strings.operand(2),
            (session, text, length, filler) -> {
              if (length < 0) return null;
              long missing = Math.min(length, Integer.MAX_VALUE) - Characters.count(text);
              if (missing <= 0) return Characters.left(text, length);
              if (!Strings.fits(
                  session,
                  Math.min(length, Integer.MAX_VALUE) * strings.collation().maxBytesPerCharacter(),
                  name)) return null;
              if (filler.isEmpty()) return "";
              int each = Characters.count(filler);
              String padding =
                  filler.repeat((int) (missing / each)) + Characters.left(filler, missing % each);
              return left ? padding + text : text + padding;
            }));
  }

  private static Evaluator replace(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    long length =
        Math.min(strings.length(0), Strings.UNBOUNDED)
            * Math.max(1, Math.min(strings.length(2), Strings.UNBOUNDED));
    return strings.result(
        length,
        Strings.TEXT.of(
            strings.operand(0),
            strings.operand(1),
            strings.operand(2),
            (session, text, from, to) -> {
              if (from.isEmpty()) return text;
              long growth = strings.bytes(to) - strings.bytes(from);
              return growth <= 0
                      || Strings.fits(
                          session,
                          strings.bytes(text) + growth * occurrences(text, from),
                          "replace")
                  ? text.replace(from, to)
                  : null;
            }));
  }

  private static Evaluator insert(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    Operand<String> insertion = strings.operand(3);
    Operand<String> original = strings.operand(0);
    Operand<Long> position = Operand.integer(call.argument(1));
    Operand<Long> replaced = Operand.integer(call.argument(2));
    return strings.result(
        strings.length(0) + strings.length(3),
        frame -> {
          String text = original.get(frame);
          String inserted = insertion.get(frame);
          Long start = position.get(frame);
          Long count = replaced.get(frame);
          if (text == null || inserted == null || start == null || count == null) return null;
          if (start < 1 || start > strings.bytes(text)) return text;
          if (start - 1 > Characters.count(text)) return text;
          int from = Characters.skip(text, 0, start - 1);
          String head = text.substring(0, from);
          String tail = count < 0 ? "" : text.substring(Characters.skip(text, from, count));
          return Strings.fits(
                  frame.session,
                  strings.bytes(head) + strings.bytes(inserted) + strings.bytes(tail),
                  "insert")
              ? head + inserted + tail
              : null;
        });
  }

  private static Evaluator repeat(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    return strings.result(
        Math.min(strings.length(0), Strings.UNBOUNDED) * Strings.atMost(call, 1, Strings.UNBOUNDED),
        Strings.TEXT.of(
            strings.operand(0),
            Operand.integer(call.argument(1)),
            (session, text, times) -> {
              int count = count(times);
              return Strings.fits(session, strings.bytes(text) * count, "repeat")
                  ? text.repeat(count)
                  : null;
            }));
  }

  private static Evaluator space(FunctionCall call) {
    return Strings.generated(call, Strings.atMost(call, 0, Strings.UNBOUNDED))
        .of(
            Operand.integer(call.argument(0)),
            (session, times) ->
                Strings.fits(session, count(times), "space") ? " ".repeat(count(times)) : null);
  }

  private static int count(long times) {
    return (int) Math.max(0, Math.min(times, Integer.MAX_VALUE));
  }

  private static Evaluator quote(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    Operand<String> value = strings.operand(0);
    return strings.result(
        Math.max(4, 2 * strings.length(0) + 2),
        frame -> {
          String text = value.get(frame);
          if (text == null) return "NULL";
          String quoted =
              "'"
                  + text.replace("\\", "\\\\")
                      .replace("'", "\\'")
                      .replace("\0", "\\0")
                      .replace("\032", "\\Z")
                  + "'";
          return Strings.fits(frame.session, strings.bytes(quoted), "quote") ? quoted : null;
        });
  }
}
