package io.locksim.engine.value;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One level of a collation: texts are ordered as the sequences of their characters' weights.
 * Thread-safe.
 *
 * <p>ASCII never needs the weights themselves, only the rank of each character among the others.
 * The common collations spell that order out, so their tables are loaded only when a text has
 * something else in it.
 */
final class Weights {
  private static final int ASCII = 128;

  static final Weights UCA_900 =
      new Weights(
          "uca900-1",
          "\t\n\u000B\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz");
  static final Weights UCA_900_ACCENTS = new Weights("uca900-2", null);
  static final Weights UCA_900_CASE = new Weights("uca900-3", null);
  static final Weights UCA_520 = new Weights("uca520", null);
  static final Weights UCA_400 = new Weights("uca400", null);
  static final Weights GENERAL = new Weights("general", upperCaseOrder());
  static final Weights LATIN1_SWEDISH = new Weights("latin1-swedish", upperCaseOrder());
  static final Weights LATIN1_GENERAL = new Weights("latin1-general-ci", null);
  static final Weights LATIN1_GENERAL_CASED = new Weights("latin1-general-cs", null);
  static final Weights LATIN1_BYTES = new Weights("latin1-bin", null);

  /**
   * The order of ASCII.
   *
   * <p>{@code ranks} counts from 1, and is 0 for a character without weight. {@code letters} has
   * one character of each rank.
   */
  private static final class AsciiOrder {
    final short[] ranks = new short[ASCII];
    final char[] letters = new char[ASCII + 1];
  }

  /** A table, and in ascending order the weights that ASCII has in it. */
  private static final class Loaded {
    final WeightTable table;
    final int[] asciiWeights;

    Loaded(WeightTable table) {
      this.table = table;
      BitSet used = new BitSet();
      for (char c = 0; c < ASCII; c++) {
        if (weightOf(c) >= 0) used.set(weightOf(c));
      }
      asciiWeights = used.stream().toArray();
    }

    int weightOf(char ascii) {
      return table.cursor(String.valueOf(ascii), 0).next();
    }
  }

  private final String tableName;
  private volatile @Nullable AsciiOrder ascii;
  private volatile @Nullable Loaded loaded;

  /**
   * {@code order} lists the ASCII characters that have a weight; a capital goes with its small
   * letter.
   */
  private Weights(String tableName, @Nullable String order) {
    this.tableName = tableName;
    if (order == null) return;
    AsciiOrder known = new AsciiOrder();
    for (int i = 0; i < order.length(); i++) {
      char c = order.charAt(i);
      known.letters[i + 1] = c;
      known.ranks[c] = (short) (i + 1);
      known.ranks[Character.toUpperCase(c)] = (short) (i + 1);
    }
    ascii = known;
  }

  /** With {@code padded}, the shorter text goes on with spaces. */
  int compare(String left, String right, boolean padded) {
    short[] ranks = ascii().ranks;
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      char a = left.charAt(i);
      char b = right.charAt(i);
      if ((a | b) >= ASCII) return compareFrom(i, left, right, padded);
      if (a == b) continue;
      if (ranks[a] == 0 || ranks[b] == 0) return compareFrom(i, left, right, padded);
      if (ranks[a] != ranks[b]) return ranks[a] - ranks[b];
    }
    String longer = left.length() > shared ? left : right;
    int filler = padded ? ranks[' '] : 0;
    for (int i = shared; i < longer.length(); i++) {
      char c = longer.charAt(i);
      if (c >= ASCII) return compareFrom(i, left, right, padded);
      if (ranks[c] != 0 && ranks[c] != filler)
        return left.length() > shared ? ranks[c] - filler : filler - ranks[c];
    }
    return 0;
  }

  /** Whether two ASCII characters weigh the same. */
  boolean sameAscii(int a, int b) {
    short[] ranks = ascii().ranks;
    return ranks[a] == ranks[b];
  }

  /**
   * The weights as a string: an ASCII character for each that one has, and U+FFFF before any other.
   */
  String key(String text, boolean padded) {
    AsciiOrder order = ascii();
    int same = 0;
    for (char c;
        same < text.length()
            && (c = text.charAt(same)) < ASCII
            && order.ranks[c] != 0
            && order.letters[order.ranks[c]] == c; ) same++;
    if (same == text.length() && !(padded && text.endsWith(" "))) return text;
    StringBuilder key = new StringBuilder(text.length()).append(text, 0, same);
    int i = same;
    for (; i < text.length() && text.charAt(i) < ASCII; i++) {
      int rank = order.ranks[text.charAt(i)];
      if (rank != 0) key.append(order.letters[rank]);
    }
    int otherEnd = 0;
    if (i < text.length()) {
      Loaded full = loaded();
      WeightTable.Cursor cursor = full.table.cursor(text, i);
      for (int weight; (weight = cursor.next()) != WeightTable.Cursor.END; ) {
        int found = Arrays.binarySearch(full.asciiWeights, weight);
        if (found >= 0) key.append(order.letters[found + 1]);
        else otherEnd = key.append('\uFFFF').append((char) weight).length();
      }
    }
    char space = order.letters[order.ranks[' ']];
    while (padded && key.length() > otherEnd && key.charAt(key.length() - 1) == space)
      key.setLength(key.length() - 1);
    return key.toString();
  }

  /**
   * A byte for each of the eight weights after those that are skipped: odd for one that ASCII has,
   * and else the even number between its neighbours'. Many weights share an even byte, so nothing
   * follows it.
   */
  long prefix(String text, int skipped, boolean padded) {
    short[] ranks = ascii().ranks;
    long prefix = 0;
    int shift = Long.SIZE;
    int toSkip = skipped;
    int i = 0;
    for (; shift > 0 && i < text.length() && text.charAt(i) < ASCII; i++) {
      int rank = ranks[text.charAt(i)];
      if (rank == 0 || toSkip-- > 0) continue;
      shift -= Byte.SIZE;
      prefix |= (2L * rank - 1) << shift;
    }
    if (shift > 0 && i < text.length()) {
      Loaded full = loaded();
      WeightTable.Cursor cursor = full.table.cursor(text, i);
      for (int weight; shift > 0 && (weight = cursor.next()) != WeightTable.Cursor.END; ) {
        if (toSkip-- > 0) continue;
        int found = Arrays.binarySearch(full.asciiWeights, weight);
        shift -= Byte.SIZE;
        if (found == -ASCII - 1) return prefix | (-1L >>> (Long.SIZE - Byte.SIZE - shift));
        if (found < 0) return prefix | ((2L * (-found - 1)) << shift);
        prefix |= (2L * found + 1) << shift;
      }
    }
    for (; padded && shift > 0; shift -= Byte.SIZE)
      prefix |= (2L * ranks[' '] - 1) << (shift - Byte.SIZE);
    return prefix;
  }

  /** Compares by the table alone. */
  int compareFrom(int start, String left, String right, boolean padded) {
    Loaded full = loaded();
    WeightTable.Cursor first = full.table.cursor(left, start);
    WeightTable.Cursor second = full.table.cursor(right, start);
    while (true) {
      int a = first.next();
      int b = second.next();
      if (a == b) {
        if (a == WeightTable.Cursor.END) return 0;
        continue;
      }
      if (padded && a == WeightTable.Cursor.END) a = full.weightOf(' ');
      if (padded && b == WeightTable.Cursor.END) b = full.weightOf(' ');
      if (a != b) return a - b;
    }
  }

  private AsciiOrder ascii() {
    AsciiOrder order = ascii;
    if (order != null) return order;
    Loaded full = loaded();
    order = new AsciiOrder();
    for (char c = 0; c < ASCII; c++) {
      order.ranks[c] = (short) (Arrays.binarySearch(full.asciiWeights, full.weightOf(c)) + 1);
      order.letters[order.ranks[c]] = c;
    }
    ascii = order;
    return order;
  }

  private Loaded loaded() {
    Loaded full = loaded;
    if (full == null) {
      full = new Loaded(WeightTable.load(tableName));
      loaded = full;
    }
    return full;
  }

  /** The order of code points, once small letters are made capitals. */
  private static String upperCaseOrder() {
    StringBuilder order = new StringBuilder();
    for (char c = 0; c < ASCII; c++) {
      if (c < 'a' || c > 'z') order.append(Character.toLowerCase(c));
    }
    return order.toString();
  }
}
