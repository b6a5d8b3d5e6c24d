package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.function.regexp.Regexp;
import io.locksim.engine.function.regexp.Search;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The functions of regular expressions. Positions count characters from 1. */
final class RegexpFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.define("REGEXP_LIKE", 2, 3, RegexpFunctions::like);
    FAMILY.define("REGEXP_INSTR", 2, 6, RegexpFunctions::position);
    FAMILY.define("REGEXP_SUBSTR", 2, 5, RegexpFunctions::substring);
    FAMILY.define("REGEXP_REPLACE", 3, 6, RegexpFunctions::replace);
  }

  private RegexpFunctions() {}

  private static Evaluator like(FunctionCall call) {
    return Returns.orNull(SqlType.BOOLEAN)
        .of(search(strings(call, 2), 2), (session, search) -> Values.of(search.find(0)));
  }

  private static Evaluator position(FunctionCall call) {
    Operand<Search> searches = search(strings(call, 2), 5);
    Operand<Long> wantsEnd = Operand.integer(call, 4, 0);
    Operand<Boolean> ends =
        new Operand<>(
            Returns.BOOLEAN.of(
                wantsEnd,
                (session, option) -> {
                  if (option != 0 && option != 1)
                    throw QueryErrors.WRONG_ARGUMENTS.error(
                        "regexp_instr: return_option must be 1 or 0.");
                  return option == 1;
                }),
            Boolean.class);
    Operand<Long> starts = Operand.integer(call, 2, 1);
    Operand<Long> occurrences = Operand.integer(call, 3, 1);
    return Returns.INTEGER_OR_NULL.inFrame(
        ends,
        (frame, atEnd) -> {
          Search search = searches.get(frame);
          Long start = starts.get(frame);
          Long occurrence = occurrences.get(frame);
          if (search == null || start == null || occurrence == null) return null;
          String text = search.text();
          if (!text.isEmpty() && (start < 1 || start > Characters.count(text)))
            throw FunctionErrors.REGEXP_INDEX.error();
          // Here alone, the text before the start is out of the pattern's sight.
          Search rest = search.in(text.substring(Characters.skip(text, 0, start - 1)));
          return find(rest, 0, occurrence)
              ? start + rest.text().codePointCount(0, atEnd ? rest.end(0) : rest.start(0))
              : 0L;
        });
  }

  private static Evaluator substring(FunctionCall call) {
    Strings strings = strings(call, 2);
    return strings.result(
        strings.length(0),
        Strings.TEXT.of(
            search(strings, 4),
            Operand.integer(call, 2, 1),
            Operand.integer(call, 3, 1),
            (session, search, start, occurrence) ->
                find(search, index(search, start, "regexp_substr"), occurrence)
                    ? search.group(0)
                    : null));
  }

  private static Evaluator replace(FunctionCall call) {
    Strings strings = strings(call, 3);
    Operand<Search> searches = search(strings, 5);
    Operand<String> replacements =
        Operand.text(Casts.toText(call.argument(2), strings.collation()));
    Operand<Long> starts = Operand.integer(call, 3, 1);
    Operand<Long> occurrences = Operand.integer(call, 4, 0);
    return strings.result(
        Strings.UNBOUNDED,
        frame -> {
          Search search = searches.get(frame);
          String replacement = replacements.get(frame);
          Long start = starts.get(frame);
          Long occurrence = occurrences.get(frame);
          if (search == null || replacement == null || start == null || occurrence == null)
            return null;
          String text = search.text();
          StringBuilder result = new StringBuilder();
          int copied = 0;
          boolean found =
              find(search, index(search, start, "regexp_replace"), occurrence) && !text.isEmpty();
          for (; found; found = occurrence == 0 && search.findNext()) {
            result.append(text, copied, search.start(0));
            copied = search.end(0);
            if (!substitute(frame.session, search, replacement, result)) return null;
          }
          return result.append(text, copied, text.length()).toString();
        });
  }

  /**
   * Appends the replacement, in which $1 and ${name} are groups. False if the result is too long.
   */
  private static boolean substitute(
      Session session, Search search, String replacement, StringBuilder result) {
    for (int at = 0; at < replacement.length(); ) {
      char character = replacement.charAt(at++);
      if (character == '\\') {
        if (at < replacement.length()) result.append(replacement.charAt(at++));
      } else if (character != '$') {
        result.append(character);
      } else if (replacement.startsWith("{", at) && replacement.indexOf('}', at) > 0) {
        int end = replacement.indexOf('}', at);
        result.append(search.group(replacement.substring(at + 1, end)));
        at = end + 1;
      } else {
        int group = digitAt(replacement, at++);
        if (group < 0) throw FunctionErrors.REGEXP_GROUP_NAME.error();
        if (group > search.groupCount()) throw FunctionErrors.REGEXP_INDEX.error();
        while (digitAt(replacement, at) >= 0
            && group * 10 + digitAt(replacement, at) <= search.groupCount())
          group = group * 10 + digitAt(replacement, at++);
        result.append(search.group(group));
      }
      if (!Strings.fits(session, result.length(), "regexp_replace")) return false;
    }
    return true;
  }

  private static int digitAt(String text, int at) {
    return at < text.length() ? Character.digit(text.charAt(at), 10) : -1;
  }

  private static int index(Search search, long position, String function) {
    if (position < 1) throw FunctionErrors.WRONG_PARAMETERS.error(function);
    if (position - 1 > Characters.count(search.text())) throw FunctionErrors.REGEXP_INDEX.error();
    return Characters.skip(search.text(), 0, position - 1);
  }

  private static boolean find(Search search, int from, long occurrence) {
    boolean found = search.find(from);
    for (long seen = 1; found && seen < occurrence; seen++) found = search.findNext();
    return found;
  }

  /** Of the first so many arguments, either all strings are binary or none is. */
  private static Strings strings(FunctionCall call, int count) {
    for (int i = 1; i < count; i++) {
      SqlType first = call.argument(0).type();
      SqlType other = call.argument(i).type();
      if (first.isString()
          && other.isString()
          && (first.carrier() == Carrier.BYTES) != (other.carrier() == Carrier.BYTES))
        throw FunctionErrors.CHARSET_MISMATCH.error(
            first.collation().sqlName(),
            other.collation().sqlName(),
            Functions.nameInMessages(call));
    }
    return Strings.compared(call);
  }

  /**
   * The second argument's search in the first. A pattern is compiled again only when it changes.
   */
  private static Operand<Search> search(Strings strings, int optionsIndex) {
    FunctionCall call = strings.call();
    String name = Functions.nameInMessages(call);
    Operand<String> options =
        Operand.text(
            optionsIndex < call.size()
                ? call.argument(optionsIndex)
                : new Constant("", SqlType.VARCHAR));
    int initialFlags = strings.ignoresCase() ? Regexp.IGNORE_CASE : 0;
    AtomicReference<@Nullable Regexp> last = new AtomicReference<>();
    Operand<Regexp> compiled =
        new Operand<>(
            Strings.TEXT.of(
                options,
                strings.operand(1),
                (session, letters, pattern) -> {
                  int flags = flags(initialFlags, letters, name);
                  Regexp regexp = last.get();
                  if (regexp == null || !regexp.isOf(pattern, flags)) {
                    regexp = Regexp.compile(pattern, flags);
                    last.set(regexp);
                  }
                  return regexp;
                }),
            Regexp.class);
    return new Operand<>(
        Strings.TEXT.of(
            compiled,
            strings.operand(0),
            (session, regexp, text) -> new Search(regexp, text, session.actor())),
        Search.class);
  }

  private static int flags(int initial, String letters, String function) {
    int flags = initial;
    for (int i = 0; i < letters.length(); i++) {
      flags =
          switch (letters.charAt(i)) {
            case 'c' -> flags & ~Regexp.IGNORE_CASE;
            case 'i' -> flags | Regexp.IGNORE_CASE;
            case 'm' -> flags | Regexp.MULTILINE;
            case 'n' -> flags | Regexp.DOT_ALL;
            case 'u' -> flags | Regexp.UNIX_LINES;
            default -> throw QueryErrors.WRONG_ARGUMENTS.error(function);
          };
    }
    return flags;
  }
}
