package io.locksim.engine.function.regexp;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A place in a pattern, and the reading of single characters and sets of them. For one thread. */
final class PatternText {
  static final int END = -1;

  /** How deep groups and sets may nest. */
  private static final int DEEPEST = 100;

  private final String pattern;
  private int at;
  private int depth;

  PatternText(String pattern) {
    this.pattern = pattern;
  }

  int peek() {
    return at < pattern.length() ? pattern.codePointAt(at) : END;
  }

  int next() {
    int character = peek();
    if (character != END) at += Character.charCount(character);
    return character;
  }

  boolean take(String expected) {
    boolean found = pattern.startsWith(expected, at);
    if (found) at += expected.length();
    return found;
  }

  /** Takes all up to the mark, and the mark; or the rest if there is none. */
  String takeUntil(String mark) {
    int end = pattern.indexOf(mark, at);
    String taken = pattern.substring(at, end < 0 ? pattern.length() : end);
    at = end < 0 ? pattern.length() : end + mark.length();
    return taken;
  }

  boolean hasAhead(String mark) {
    return pattern.indexOf(mark, at) >= 0;
  }

  void enter() {
    if (++depth > DEEPEST) throw FunctionErrors.REGEXP_INTERNAL.error();
  }

  void leave() {
    depth--;
  }

  /** Blames the character that was read last. */
  SqlError syntaxError() {
    String before = pattern.substring(0, at);
    return FunctionErrors.REGEXP_SYNTAX.error(
        before.chars().filter(c -> c == '\n').count() + 1,
        before.codePointCount(before.lastIndexOf('\n') + 1, at));
  }

  /** Up to so many digits; -1 if there are fewer than the least. */
  long number(int radix, int leastDigits, int mostDigits) {
    long value = 0;
    int digits = 0;
    for (; digits < mostDigits && peek() < 0x80 && Character.digit(peek(), radix) >= 0; digits++)
      value = value * radix + Character.digit(next(), radix);
    return digits < leastDigits ? -1 : value;
  }

  /** After a backslash: the set that follows, if one does. */
  @Nullable IntPredicate escapedSet() {
    int letter = peek();
    IntPredicate set = CharacterSets.ofEscape(letter);
    if (set == null && letter != 'p' && letter != 'P') return null;
    next();
    if (set != null) return set;
    if (!take("{") || !hasAhead("}")) throw FunctionErrors.REGEXP_ILLEGAL_ARGUMENT.error();
    IntPredicate property = CharacterSets.named(takeUntil("}"));
    return letter == 'P' ? property.negate() : property;
  }

  /** After a backslash: the one character that is meant. */
  int escapedCharacter() {
    int letter = next();
    long character =
        switch (letter) {
          case 'a' -> 0x07;
          case 'e' -> 0x1B;
          case 'f' -> '\f';
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          case 'c' -> peek() == END ? 'c' : next() & 0x1F;
          case '0' -> number(8, 1, 3);
          case 'u' -> number(16, 4, 4);
          case 'U' -> number(16, 8, 8);
          case 'x' -> take("{") ? bracedCode() : number(16, 1, 2);
          case 'N' -> namedCharacter();
          default -> letter;
        };
    if (character < 0 || character > Character.MAX_CODE_POINT)
      throw FunctionErrors.REGEXP_ESCAPE.error();
    return (int) character;
  }

  private long bracedCode() {
    long code = number(16, 1, 8);
    return take("}") ? code : -1;
  }

  private int namedCharacter() {
    try {
      if (take("{") && hasAhead("}")) return Character.codePointOf(takeUntil("}"));
    } catch (IllegalArgumentException unknown) {
      // Reported below, as a missing name is.
    }
    throw FunctionErrors.REGEXP_ILLEGAL_ARGUMENT.error();
  }

  /** After an opening bracket: the set, with its nested sets, intersections and differences. */
  IntPredicate set(boolean ignoreCase) {
    IntPredicate posix = posixClass();
    if (posix != null) return ignoreCase ? CharacterSets.inAnyCase(posix) : posix;
    enter();
    int outerDepth = depth;
    boolean negated = take("^");
    IntPredicate set = members(ignoreCase, true);
    while (!take("]")) {
      enter();
      if (take("&&")) set = set.and(members(ignoreCase, false));
      else if (take("--")) set = set.and(members(ignoreCase, false).negate());
    }
    depth = outerDepth;
    leave();
    return negated ? set.negate() : set;
  }

  private @Nullable IntPredicate posixClass() {
    int end = pattern.indexOf(':', at + 1);
    if (peek() != ':'
        || end <= at + 1
        || !pattern.startsWith(":]", end)
        || pattern.indexOf(']', at) < end) return null;
    next();
    return take("^")
        ? CharacterSets.named(takeUntil(":]")).negate()
        : CharacterSets.named(takeUntil(":]"));
  }

  /** The members up to a closing bracket or an operator. A bracket that comes first is a member. */
  private IntPredicate members(boolean ignoreCase, boolean opening) {
    List<IntPredicate> members = new ArrayList<>();
    while ((opening && members.isEmpty())
        || (peek() != ']' && !pattern.startsWith("&&", at) && !pattern.startsWith("--", at))) {
      int character = next();
      if (character == END) throw FunctionErrors.REGEXP_BRACKET.error();
      if (character == '[') {
        members.add(set(ignoreCase));
        continue;
      }
      IntPredicate member = character == '\\' ? escapedSet() : null;
      if (member == null) member = range(character == '\\' ? escapedCharacter() : character);
      members.add(ignoreCase ? CharacterSets.inAnyCase(member) : member);
    }
    if (members.isEmpty()) {
      next();
      throw syntaxError();
    }
    return CharacterSets.union(members);
  }

  private IntPredicate range(int low) {
    if (pattern.startsWith("-]", at)
        || pattern.startsWith("--", at)
        || pattern.startsWith("-[", at)
        || !take("-")) return c -> c == low;
    boolean escaped = take("\\");
    if (escaped && escapedSet() != null) throw syntaxError();
    int high = escaped ? escapedCharacter() : next();
    if (high == END) throw FunctionErrors.REGEXP_BRACKET.error();
    if (high < low) throw FunctionErrors.REGEXP_RANGE.error();
    return c -> c >= low && c <= high;
  }
}
