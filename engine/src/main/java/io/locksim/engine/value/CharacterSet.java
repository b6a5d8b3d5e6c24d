package io.locksim.engine.value;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A character set: which characters a text may hold, and as which bytes. */
public enum CharacterSet {
  UTF8MB4(4),
  UTF8MB3(3),
  /** Windows-1252, with the five bytes that it leaves out standing for control characters. */
  LATIN1(1),
  ASCII(1),
  /** Bytes. As text, each is the character of the same number. */
  BINARY(1);

  /** What latin1 has at 0x80 to 0x9F. */
  private static final String WINDOWS_BLOCK =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private final int maxBytes;
  private final String sqlName = name().toLowerCase(Locale.ROOT);

  CharacterSet(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  public String sqlName() {
    return sqlName;
  }

  public int maxBytesPerCharacter() {
    return maxBytes;
  }

  public boolean isUnicode() {
    return maxBytes > 1;
  }

  /** The position of the first character that this set lacks, or -1. */
  public int firstForeign(String text) {
    if (this == UTF8MB4 || this == BINARY) return -1;
    for (int i = 0; i < text.length(); i++) {
      if (!has(text.charAt(i))) return i;
    }
    return -1;
  }

  /** The text with a question mark for each character that this set lacks. */
  public String replaceForeign(String text) {
    if (firstForeign(text) < 0) return text;
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1))
      kept.append(has(text.charAt(i)) ? text.charAt(i) : '?');
    return kept.toString();
  }

  public byte[] encode(String text) {
    if (this == BINARY) return text.getBytes(StandardCharsets.ISO_8859_1);
    String known = replaceForeign(text);
    if (this != LATIN1) return known.getBytes(StandardCharsets.UTF_8);
    byte[] bytes = new byte[known.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = known.charAt(i);
      bytes[i] = (byte) (c <= 0xFF ? c : 0x80 + WINDOWS_BLOCK.indexOf(c));
    }
    return bytes;
  }

  /** Each byte that is part of no character becomes a question mark. */
  public String decode(byte[] bytes) {
    if (this == BINARY) return new String(bytes, StandardCharsets.ISO_8859_1);
    if (this == LATIN1) {
      char[] text = new char[bytes.length];
      for (int i = 0; i < text.length; i++) {
        int b = bytes[i] & 0xFF;
        text[i] = b >= 0x80 && b < 0xA0 ? WINDOWS_BLOCK.charAt(b - 0x80) : (char) b;
      }
      return new String(text);
    }
    byte[] mended = bytes;
    for (int bad = firstMalformed(bytes, 0); bad >= 0; bad = firstMalformed(bytes, bad + 1)) {
      mended = mended == bytes ? bytes.clone() : mended;
      mended[bad] = '?';
    }
    return new String(mended, StandardCharsets.UTF_8);
  }

  /** The position of the first byte, from one on, that starts no character; or -1. */
  public int firstMalformed(byte[] bytes, int from) {
    if (this == BINARY || this == LATIN1) return -1;
    for (int i = from, length; i < bytes.length; i += length) {
      length = bytes[i] >= 0 ? 1 : sequenceLength(bytes, i);
      if (length == 0 || length > maxBytes) return i;
    }
    return -1;
  }

  /** The number of bytes that the text takes. */
  public long byteLength(String text) {
    long bytes = text.length();
    for (int i = 0; isUnicode() && i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) bytes += c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
    }
    return bytes;
  }

  private boolean has(char c) {
    if (c < 0x80) return true;
    return switch (this) {
      case UTF8MB4, BINARY -> true;
      case UTF8MB3 -> !Character.isSurrogate(c);
      case LATIN1 -> (c >= 0xA0 && c <= 0xFF) || WINDOWS_BLOCK.indexOf(c) >= 0;
      case ASCII -> false;
    };
  }

  /** The length of the UTF-8 sequence of several bytes that starts here, or 0 if none does. */
  private static int sequenceLength(byte[] bytes, int start) {
    int length = Integer.numberOfLeadingZeros(~bytes[start]) - 24;
    if (length < 2 || length > 4 || start + length > bytes.length) return 0;
    int codePoint = bytes[start] & (0x7F >> length);
    for (int i = start + 1; i < start + length; i++) {
      if ((bytes[i] & 0xC0) != 0x80) return 0;
      codePoint = (codePoint << 6) | (bytes[i] & 0x3F);
    }
    int least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    return codePoint >= least && codePoint <= Character.MAX_CODE_POINT ? length : 0;
  }
}
