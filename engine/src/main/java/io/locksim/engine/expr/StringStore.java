package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Doubles;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.Arrays;
import java.util.Objects;

/** Converts a value for a column of text or bytes. */
final class StringStore extends Store {
  /** How many bytes of a string that does not fit the character set a message shows. */
  private static final int BYTES_SHOWN = 6;

  private final CharacterSet charset;

  StringStore(Evaluator value, SqlType type, String column) {
    super(value, type, column);
    charset = type.collation().charset();
  }

  @Override
  Object convert(Object value, Frame frame) {
    if (type().carrier() == Carrier.BYTES)
      return fitBytes(
          value instanceof byte[] bytes ? bytes : Collations.of(from).encode(textOf(value)), frame);
    if (!(value instanceof byte[] bytes)) return fitText(textOf(value), frame);
    int bad = charset.firstMalformed(bytes, 0);
    if (bad < 0) return fitText(charset.decode(bytes), frame);
    String sound = charset.decode(Arrays.copyOf(bytes, bad));
    if (endOfWhatFits(sound) == sound.length())
      complainOfValue("string", Values.printable(bytes, bad, BYTES_SHOWN), frame);
    return fitText(sound, frame);
  }

  /** A floating-point number gives up digits to fit. */
  private String textOf(Object value) {
    if (value instanceof String text) return text;
    String text =
        Values.text(
            value,
            from.zerofill()
                ? SqlType.of(from.kind(), from.length(), from.scale()).asUnsigned()
                : from);
    if (!(value instanceof Double real) || text.length() <= type().length()) return text;
    return Objects.requireNonNullElse(Doubles.textWithin(real, (int) type().length()), text);
  }

  private String fitText(String given, Frame frame) {
    TypeKind kind = type().kind();
    int foreign = charset.firstForeign(given);
    String text = foreign < 0 ? given : charset.replaceForeign(given);
    int end = endOfWhatFits(text);
    if (foreign >= 0 && foreign < end) {
      complainOfValue(
          "string",
          Values.printable(Collations.of(from).encode(given.substring(foreign)), 0, BYTES_SHOWN),
          frame);
    } else if (end < text.length()) {
      if (Collation.withoutTrailingSpaces(text).length() > end) complainOfLength(frame);
      else if (kind != TypeKind.CHAR) noteTruncation(frame);
    }
    return kind == TypeKind.CHAR
        ? Collation.withoutTrailingSpaces(text.substring(0, end))
        : text.substring(0, end);
  }

  /** CHAR and VARCHAR count characters, and TEXT counts bytes. */
  private int endOfWhatFits(String text) {
    long room = type().length();
    boolean countsBytes = type().kind() == TypeKind.TEXT;
    if (text.length() * (countsBytes ? 3L : 1) <= room) return text.length();
    int end = 0;
    while (end < text.length()) {
      int codePoint = text.codePointAt(end);
      room -=
          !countsBytes || !charset.isUnicode() || codePoint < 0x80
              ? 1
              : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
      if (room < 0) break;
      end += Character.charCount(codePoint);
    }
    return end;
  }

  private byte[] fitBytes(byte[] bytes, Frame frame) {
    long length = type().length();
    if (bytes.length > length) complainOfLength(frame);
    return bytes.length > length || (bytes.length < length && type().kind() == TypeKind.BINARY)
        ? Arrays.copyOf(bytes, (int) length)
        : bytes;
  }

  private void complainOfLength(Frame frame) {
    complain(
        frame.session.isStrictWrite() ? ValueErrors.DATA_TOO_LONG : ValueErrors.DATA_TRUNCATED,
        frame);
  }
}
