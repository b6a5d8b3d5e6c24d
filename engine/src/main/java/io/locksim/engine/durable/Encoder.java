package io.locksim.engine.durable;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes the format's numbers, texts and lists to a growing array. For one thread. */
final class Encoder {
  private byte[] bytes = new byte[128];
  private int size;

  int size() {
    return size;
  }

  /** Returns what has been written, and starts again. */
  byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    size = 0;
    return taken;
  }

  /** Seven bits to a byte, the lowest first; the top bit says that more follow. */
  Encoder unsigned(long value) {
    reserve(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) bytes[size++] = (byte) (rest | 0x80);
    bytes[size++] = (byte) rest;
    return this;
  }

  /** The sign goes to the lowest bit, so that a small negative number is short too. */
  Encoder signed(long value) {
    return unsigned(value << 1 ^ value >> 63);
  }

  Encoder flag(boolean value) {
    return unsigned(value ? 1 : 0);
  }

  Encoder bytes(byte[] value) {
    return unsigned(value.length).raw(value);
  }

  /** UTF-8, unless that would lose half a surrogate pair; then each char is a number. */
  Encoder text(String value) {
    if (!hasLoneSurrogate(value)) {
      byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
      return unsigned((long) encoded.length << 1).raw(encoded);
    }
    unsigned((long) value.length() << 1 | 1);
    for (int i = 0; i < value.length(); i++) unsigned(value.charAt(i));
    return this;
  }

  Encoder constant(Enum<?> value) {
    return text(value.name());
  }

  Encoder texts(Collection<String> values) {
    return list(values, this::text);
  }

  <T> Encoder list(Collection<T> elements, Consumer<T> writer) {
    unsigned(elements.size());
    elements.forEach(writer);
    return this;
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) return true;
      i += Character.charCount(point);
    }
    return false;
  }

  private Encoder raw(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  private void reserve(int count) {
    if (bytes.length - size < count)
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, count)));
  }
}
