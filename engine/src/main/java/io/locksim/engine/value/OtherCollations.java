package io.locksim.engine.value;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The names of all of MySQL's collations, which tell one that locksim lacks from a misspelt one.
 */
final class OtherCollations {
  private static final List<String> NAMES = load();

  private OtherCollations() {}

  static boolean hasCollation(String name) {
    return NAMES.contains(name);
  }

  static boolean hasCharset(String name) {
    return NAMES.contains(name + "_bin") && name.indexOf('_') < 0;
  }

  private static List<String> load() {
    try (InputStream in =
        requireNonNull(OtherCollations.class.getResourceAsStream("collations.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines().toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
