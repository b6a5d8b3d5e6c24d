package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExpressionText;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Functions of IP addresses. They only read and write text: no name is ever looked up. */
final class InetFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final int V4_BYTES = 4;
  private static final int V6_BYTES = 16;
  private static final int GROUPS = 8;

  static {
    FAMILY.define(
        "INET_ATON",
        1,
        1,
        call ->
            convert(
                call,
                Returns.orNull(SqlType.UNSIGNED_BIGINT),
                Operand.text(call.argument(0)),
                "string",
                InetFunctions::number));
    FAMILY.define(
        "INET_NTOA",
        1,
        1,
        call ->
            convert(
                call,
                Strings.generated(call, 31),
                Operand.bits(call.argument(0)),
                "integer",
                number ->
                    number >>> Integer.SIZE != 0
                        ? null
                        : dotted(ByteBuffer.allocate(V4_BYTES).putInt(number.intValue()).array())));
    FAMILY.define(
        "INET6_ATON",
        1,
        1,
        call ->
            convert(
                call,
                Returns.bytes(V6_BYTES),
                Operand.text(call.argument(0)),
                "string",
                text -> text.contains(":") ? parseV6(text) : parseV4(text)));
    FAMILY.define(
        "INET6_NTOA",
        1,
        1,
        call ->
            convert(
                call,
                Strings.generated(call, 39),
                Operand.any(call.argument(0)),
                "string",
                value -> value instanceof byte[] address ? write(address) : null));
    FAMILY.define(
        "IS_IPV4",
        1,
        1,
        call ->
            Returns.BOOLEAN.of(
                Operand.text(call.argument(0)),
                (session, text) -> Values.of(parseV4(text) != null)));
    FAMILY.define(
        "IS_IPV6",
        1,
        1,
        call ->
            Returns.BOOLEAN.of(
                Operand.text(call.argument(0)),
                (session, text) -> Values.of(parseV6(text) != null)));
    FAMILY.define(
        "IS_IPV4_COMPAT",
        1,
        1,
        call ->
            test(
                call,
                address ->
                    embedsV4(address, 0)
                        && Integer.compareUnsigned(ByteBuffer.wrap(address).getInt(12), 1) > 0));
    FAMILY.define("IS_IPV4_MAPPED", 1, 1, call -> test(call, address -> embedsV4(address, 0xFFFF)));
  }

  /** Null for what is no address. */
  private interface Conversion<T> {
    @Nullable Object apply(T value);
  }

  private InetFunctions() {}

  private static <T> Evaluator convert(
      FunctionCall call,
      Returns returns,
      Operand<T> operand,
      String kind,
      Conversion<T> conversion) {
    ExpressionText argument = call.text(0);
    String name = Functions.nameInMessages(call);
    return returns.inFrame(
        operand,
        (frame, value) -> {
          Object result = conversion.apply(value);
          if (result == null)
            frame.session.complain(
                FunctionErrors.INCORRECT_VALUE, kind, argument.render(frame), name);
          return result;
        });
  }

  private static Evaluator test(FunctionCall call, Predicate<byte[]> test) {
    return Returns.BOOLEAN.of(
        Operand.any(call.argument(0)),
        (session, value) -> Values.of(value instanceof byte[] address && test.test(address)));
  }

  /** In a short form such as 127.1, the last number is the last byte. */
  private static @Nullable Long number(String text) {
    String[] parts = text.split("\\.", V4_BYTES);
    if (parts[parts.length - 1].isEmpty()) return null;
    long address = 0;
    for (int i = 0; i < parts.length; i++) {
      int value = parts[i].isEmpty() ? 0 : digits(parts[i], 10, 0xFF);
      if (value < 0) return null;
      address |= (long) value << (i == parts.length - 1 ? 0 : Byte.SIZE * (V4_BYTES - 1 - i));
    }
    return address;
  }

  /** -1 unless the text is a number up to the limit. */
  private static int digits(String text, int radix, int limit) {
    int value = text.isEmpty() ? -1 : 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), radix) : -1;
      value = value * radix + digit;
      if (digit < 0 || value > limit) return -1;
    }
    return value;
  }

  private static byte @Nullable [] parseV4(String text) {
    String[] parts = text.split("\\.", V4_BYTES);
    if (parts.length != V4_BYTES) return null;
    byte[] address = new byte[V4_BYTES];
    for (int i = 0; i < V4_BYTES; i++) {
      int value = digits(parts[i], 10, 0xFF);
      if (value < 0 || parts[i].length() > 3) return null;
      address[i] = (byte) value;
    }
    return address;
  }

  private static byte @Nullable [] parseV6(String text) {
    int gap = text.indexOf("::");
    byte[] head = groups(gap < 0 ? text : text.substring(0, gap), gap < 0);
    byte[] tail = groups(gap < 0 ? "" : text.substring(gap + 2), true);
    if (head == null
        || tail == null
        || head.length + tail.length > V6_BYTES
        || (gap < 0 && head.length < V6_BYTES)) return null;
    return ByteBuffer.allocate(V6_BYTES).put(head).put(V6_BYTES - tail.length, tail).array();
  }

  /** The groups at the end of an address may end in an IPv4 address. */
  private static byte @Nullable [] groups(String text, boolean atEnd) {
    if (text.isEmpty()) return new byte[0];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String[] groups = text.split(":", GROUPS);
    for (int i = 0; i < groups.length; i++) {
      int value = groups[i].length() > 4 ? -1 : digits(groups[i], 16, 0xFFFF);
      byte[] part =
          value >= 0
              ? new byte[] {(byte) (value >> Byte.SIZE), (byte) value}
              : atEnd && i == groups.length - 1 ? parseV4(groups[i]) : null;
      if (part == null) return null;
      bytes.writeBytes(part);
    }
    return bytes.toByteArray();
  }

  /** Whether five groups of zeros come first, and then the marker. */
  private static boolean embedsV4(byte[] address, int marker) {
    ByteBuffer bytes = ByteBuffer.wrap(address);
    return address.length == V6_BYTES
        && bytes.getLong(0) == 0
        && bytes.getInt(Long.BYTES) == marker;
  }

  /** The last four bytes. */
  private static String dotted(byte[] address) {
    StringJoiner text = new StringJoiner(".");
    for (int i = address.length - V4_BYTES; i < address.length; i++)
      text.add(Integer.toString(Byte.toUnsignedInt(address[i])));
    return text.toString();
  }

  /** The first of the longest runs of zero groups is left out. */
  private static @Nullable String write(byte[] address) {
    if (address.length != V6_BYTES) return address.length == V4_BYTES ? dotted(address) : null;
    CharBuffer groups = ByteBuffer.wrap(address).asCharBuffer();
    if (embedsV4(address, 0xFFFF)) return "::ffff:" + dotted(address);
    if (embedsV4(address, 0) && groups.get(6) != 0) return "::" + dotted(address);
    List<String> digits = new ArrayList<>();
    int gapEnd = 0;
    int gapLength = 0;
    int run = 0;
    for (int i = 0; i < GROUPS; i++) {
      digits.add(Integer.toHexString(groups.get(i)));
      run = groups.get(i) == 0 ? run + 1 : 0;
      if (run > gapLength) {
        gapLength = run;
        gapEnd = i + 1;
      }
    }
    return gapLength == 0
        ? String.join(":", digits)
        : String.join(":", digits.subList(0, gapEnd - gapLength))
            + "::"
            + String.join(":", digits.subList(gapEnd, GROUPS));
  }
}
