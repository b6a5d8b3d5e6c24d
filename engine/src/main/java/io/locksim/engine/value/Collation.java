package io.locksim.engine.value;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import java.util.Locale;

/**
 * A way to compare text, which also names the text's character set. The first of each set is its
 * default.
 */
public enum Collation {
  UTF8MB4_0900_AI_CI(255, CharacterSet.UTF8MB4, Weights.UCA_900),
  UTF8MB4_0900_AS_CI(305, CharacterSet.UTF8MB4, Weights.UCA_900, Weights.UCA_900_ACCENTS),
  UTF8MB4_0900_AS_CS(
      278, CharacterSet.UTF8MB4, Weights.UCA_900, Weights.UCA_900_ACCENTS, Weights.UCA_900_CASE),
  UTF8MB4_0900_BIN(309, CharacterSet.UTF8MB4),
  UTF8MB4_GENERAL_CI(45, CharacterSet.UTF8MB4, Weights.GENERAL),
  UTF8MB4_UNICODE_CI(224, CharacterSet.UTF8MB4, Weights.UCA_400),
  UTF8MB4_UNICODE_520_CI(246, CharacterSet.UTF8MB4, Weights.UCA_520),
  UTF8MB4_BIN(46, CharacterSet.UTF8MB4),
  UTF8MB3_GENERAL_CI(33, CharacterSet.UTF8MB3, Weights.GENERAL),
  UTF8MB3_UNICODE_CI(192, CharacterSet.UTF8MB3, Weights.UCA_400),
  UTF8MB3_UNICODE_520_CI(214, CharacterSet.UTF8MB3, Weights.UCA_520),
  UTF8MB3_BIN(83, CharacterSet.UTF8MB3),
  LATIN1_SWEDISH_CI(8, CharacterSet.LATIN1, Weights.LATIN1_SWEDISH),
  LATIN1_GENERAL_CI(48, CharacterSet.LATIN1, Weights.LATIN1_GENERAL),
  LATIN1_GENERAL_CS(49, CharacterSet.LATIN1, Weights.LATIN1_GENERAL_CASED),
  LATIN1_BIN(47, CharacterSet.LATIN1, Weights.LATIN1_BYTES),
  ASCII_GENERAL_CI(11, CharacterSet.ASCII, Weights.GENERAL),
  ASCII_BIN(65, CharacterSet.ASCII),
  BINARY(63, CharacterSet.BINARY);

  public static final Collation DEFAULT = UTF8MB4_0900_AI_CI;

  private final int id;
  private final CharacterSet charset;

  /**
   * A later level decides only between texts that the earlier ones find equal. With none, code
   * points are compared.
   */
  @SuppressWarnings("ImmutableEnumChecker") // never written, and a level only caches
  private final Weights[] levels;

  private final String sqlName = name().toLowerCase(Locale.ROOT);
  private final boolean padded;

  Collation(int id, CharacterSet charset, Weights... levels) {
    this.id = id;
    this.charset = charset;
    this.levels = levels;
    padded = charset != CharacterSet.BINARY && !sqlName.contains("_0900_");
  }

  public static Collation named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    if (wanted.startsWith("utf8_")) wanted = "utf8mb3" + wanted.substring("utf8".length());
    for (Collation collation : values()) {
      if (collation.sqlName.equals(wanted)) return collation;
    }
    throw OtherCollations.hasCollation(wanted)
        ? SqlError.unsupported("the collation " + wanted)
        : ValueErrors.UNKNOWN_COLLATION.error(name);
  }

  /** The default collation of a character set. */
  public static Collation ofCharset(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    if (wanted.equals("utf8")) return UTF8MB3_GENERAL_CI;
    for (Collation collation : values()) {
      if (collation.charsetName().equals(wanted)) return collation;
    }
    throw OtherCollations.hasCharset(wanted)
        ? SqlError.unsupported("the character set " + wanted)
        : ValueErrors.UNKNOWN_CHARSET.error(name);
  }

  /** MySQL's number for it. */
  public int id() {
    return id;
  }

  public String sqlName() {
    return sqlName;
  }

  public CharacterSet charset() {
    return charset;
  }

  public String charsetName() {
    return charset.sqlName();
  }

  /** Whether it is the default of its character set. */
  public boolean isDefault() {
    return this == ofCharset(charsetName());
  }

  /** Whether spaces at the end of a text make no difference: PAD SPACE. */
  public boolean padsSpaces() {
    return padded;
  }

  /** Whether it orders by the characters' codes. */
  public boolean isBinaryOrder() {
    return levels.length == 0 || this == LATIN1_BIN;
  }

  public boolean isCaseSensitive() {
    return !sqlName.endsWith("_ci");
  }

  /** The collation of the same character set that orders by code. */
  public Collation binaryOrder() {
    return this == BINARY ? this : named(charsetName() + "_bin");
  }

  public int maxBytesPerCharacter() {
    return charset.maxBytesPerCharacter();
  }

  public byte[] encode(String text) {
    return charset.encode(text);
  }

  public String decode(byte[] bytes) {
    return charset.decode(bytes);
  }

  public int compare(String left, String right) {
    if (levels.length == 0) return compareCodePoints(left, right);
    int order = levels[0].compare(left, right, padded);
    for (int i = 1; order == 0 && i < levels.length && !left.equals(right); i++)
      order = levels[i].compare(left, right, padded);
    return order;
  }

  /** Whether LIKE takes two code points for the same. */
  public boolean sameCharacter(int a, int b) {
    if (a == b || levels.length == 0) return a == b;
    for (Weights level : levels) {
      boolean same =
          (a | b) < 0x80
              ? level.sameAscii(a, b)
              : level.compareFrom(0, Character.toString(a), Character.toString(b), false) == 0;
      if (!same) return false;
    }
    return true;
  }

  /**
   * A text that sorts at or above each one that starts with the prefix, and below all later ones.
   */
  public String greatestWithPrefix(String prefix) {
    // No character has a higher first weight than U+FFFD, where it has its own.
    boolean replacementIsLast = levels.length > 0 && levels[0] == Weights.UCA_900;
    int last =
        replacementIsLast
            ? 0xFFFD
            : levels.length > 0 && levels[0] == Weights.GENERAL ? 0xFFFF : Character.MAX_CODE_POINT;
    return prefix + Character.toString(last).repeat(8);
  }

  /** A string that is equal for exactly the texts that compare as equal. */
  public String key(String text) {
    if (levels.length == 0) return padded ? withoutTrailingSpaces(text) : text;
    String key = levels[0].key(text, padded);
    for (int i = 1; i < levels.length; i++)
      key = key.length() + ":" + key + levels[i].key(text, padded);
    return key;
  }

  /**
   * A summary for searching: if two texts' differ, then as unsigned numbers they are in the order
   * of {@link #compare}. It passes over a {@link #sharedStart}.
   */
  public long prefix(String text, int skipped) {
    if (levels.length > 0) return levels[0].prefix(text, skipped, padded);
    long prefix = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      long c =
          Math.min(skipped + i < text.length() ? text.charAt(skipped + i) : padded ? ' ' : 0, 0xFF);
      prefix |= c << (Long.SIZE - Byte.SIZE * (i + 1));
      if (c == 0xFF) break;
    }
    return prefix;
  }

  /** For how many weights two texts, and so all that sort between them, are sure to be alike. */
  public int sharedStart(String low, String high) {
    int shared = 0;
    for (int most = Math.min(low.length(), high.length()); shared < most; shared++) {
      char a = low.charAt(shared);
      char b = high.charAt(shared);
      // A control character may have no weight, and what is not ASCII may have several.
      if (Math.min(a, b) < ' '
          || Math.max(a, b) > '~'
          || !(levels.length == 0 ? a == b : levels[0].sameAscii(a, b))) break;
    }
    return shared;
  }

  public static String withoutTrailingSpaces(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') end--;
    return text.substring(0, end);
  }

  private int compareCodePoints(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      if (left.charAt(i) != right.charAt(i)) return left.codePointAt(i) - right.codePointAt(i);
    }
    if (!padded) return left.length() - right.length();
    for (int i = shared; i < left.length(); i++) {
      if (left.charAt(i) != ' ') return left.charAt(i) - ' ';
    }
    for (int i = shared; i < right.length(); i++) {
      if (right.charAt(i) != ' ') return ' ' - right.charAt(i);
    }
    return 0;
  }
}
