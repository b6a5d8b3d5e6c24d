package io.locksim.engine.function.regexp;

import io.locksim.engine.error.FunctionErrors;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The sets of characters that a pattern can name, by Unicode's definitions. */
final class CharacterSets {
  static final IntPredicate DIGIT = Character::isDigit;
  static final IntPredicate SPACE =
      c -> Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
  static final IntPredicate BLANK =
      c -> c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
  static final IntPredicate LINE_END =
      c -> (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  static final IntPredicate MARK =
      c ->
          Character.getType(c) == Character.NON_SPACING_MARK
              || Character.getType(c) == Character.COMBINING_SPACING_MARK
              || Character.getType(c) == Character.ENCLOSING_MARK;
  static final IntPredicate WORD =
      c ->
          Character.isAlphabetic(c)
              || Character.isDigit(c)
              || Character.getType(c) == Character.CONNECTOR_PUNCTUATION
              || MARK.test(c);

  private CharacterSets() {}

  /** The set of an escape such as {@code \d}, if the letter names one. */
  static @Nullable IntPredicate ofEscape(int letter) {
    IntPredicate set =
        switch (letter) {
          case 'd', 'D' -> DIGIT;
          case 's', 'S' -> SPACE;
          case 'w', 'W' -> WORD;
          case 'h', 'H' -> BLANK;
          case 'v', 'V' -> LINE_END;
          default -> null;
        };
    return set != null && Character.isUpperCase(letter) ? set.negate() : set;
  }

  /** A POSIX class, or a Unicode category, script or property. */
  static IntPredicate named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "alpha" -> Character::isAlphabetic;
      case "letter" -> Character::isLetter;
      case "digit" -> DIGIT;
      case "alnum" -> DIGIT.or(Character::isAlphabetic);
      case "upper" -> Character::isUpperCase;
      case "lower" -> Character::isLowerCase;
      case "space" -> SPACE;
      case "blank" -> BLANK;
      case "word" -> WORD;
      case "ascii" -> c -> c < 0x80;
      case "any" -> c -> true;
      default -> property(name);
    };
  }

  /** The JDK's tables of properties are open only through its own patterns. */
  private static IntPredicate property(String name) {
    if (!name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '='))
      throw FunctionErrors.REGEXP_ILLEGAL_ARGUMENT.error();
    try {
      Pattern one =
          Pattern.compile(
              "\\p{"
                  + (name.contains("=") || name.startsWith("In") || name.startsWith("Is")
                      ? ""
                      : "Is")
                  + name
                  + "}",
              Pattern.UNICODE_CHARACTER_CLASS);
      return c -> one.matcher(Character.toString(c)).matches();
    } catch (PatternSyntaxException unknown) {
      throw FunctionErrors.REGEXP_ILLEGAL_ARGUMENT.error();
    }
  }

  static IntPredicate union(List<IntPredicate> sets) {
    IntPredicate[] members = sets.toArray(IntPredicate[]::new);
    return c -> {
      for (IntPredicate member : members) if (member.test(c)) return true;
      return false;
    };
  }

  static IntPredicate inAnyCase(IntPredicate set) {
    return c -> set.test(c) || set.test(fold(c)) || set.test(Character.toUpperCase(c));
  }

  static int fold(int character) {
    return Character.toLowerCase(Character.toUpperCase(character));
  }
}
