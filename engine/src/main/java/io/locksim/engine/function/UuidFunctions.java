package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.value.Conversions;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Functions that make and convert UUIDs. Their counters are atomic, and shared by the JVM. */
final class UuidFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  private static final int BYTES = 16;
  private static final int CHARACTERS = 36;

  /** Tenths of a microsecond from the start of the Gregorian calendar to 1970. */
  private static final long TICKS_BEFORE_EPOCH = 122_192_928_000_000_000L;

  /**
   * The variant, then a random clock sequence and node. The node's multicast bit says that it is no
   * card's.
   */
  private static final long LOW_HALF =
      Long.MIN_VALUE | ThreadLocalRandom.current().nextLong() >>> 2 | 1L << 40;

  private static final AtomicLong LAST_TICK = new AtomicLong();
  private static final AtomicLong LAST_SHORT = new AtomicLong();

  static {
    FAMILY.define("UUID", 0, 0, UuidFunctions::uuid);
    FAMILY.define("UUID_SHORT", 0, 0, UuidFunctions::shortUuid);
    FAMILY.define(
        "IS_UUID",
        1,
        1,
        call ->
            Returns.BOOLEAN.of(
                Operand.text(call.argument(0)), (session, text) -> Values.of(parse(text) != null)));
    FAMILY.define(
        "UUID_TO_BIN",
        1,
        2,
        call ->
            Returns.bytes(BYTES)
                .of(
                    Operand.text(call.argument(0)),
                    swapFlag(call),
                    (session, text, swap) -> toBytes(text, swap != 0)));
    FAMILY.define(
        "BIN_TO_UUID",
        1,
        2,
        call ->
            Strings.generated(call, CHARACTERS)
                .of(
                    Operand.bytes(call.argument(0)),
                    swapFlag(call),
                    (session, bytes, swap) -> toText(bytes, swap != 0)));
  }

  private UuidFunctions() {}

  /** Version 1: of the time, and greater than the last even if the clock stands still. */
  private static Evaluator uuid(FunctionCall call) {
    call.markVolatile();
    return Evaluator.of(
        SqlType.varchar(CHARACTERS, InformationFunctions.SYSTEM),
        true,
        frame -> {
          long tick =
              next(
                  LAST_TICK,
                  frame.session.actor().scheduler().epochMicros() * 10 + TICKS_BEFORE_EPOCH);
          return new UUID(
                  tick << 32 | (tick >>> 16 & 0xFFFF_0000L) | 0x1000 | (tick >>> 48 & 0xFFF),
                  LOW_HALF)
              .toString();
        });
  }

  /** The server's id, which is 1, a time in seconds, and a counter of 24 bits. */
  private static Evaluator shortUuid(FunctionCall call) {
    call.markVolatile();
    return Evaluator.of(
        SqlType.UNSIGNED_BIGINT,
        false,
        frame -> {
          LAST_SHORT.compareAndSet(
              0,
              1L << 56
                  | (frame.session.actor().scheduler().epochMicros() / DayNumbers.MICROS_PER_SECOND)
                      << 24);
          return LAST_SHORT.incrementAndGet();
        });
  }

  private static long next(AtomicLong last, long atLeast) {
    return last.updateAndGet(before -> Math.max(before + 1, atLeast));
  }

  /** A flag that is NULL is off. */
  private static Operand<Long> swapFlag(FunctionCall call) {
    Operand<Long> flag = Operand.integer(call, 1, 0);
    return Operand.bits(
        Evaluator.of(
            SqlType.BOOLEAN,
            false,
            frame -> Objects.requireNonNullElse(flag.get(frame), Values.FALSE)));
  }

  /** 32 digits, bare or with the four dashes, and with dashes also in braces. */
  private static byte @Nullable [] parse(String text) {
    String digits =
        text.length() == CHARACTERS + 2 && text.startsWith("{") && text.endsWith("}")
            ? text.substring(1, CHARACTERS + 1)
            : text;
    if (digits.length() == CHARACTERS
        && digits.charAt(8) == '-'
        && digits.charAt(13) == '-'
        && digits.charAt(18) == '-'
        && digits.charAt(23) == '-') digits = digits.replace("-", "");
    if (digits.length() != 2 * BYTES) return null;
    for (int i = 0; i < digits.length(); i++)
      if (!HexFormat.isHexDigit(digits.charAt(i))) return null;
    return HexFormat.of().parseHex(digits);
  }

  /** Swapping puts the time's high part first, so that later UUIDs sort later. */
  private static byte[] toBytes(String text, boolean swap) {
    byte[] bytes = parse(text);
    if (bytes == null) throw FunctionErrors.INCORRECT_VALUE.error("string", text, "uuid_to_bin");
    return swap
        ? ByteBuffer.allocate(BYTES)
            .put(bytes, 6, 2)
            .put(bytes, 4, 2)
            .put(bytes, 0, 4)
            .put(bytes, 8, 8)
            .array()
        : bytes;
  }

  private static String toText(byte[] bytes, boolean swap) {
    if (bytes.length != BYTES)
      throw FunctionErrors.INCORRECT_VALUE.error(
          "string", Conversions.quoted(bytes, SqlType.VARBINARY), "bin_to_uuid");
    ByteBuffer halves =
        swap
            ? ByteBuffer.allocate(BYTES)
                .put(bytes, 4, 4)
                .put(bytes, 2, 2)
                .put(bytes, 0, 2)
                .put(bytes, 8, 8)
            : ByteBuffer.wrap(bytes);
    return new UUID(halves.getLong(0), halves.getLong(Long.BYTES)).toString();
  }
}
