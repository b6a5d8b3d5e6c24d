package io.locksim.engine.catalog;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value that is not null as bits that sort as it does, for the prefix of a key. Integers
 * and dates take only as many as they need, and no code starts another, so the next part of the key
 * can follow. The other types take all that are left.
 */
final class KeyBits {
  private static final int OPEN_ENDED = Long.SIZE + 1;
  private static final int DATE_BITS = 23;
  private static final int SECOND_BITS = 17;
  private static final int FRACTION_BITS = 20;
  private static final int MILLION = 1_000_000;

  private KeyBits() {}

  /** How many bits the value needs; more than a long has if they never tell it whole. */
  static int width(Object value, SqlType type) {
    if (value instanceof Long number) return Byte.SIZE + Math.max(digits(number, type) - 1, 0);
    if (!(value instanceof DateTime time)) return OPEN_ENDED;
    return DATE_BITS + SECOND_BITS + 1 + (time.microOfDay() % MILLION == 0 ? 0 : FRACTION_BITS);
  }

  /** The bits, from the top down. Those of a string start after so many characters. */
  static long of(Object value, SqlType type, int skipped) {
    if (value instanceof Long number) return ofInteger(number, type);
    if (value instanceof String text) return type.collation().prefix(text, skipped);
    if (value instanceof DateTime time) return ofDateTime(time);
    if (value instanceof byte[] bytes)
      return ByteBuffer.wrap(Arrays.copyOfRange(bytes, skipped, skipped + Long.BYTES)).getLong();
    if (value instanceof Time time) return time.micros() ^ Long.MIN_VALUE;
    if (!(value instanceof Number number)) return 0;
    long bits = Double.doubleToLongBits(number.doubleValue() + 0.0);
    return bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
  }

  /** How many characters two strings start with, and so does every string between them. */
  static int sharedStart(@Nullable Object low, @Nullable Object high, SqlType type) {
    if (low instanceof String a && high instanceof String b)
      return type.collation().sharedStart(a, b);
    return low instanceof byte[] a && high instanceof byte[] b ? Arrays.mismatch(a, b) : 0;
  }

  /** A byte for the sign and the number of binary digits, and then the digits but for the first. */
  private static long ofInteger(long number, SqlType type) {
    int digits = digits(number, type);
    long head =
        number < 0 && !type.usesAllBits() ? Byte.MAX_VALUE - digits : Byte.MAX_VALUE + 1 + digits;
    return head << (Long.SIZE - Byte.SIZE)
        | (digits < 2 ? 0 : number << (Long.SIZE + 1 - digits) >>> Byte.SIZE);
  }

  private static int digits(long number, SqlType type) {
    return Long.SIZE
        - Long.numberOfLeadingZeros(number < 0 && !type.usesAllBits() ? ~number : number);
  }

  /** The date, the second, and a bit that says whether a fraction follows. */
  private static long ofDateTime(DateTime time) {
    long second =
        ((time.year() * 16L + time.month()) * 32 + time.day()) << SECOND_BITS
            | time.microOfDay() / MILLION;
    long fraction = time.microOfDay() % MILLION;
    return ((second << 1 | Long.signum(fraction)) << FRACTION_BITS | fraction)
        << (Long.SIZE - DATE_BITS - SECOND_BITS - 1 - FRACTION_BITS);
  }
}
