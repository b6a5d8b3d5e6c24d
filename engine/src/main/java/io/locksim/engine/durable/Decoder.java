package io.locksim.engine.durable;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link Encoder} wrote. No length is trusted beyond the bytes left. For one thread. */
final class Decoder {
  private final byte[] bytes;
  private int position;

  Decoder(byte[] bytes) {
    this.bytes = bytes;
  }

  boolean hasMore() {
    return position < bytes.length;
  }

  long unsigned() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && hasMore(); shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) return value;
    }
    throw nonsense("a number does not end");
  }

  long signed() {
    long value = unsigned();
    return value >>> 1 ^ -(value & 1);
  }

  /** A number from 0 to the limit. */
  int upTo(int limit) {
    return within(unsigned(), limit);
  }

  /** The number of the things that follow, each of which takes at least a byte. */
  int count() {
    return fitting(unsigned());
  }

  boolean flag() {
    return upTo(1) == 1;
  }

  byte[] bytes() {
    int length = count();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  String text() {
    long head = unsigned();
    int length = fitting(head >>> 1);
    if ((head & 1) == 0) {
      position += length;
      return new String(bytes, position - length, length, StandardCharsets.UTF_8);
    }
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) chars[i] = (char) upTo(Character.MAX_VALUE);
    return new String(chars);
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    String name = text();
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(name)) return constant;
    }
    throw new Damage(
        "it uses the "
            + type.getSimpleName()
            + " "
            + name
            + ", which this version of locksim does not know");
  }

  List<String> texts() {
    return list(this::text);
  }

  <T> List<T> list(Supplier<T> reader) {
    List<T> elements = new ArrayList<>();
    for (int left = count(); left > 0; left--) elements.add(reader.get());
    return List.copyOf(elements);
  }

  /** For a record whose checksum is right and whose contents are not. */
  static Damage nonsense(String what) {
    return new Damage("it is damaged: " + what);
  }

  private int fitting(long count) {
    return within(count, bytes.length - position);
  }

  private static int within(long value, int limit) {
    if (value < 0 || value > limit) throw nonsense("a number is out of range");
    return (int) value;
  }
}
