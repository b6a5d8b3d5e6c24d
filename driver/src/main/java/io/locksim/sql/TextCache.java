package io.locksim.sql;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What has been made of SQL texts, bounded in entries and in bytes. Thread-safe, and a hit writes
 * nothing: entries go into a young map, which becomes the old one when it is full, and an entry
 * that is used while it is old becomes young again.
 */
final class TextCache<V> {
  /** With the least weight of an entry, this allows a generation 2,048 of them. */
  static final long GENERATION_BYTES = 8L << 20;

  private static final long LEAST_BYTES = 4096;

  /** A generous estimate of a key and its statement's tree together. */
  private static final long BYTES_PER_CHARACTER = 16;

  private record Generations<V>(Map<String, V> young, AtomicLong youngBytes, Map<String, V> old) {
    Generations(Map<String, V> old) {
      this(new ConcurrentHashMap<>(), new AtomicLong(), old);
    }
  }

  /** Threads that race to replace it lose a few entries, and no more. */
  private volatile Generations<V> generations = new Generations<>(Map.of());

  @Nullable V get(String text) {
    Generations<V> current = generations;
    V value = current.young().get(text);
    if (value == null) {
      value = current.old().get(text);
      if (value != null) put(text, value);
    }
    return value;
  }

  /** A text so long that it would push out much else is not kept. */
  void put(String text, V value) {
    long bytes = Math.max(LEAST_BYTES, text.length() * BYTES_PER_CHARACTER);
    if (bytes > GENERATION_BYTES / 4) return;
    Generations<V> current = generations;
    if (current.youngBytes().addAndGet(bytes) > GENERATION_BYTES) {
      current = new Generations<>(current.young());
      current.youngBytes().addAndGet(bytes);
      generations = current;
    }
    current.young().put(text, value);
  }
}
