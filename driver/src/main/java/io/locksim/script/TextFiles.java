package io.locksim.script;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Decodes text files: UTF-8, or UTF-16 or UTF-32 with a byte-order mark. Every line of the result
 * ends in a line feed, whatever the file has. No other encoding is guessed.
 */
public final class TextFiles {
  /** A byte that is not UTF-8 is held as this plus its value, which no valid text has alone. */
  private static final char STRAY_BYTE = '\uDC00';

  private TextFiles() {}

  /**
   * The text of a file.
   *
   * @param name what an error calls the file
   * @throws SqlError naming the line of the first bytes that are not text
   */
  public static String decode(String name, byte[] bytes) {
    return requireValid(name, decodeKeepingStrayBytes(name, bytes));
  }

  static String decodeKeepingStrayBytes(String name, byte[] bytes) {
    Charset charset = charsetOf(name, bytes);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        String before = withLineFeeds(out.flip().toString());
        throw ScriptErrors.NOT_TEXT.error(
            name, lineAt(before, before.length()), "the bytes are not valid " + charset.name());
      }
      out.put((char) (STRAY_BYTE + Byte.toUnsignedInt(in.get())));
    }
    String text = out.flip().toString();
    return withLineFeeds(text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  static String requireValid(String name, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isStrayByte(text, i))
        throw ScriptErrors.NOT_TEXT.error(
            name,
            lineAt(text, i),
            "the byte 0x"
                + HexFormat.of().withUpperCase().toHexDigits((byte) text.charAt(i))
                + " is not valid UTF-8");
    }
    return text;
  }

  static boolean hasStrayByte(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isStrayByte(text, i)) return true;
    }
    return false;
  }

  /** The bytes that a part of a UTF-8 file was decoded from. */
  static byte[] originalBytes(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      if (!isStrayByte(text, i)) continue;
      bytes.writeBytes(text.substring(from, i).getBytes(StandardCharsets.UTF_8));
      bytes.write(text.charAt(i) - STRAY_BYTE);
      from = i + 1;
    }
    bytes.writeBytes(text.substring(from).getBytes(StandardCharsets.UTF_8));
    return bytes.toByteArray();
  }

  private static int lineAt(String text, int index) {
    int line = 1;
    for (int i = 0; i < index; i++) {
      if (text.charAt(i) == '\n') line++;
    }
    return line;
  }

  private static boolean isStrayByte(String text, int index) {
    return Character.isLowSurrogate(text.charAt(index))
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }

  /** In a file that has line feeds, a carriage return by itself is data. */
  private static String withLineFeeds(String text) {
    return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
  }

  private static Charset charsetOf(String name, byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (start.equals("fffe0000") || start.equals("0000feff")) return Charset.forName("UTF-32");
    if (start.startsWith("fffe") || start.startsWith("feff")) return StandardCharsets.UTF_16;
    if (start.startsWith("00") || start.startsWith("00", 2))
      throw ScriptErrors.NOT_TEXT.error(
          name, 1, "it has zero bytes, as UTF-16 does, but no byte-order mark");
    return StandardCharsets.UTF_8;
  }
}
