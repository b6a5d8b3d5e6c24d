package io.locksim.engine.function;

import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Functions that look for a string under a collation, or pick strings from a list. */
final class SearchFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  /** The Soundex digit of each letter from A to Z. */
  private static final String SOUNDS = "01230120022455012623010202";

  static {
    FAMILY.define("LOCATE", 2, 3, call -> locate(call, 1, 0));
    FAMILY.define("INSTR", 2, 2, call -> locate(call, 0, 1));
    FAMILY.define("FIND_IN_SET", 2, 2, SearchFunctions::findInSet);
    FAMILY.define("ELT", 2, FunctionFamily.ANY, SearchFunctions::element);
    FAMILY.define("MAKE_SET", 2, FunctionFamily.ANY, SearchFunctions::makeSet);
    FAMILY.define("EXPORT_SET", 3, 5, SearchFunctions::exportSet);
    FAMILY.define("SOUNDEX", 1, 1, SearchFunctions::soundex);
  }

  private SearchFunctions() {}

  private static Evaluator locate(FunctionCall call, int whole, int part) {
    Strings strings = Strings.of(call, whole);
    boolean ignoresCase = strings.ignoresCase();
    return Returns.COUNT.of(
        strings.operand(whole),
        strings.operand(part),
        Operand.integer(call, 2, 1),
        (session, text, wanted, start) -> {
          if (start < 1 || start - 1 > Characters.count(text)) return 0L;
          int from = Characters.skip(text, 0, start - 1);
          int at;
          if (strings.isBinary() || wanted.isEmpty()) at = text.indexOf(wanted, from);
          else if (!Characters.isAscii(text) || !Characters.isAscii(wanted))
            at = indexOf(session, strings, text, wanted, from);
          else if (ignoresCase)
            at = text.toLowerCase(Locale.ROOT).indexOf(wanted.toLowerCase(Locale.ROOT), from);
          else at = text.indexOf(wanted, from);
          return at < 0 ? 0L : text.codePointCount(0, at) + 1L;
        });
  }

  /** A match has as many bytes as what is sought, so 'ss' is found in 'ß' but 'e' not in 'é'. */
  private static int indexOf(
      Session session, Strings strings, String text, String wanted, int from) {
    long size = strings.bytes(wanted);
    int end = from;
    long window = 0;
    for (int at = from; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      session.actor().step();
      for (;
          window < size && end < text.length();
          end += Character.charCount(text.codePointAt(end)))
        window += strings.bytes(text.codePointAt(end));
      if (window == size && strings.compare(text.substring(at, end), wanted) == 0) return at;
      window -= strings.bytes(text.codePointAt(at));
    }
    return -1;
  }

  private static Evaluator findInSet(FunctionCall call) {
    Strings strings = Strings.compared(call);
    if (call.argument(1).type().kind() == TypeKind.SET) return findLabel(strings, call.argument(1));
    return Returns.SMALL_INTEGER.of(
        strings.operand(0),
        strings.operand(1),
        (session, wanted, list) -> {
          if (list.isEmpty()) return 0L;
          long position = 1;
          for (int from = 0; from <= list.length(); position++) {
            int comma = list.indexOf(',', from);
            int to = comma < 0 ? list.length() : comma;
            String member = list.substring(from, to);
            // Trailing spaces count here, whatever the collation.
            if (strings.compare(member, wanted) == 0
                && strings.compare(member + ",", wanted + ",") == 0) return position;
            from = to + 1;
          }
          return 0L;
        });
  }

  /** In a SET column, a member's position is that of its label in the column's definition. */
  private static Evaluator findLabel(Strings strings, Evaluator set) {
    List<String> labels = set.type().labels();
    return Returns.SMALL_INTEGER.of(
        strings.operand(0),
        Operand.bits(set),
        (session, wanted, bits) -> {
          for (int i = 0; i < labels.size(); i++)
            if ((bits >>> i & 1) != 0 && strings.compare(labels.get(i), wanted) == 0) return i + 1L;
          return 0L;
        });
  }

  private static Evaluator element(FunctionCall call) {
    Strings strings = Strings.from(call, 1);
    Operand<Long> position = Operand.integer(call.argument(0));
    List<Operand<String>> choices = strings.operandsFrom(1);
    long length = 0;
    for (int i = 1; i < call.size(); i++) length = Math.max(length, strings.length(i));
    return strings.result(
        length,
        frame -> {
          Long chosen = position.get(frame);
          return chosen == null || chosen < 1 || chosen > choices.size()
              ? null
              : choices.get(chosen.intValue() - 1).get(frame);
        });
  }

  private static Evaluator makeSet(FunctionCall call) {
    Strings strings = Strings.from(call, 1);
    Operand<Long> selection = Operand.bits(call.argument(0));
    List<Operand<String>> members = strings.operandsFrom(1);
    return strings.result(
        strings.totalLength(1) + members.size() - 1,
        frame -> {
          Long bits = selection.get(frame);
          if (bits == null) return null;
          StringJoiner set = new StringJoiner(",");
          for (int i = 0; i < Math.min(members.size(), Long.SIZE); i++) {
            String member = (bits >>> i & 1) == 0 ? null : members.get(i).get(frame);
            if (member != null) set.add(member);
            if (!Strings.fits(frame.session, set.length(), "make_set")) return null;
          }
          return set.toString();
        });
  }

  private static Evaluator exportSet(FunctionCall call) {
    Strings strings = call.size() > 3 ? Strings.of(call, 1, 2, 3) : Strings.of(call, 1, 2);
    Operand<Long> selection = Operand.bits(call.argument(0));
    Operand<String> whenSet = strings.operand(1);
    Operand<String> whenClear = strings.operand(2);
    Operand<String> separator =
        call.size() > 3 ? strings.operand(3) : Operand.text(new Constant(",", SqlType.VARCHAR));
    Operand<Long> width = Operand.integer(call, 4, Long.SIZE);
    long length =
        Long.SIZE * Math.max(strings.length(1), strings.length(2))
            + (Long.SIZE - 1) * (call.size() > 3 ? strings.length(3) : 1);
    return strings.result(
        length,
        frame -> {
          Long bits = selection.get(frame);
          String on = whenSet.get(frame);
          String off = whenClear.get(frame);
          String between = separator.get(frame);
          Long wanted = width.get(frame);
          if (bits == null || on == null || off == null || between == null || wanted == null)
            return null;
          long count = wanted < 0 || wanted > Long.SIZE ? Long.SIZE : wanted;
          if (!Strings.fits(
              frame.session,
              count * Math.max(strings.bytes(on), strings.bytes(off))
                  + (count - 1) * strings.bytes(between),
              "export_set")) return null;
          StringJoiner set = new StringJoiner(between);
          for (int i = 0; i < count; i++) set.add((bits >>> i & 1) == 0 ? off : on);
          return set.toString();
        });
  }

  private static Evaluator soundex(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    boolean binary = strings.isBinary();
    return strings.result(
        Math.max(4, strings.length(0)),
        Strings.TEXT.of(
            strings.operand(0),
            (session, text) -> {
              StringBuilder code = new StringBuilder();
              char last = '0';
              for (int at = 0;
                  at < text.length();
                  at += Character.charCount(text.codePointAt(at))) {
                int letter = text.codePointAt(at);
                if (letter >= 'a' && letter <= 'z') letter += 'A' - 'a';
                boolean plain = letter >= 'A' && letter <= 'Z';
                if (!plain && (binary || letter < 0xC0)) continue;
                char sound = plain ? SOUNDS.charAt(letter - 'A') : '0';
                if (code.isEmpty()) code.appendCodePoint(letter);
                else if (sound != '0' && sound != last) code.append(sound);
                if (sound != '0') last = sound;
              }
              return code.isEmpty()
                  ? ""
                  : code + "0".repeat(Math.max(0, 4 - code.codePointCount(0, code.length())));
            }));
  }
}
