package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.variable.SystemVariables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Functions between bytes and their codes, hexadecimal, base 64 and compressed forms. */
final class EncodingFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int BASE64_LINE = 76;

  /**
   * A compressed string starts with the length of the original, in the low 30 bits of four bytes.
   */
  private static final int LENGTH_MASK = (1 << 30) - 1;

  static {
    FAMILY.define("HEX", 1, 1, EncodingFunctions::hex);
    FAMILY.define("UNHEX", 1, 1, EncodingFunctions::unhex);
    FAMILY.define(
        "TO_BASE64",
        1,
        1,
        call ->
            Strings.generated(call, byteLength(call) * 3 / 2 + 4)
                .of(Operand.bytes(call.argument(0)), EncodingFunctions::toBase64));
    FAMILY.define(
        "FROM_BASE64",
        1,
        1,
        call ->
            Returns.bytes(byteLength(call) * 3 / 4)
                .of(Operand.bytes(call.argument(0)), (session, code) -> fromBase64(code)));
    FAMILY.defineKeyword(
        "ASCII",
        1,
        1,
        call ->
            Returns.SMALL_INTEGER.of(
                Operand.bytes(call.argument(0)),
                (session, bytes) -> bytes.length == 0 ? 0L : Byte.toUnsignedLong(bytes[0])));
    FAMILY.define("ORD", 1, 1, EncodingFunctions::ordinal);
    FAMILY.defineKeyword("CHAR", 1, FunctionFamily.ANY, call -> fromCodes(call, 0));
    FAMILY.defineKeyword("CHAR_USING", 2, FunctionFamily.ANY, EncodingFunctions::textFromCodes);
    FAMILY.define(
        "COMPRESS",
        1,
        1,
        call ->
            Returns.bytes(byteLength(call) * 6 / 5 + 20)
                .of(Operand.bytes(call.argument(0)), (session, bytes) -> compress(bytes)));
    FAMILY.define(
        "UNCOMPRESS",
        1,
        1,
        call ->
            Returns.bytes(Strings.UNBOUNDED)
                .of(Operand.bytes(call.argument(0)), EncodingFunctions::uncompress));
    FAMILY.define(
        "UNCOMPRESSED_LENGTH",
        1,
        1,
        call ->
            Returns.INTEGER.of(
                Operand.bytes(call.argument(0)),
                (session, bytes) -> (long) originalLength(session, bytes)));
  }

  private EncodingFunctions() {}

  private static long byteLength(FunctionCall call) {
    return new Strings(call, Collation.BINARY).length(0);
  }

  private static Evaluator hex(FunctionCall call) {
    Evaluator argument = call.argument(0);
    SqlType type = argument.type();
    if (type.isString() || type.isTemporal() || type.kind() == TypeKind.JSON)
      return Strings.generated(call, 2 * byteLength(call))
          .of(
              Operand.bytes(argument),
              (session, bytes) ->
                  Strings.fits(session, 2L * bytes.length, "hex") ? HEX.formatHex(bytes) : null);
    return Strings.generated(call, 16)
        .of(
            Operand.bits(argument),
            (session, number) -> Long.toHexString(number).toUpperCase(Locale.ROOT));
  }

  private static Evaluator unhex(FunctionCall call) {
    ExpressionText argument = call.text(0);
    return Returns.bytes((byteLength(call) + 1) / 2)
        .inFrame(
            new Strings(call, Collation.BINARY).operand(0),
            (frame, digits) -> {
              if (digits.chars().allMatch(HexFormat::isHexDigit))
                return HEX.parseHex(digits.length() % 2 == 0 ? digits : "0" + digits);
              frame.session.complain(
                  FunctionErrors.INCORRECT_VALUE, "string", argument.render(frame), "unhex");
              return null;
            });
  }

  private static @Nullable String toBase64(Session session, byte[] bytes) {
    long digits = (bytes.length + 2L) / 3 * 4;
    return Strings.fits(session, digits + digits / BASE64_LINE, "to_base64")
        ? Base64.getMimeEncoder(BASE64_LINE, new byte[] {'\n'}).encodeToString(bytes)
        : null;
  }

  private static byte @Nullable [] fromBase64(byte[] code) {
    ByteArrayOutputStream digits = new ByteArrayOutputStream(code.length);
    for (byte digit : code) if (digit != ' ' && (digit < '\t' || digit > '\r')) digits.write(digit);
    try {
      return digits.size() % 4 == 0 ? Base64.getDecoder().decode(digits.toByteArray()) : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  /** The bytes of the first character, as a number. */
  private static Evaluator ordinal(FunctionCall call) {
    Strings strings = Strings.of(call, 0);
    return Returns.INTEGER.of(
        strings.operand(0),
        (session, text) -> {
          if (text.isEmpty()) return 0L;
          return strings.isBinary()
              ? (long) text.charAt(0)
              : new BigInteger(1, strings.collation().encode(Characters.left(text, 1))).longValue();
        });
  }

  /** Each number gives as many of its four low bytes as it needs, and NULL gives none. */
  private static Evaluator fromCodes(FunctionCall call, int first) {
    List<Operand<Long>> codes = Operand.from(call, first).stream().map(Operand::bits).toList();
    return Evaluator.of(
        Returns.bytes((long) Integer.BYTES * codes.size()).type(),
        true,
        frame -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          for (Operand<Long> operand : codes) {
            Long code = operand.get(frame);
            if (code == null) continue;
            for (int shift = 24; shift >= 0; shift -= Byte.SIZE)
              if (shift == 0 || code.intValue() >>> shift != 0)
                bytes.write(code.intValue() >>> shift);
          }
          return bytes.toByteArray();
        });
  }

  /** {@code CHAR(... USING charset)}, whose first argument is the character set. */
  private static Evaluator textFromCodes(FunctionCall call) {
    Collation collation = Collation.ofCharset(Operand.word(call, 0));
    Evaluator codes = fromCodes(call, 1);
    if (collation == Collation.BINARY) return codes;
    return Returns.orNull(SqlType.string(codes.type().length(), collation))
        .of(
            Operand.bytes(codes),
            (session, bytes) -> {
              int bad = collation.charset().firstMalformed(bytes, 0);
              if (bad < 0) return collation.decode(bytes);
              session.warn(
                  ValueErrors.INVALID_CHARACTERS,
                  collation.charsetName(),
                  HEX.formatHex(bytes, bad, Math.min(bad + 3, bytes.length)));
              return session.sqlModes().isStrict()
                  ? null
                  : collation.decode(Arrays.copyOf(bytes, bad));
            });
  }

  private static byte[] compress(byte[] original) {
    if (original.length == 0) return original;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        ByteBuffer.allocate(Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(original.length)
            .array());
    Deflater deflater = new Deflater();
    deflater.setInput(original);
    deflater.finish();
    byte[] buffer = new byte[4096];
    byte last = 0;
    while (!deflater.finished()) {
      int count = deflater.deflate(buffer);
      out.write(buffer, 0, count);
      if (count > 0) last = buffer[count - 1];
    }
    deflater.end();
    // A CHAR column would lose a last space.
    if (last == ' ') out.write('.');
    return out.toByteArray();
  }

  private static int originalLength(Session session, byte[] compressed) {
    if (compressed.length > Integer.BYTES)
      return ByteBuffer.wrap(compressed).order(ByteOrder.LITTLE_ENDIAN).getInt() & LENGTH_MASK;
    if (compressed.length > 0) session.warn(FunctionErrors.ZLIB_DATA);
    return 0;
  }

  private static byte @Nullable [] uncompress(Session session, byte[] compressed) {
    int length = originalLength(session, compressed);
    if (compressed.length <= Integer.BYTES) return compressed.length == 0 ? compressed : null;
    long most = session.get(SystemVariables.MAX_ALLOWED_PACKET);
    if (length > most) {
      session.warn(FunctionErrors.UNCOMPRESSED_TOO_BIG, most);
      return null;
    }
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(compressed, Integer.BYTES, compressed.length))) {
      byte[] original = in.readNBytes(length);
      if (in.read() < 0) return original;
      session.warn(FunctionErrors.ZLIB_BUFFER);
    } catch (IOException corrupt) {
      session.warn(FunctionErrors.ZLIB_DATA);
    }
    return null;
  }
}
