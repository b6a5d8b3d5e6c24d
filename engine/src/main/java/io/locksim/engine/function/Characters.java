package io.locksim.engine.function;

/** Positions in a string, counted in characters as SQL counts them: a surrogate pair is one. */
final class Characters {
  private Characters() {}

  static int count(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The index that lies so many characters after another, or the end. */
  static int skip(String text, int from, long characters) {
    if (characters >= text.length() - from) return text.length();
    int at = from;
    for (long left = characters; left > 0 && at < text.length(); left--)
      at += Character.charCount(text.codePointAt(at));
    return at;
  }

  static String left(String text, long characters) {
    return text.substring(0, skip(text, 0, characters));
  }

  static String right(String text, long characters) {
    return characters <= 0 ? "" : text.substring(skip(text, 0, count(text) - characters));
  }

  /** Positions count from 1, or back from -1. */
  static String substring(String text, long position, long characters) {
    long before = position < 0 ? count(text) + position : position - 1;
    if (before < 0) return "";
    int from = skip(text, 0, before);
    return text.substring(from, skip(text, from, characters));
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) if (text.charAt(i) >= 0x80) return false;
    return true;
  }
}
