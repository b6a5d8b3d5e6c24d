package io.locksim.engine.function.regexp;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.SqlError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Reads the structure of one pattern: alternatives, repeats, groups and anchors. For one thread.
 */
final class PatternReader {
  private static final int MOST_REPEATS = (1 << 24) - 1;

  private final PatternText text;
  private final Map<String, Integer> groupNames = new HashMap<>();
  private int flags;
  private int groups;
  private int greatestReference;

  PatternReader(String pattern, int flags) {
    text = new PatternText(pattern);
    this.flags = flags;
  }

  Node read() {
    Node pattern = choice();
    if (text.peek() != PatternText.END) throw FunctionErrors.REGEXP_PARENTHESIS.error();
    if (greatestReference > groups) throw FunctionErrors.REGEXP_BACK_REFERENCE.error();
    return pattern;
  }

  int groupCount() {
    return groups;
  }

  Map<String, Integer> groupNames() {
    return Map.copyOf(groupNames);
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private Node choice() {
    List<Node> alternatives = new ArrayList<>();
    do {
      List<Node> parts = new ArrayList<>();
      for (int next = peek();
          next != PatternText.END && next != '|' && next != ')';
          next = peek()) {
        if (text.take("\\Q")) {
          text.takeUntil("\\E").codePoints().forEach(character -> parts.add(literal(character)));
          if (!parts.isEmpty()) parts.add(repeated(parts.remove(parts.size() - 1)));
        } else {
          parts.add(repeated(atom()));
        }
      }
      alternatives.add(parts.size() == 1 ? parts.get(0) : new Node.Sequence(parts));
    } while (text.take("|"));
    return alternatives.size() == 1 ? alternatives.get(0) : new Node.Choice(alternatives);
  }

  /** The next character that is no comment. */
  private int peek() {
    while (true) {
      if (text.take("(?#")) {
        if (!text.hasAhead(")")) throw FunctionErrors.REGEXP_PARENTHESIS.error();
        text.takeUntil(")");
      } else if (has(Regexp.COMMENTS) && text.take("#")) text.takeUntil("\n");
      else if (has(Regexp.COMMENTS) && Character.isWhitespace(text.peek())) text.next();
      else return text.peek();
    }
  }

  private Node repeated(Node body) {
    int mark = peek();
    if (mark != '*' && mark != '+' && mark != '?' && mark != '{') return body;
    text.next();
    if (body instanceof Node.Look) throw text.syntaxError();
    int least = mark == '{' ? count() : mark == '+' ? 1 : 0;
    int most = mark == '?' ? 1 : Node.UNLIMITED;
    if (mark == '{') {
      most = !text.take(",") ? least : text.peek() == '}' ? Node.UNLIMITED : count();
      if (!text.take("}")) throw FunctionErrors.REGEXP_INTERVAL.error();
      if (most < least) throw FunctionErrors.REGEXP_MAX_BELOW_MIN.error();
    }
    if (text.take("+")) return new Node.Atomic(new Node.Repeat(body, least, most, true));
    return new Node.Repeat(body, least, most, !text.take("?"));
  }

  private int count() {
    long count = text.number(10, 1, 18);
    if (count < 0) throw FunctionErrors.REGEXP_INTERVAL.error();
    if (count > MOST_REPEATS) throw FunctionErrors.REGEXP_NUMBER.error();
    return (int) count;
  }

  private Node atom() {
    int character = text.next();
    IntPredicate lineEnd = has(Regexp.UNIX_LINES) ? c -> c == '\n' : CharacterSets.LINE_END;
    return switch (character) {
      case '(' -> group();
      case '[' -> new Node.OneOf(text.set(has(Regexp.IGNORE_CASE)));
      case '.' -> new Node.OneOf(has(Regexp.DOT_ALL) ? c -> true : lineEnd.negate());
      case '^' ->
          has(Regexp.MULTILINE)
              ? new Node.Anchor(
                  (in, at) -> at == 0 || (at < in.length() && lineEnd.test(in.charAt(at - 1))))
              : new Node.Anchor((in, at) -> at == 0);
      case '$' -> end(lineEnd, has(Regexp.MULTILINE));
      case '\\' -> escape(lineEnd);
      case '*', '+', '?', '{', '}' -> throw text.syntaxError();
      default -> literal(character);
    };
  }

  /** The end of the text or the place before its last line break, or before any. */
  private Node end(IntPredicate lineEnd, boolean ofAnyLine) {
    boolean pairs = !has(Regexp.UNIX_LINES);
    return new Node.Anchor(
        (in, at) -> {
          if (at == in.length()) return true;
          if (!lineEnd.test(in.charAt(at)) || (pairs && in.startsWith("\r\n", at - 1)))
            return false;
          return ofAnyLine || at + (in.startsWith("\r\n", at) ? 2 : 1) == in.length();
        });
  }

  private Node literal(int character) {
    int folded = CharacterSets.fold(character);
    return new Node.OneOf(
        has(Regexp.IGNORE_CASE)
            ? c -> c == character || CharacterSets.fold(c) == folded
            : c -> c == character);
  }

  private Node escape(IntPredicate lineEnd) {
    IntPredicate set = text.escapedSet();
    if (set != null)
      return new Node.OneOf(has(Regexp.IGNORE_CASE) ? CharacterSets.inAnyCase(set) : set);
    if (text.take("b")) return new Node.Anchor(PatternReader::isWordBoundary);
    if (text.take("B")) return new Node.Anchor((in, at) -> !isWordBoundary(in, at));
    if (text.take("A")) return new Node.Anchor((in, at) -> at == 0);
    if (text.take("z")) return new Node.Anchor((in, at) -> at == in.length());
    if (text.take("Z")) return end(lineEnd, false);
    if (text.take("R"))
      return new Node.Atomic(
          new Node.Choice(
              List.of(
                  new Node.Sequence(List.of(literal('\r'), literal('\n'))),
                  new Node.OneOf(CharacterSets.LINE_END))));
    if (text.peek() == 'G' || text.peek() == 'X')
      throw SqlError.unsupported("\\" + (char) text.peek() + " in a regular expression");
    if (text.take("k")) {
      Integer group = text.take("<") ? groupNames.get(text.takeUntil(">")) : null;
      if (group == null) throw FunctionErrors.REGEXP_GROUP_NAME.error();
      return new Node.BackReference(group, has(Regexp.IGNORE_CASE));
    }
    if (text.peek() < '1' || text.peek() > '9') return literal(text.escapedCharacter());
    int group = text.next() - '0';
    while (group < groups && text.peek() >= '0' && text.peek() <= '9')
      group = group * 10 + text.next() - '0';
    greatestReference = Math.max(greatestReference, group);
    return new Node.BackReference(group, has(Regexp.IGNORE_CASE));
  }

  private static boolean isWordBoundary(String in, int at) {
    return (at > 0 && CharacterSets.WORD.test(in.codePointBefore(at)))
        != (at < in.length() && CharacterSets.WORD.test(in.codePointAt(at)));
  }

  private Node group() {
    if (!text.take("?")) return new Node.Group(++groups, body(flags));
    if (text.take(">")) return new Node.Atomic(body(flags));
    if (text.take("=")) return new Node.Look(body(flags), false, false);
    if (text.take("!")) return new Node.Look(body(flags), false, true);
    if (text.take("<=")) return lookBehind(false);
    if (text.take("<!")) return lookBehind(true);
    if (text.take("<")) return namedGroup();
    if (text.peek() == '(' || text.peek() == '{') throw FunctionErrors.REGEXP_UNIMPLEMENTED.error();
    return flagGroup();
  }

  /** The rest of a group. Flags that change inside it end with it. */
  private Node body(int innerFlags) {
    int outerFlags = flags;
    flags = innerFlags;
    text.enter();
    Node body = choice();
    if (!text.take(")")) throw FunctionErrors.REGEXP_PARENTHESIS.error();
    text.leave();
    flags = outerFlags;
    return body;
  }

  private Node lookBehind(boolean negated) {
    Node body = body(flags);
    if (Node.longest(body) == Node.UNLIMITED) throw FunctionErrors.REGEXP_LOOK_BEHIND.error();
    return new Node.Look(body, true, negated);
  }

  private Node namedGroup() {
    StringBuilder name = new StringBuilder();
    do {
      int character = text.next();
      if (character >= 0x80
          || !(name.isEmpty()
              ? Character.isLetter(character)
              : Character.isLetterOrDigit(character)))
        throw name.isEmpty() ? text.syntaxError() : FunctionErrors.REGEXP_GROUP_NAME.error();
      name.appendCodePoint(character);
    } while (!text.take(">"));
    if (groupNames.put(name.toString(), ++groups) != null)
      throw FunctionErrors.REGEXP_GROUP_NAME.error();
    return new Node.Group(groups, body(flags));
  }

  /** {@code (?i-s:...)}, or {@code (?i)} for the rest of the enclosing group. */
  private Node flagGroup() {
    int changed = flags;
    boolean setting = true;
    for (boolean first = true; !text.take(":"); first = false) {
      int letter = text.next();
      if (letter == ')' && !first) {
        flags = changed;
        return new Node.Sequence(List.of());
      }
      int flag =
          switch (letter) {
            case 'i' -> Regexp.IGNORE_CASE;
            case 'm' -> Regexp.MULTILINE;
            case 's' -> Regexp.DOT_ALL;
            case 'd' -> Regexp.UNIX_LINES;
            case 'x' -> Regexp.COMMENTS;
            case 'w' -> throw SqlError.unsupported("(?w) in a regular expression");
            case 'u', '-' -> 0;
            default -> throw first ? text.syntaxError() : FunctionErrors.REGEXP_FLAG.error();
          };
      setting &= letter != '-';
      changed = setting ? changed | flag : changed & ~flag;
    }
    return new Node.Sequence(List.of(body(changed)));
  }
}
