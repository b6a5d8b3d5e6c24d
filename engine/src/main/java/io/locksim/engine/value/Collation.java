package io.locksim.engine.value;

import io.locksim.engine.error.ValueErrors;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** A way to compare text, which also names the text's character set. */
public enum Collation {
  UTF8MB4_0900_AI_CI("utf8mb4"),
  UTF8MB4_BIN("utf8mb4"),
  BINARY("binary");

  public static final Collation DEFAULT = UTF8MB4_0900_AI_CI;

  private final String charset;

  Collation(String charset) {
    this.charset = charset;
  }

  public static Collation named(String name) {
    for (Collation collation : values()) {
      if (collation.name().equalsIgnoreCase(name)) return collation;
    }
    throw ValueErrors.UNKNOWN_COLLATION.error(name);
  }

  /** The default collation of a character set. */
  public static Collation ofCharset(String name) {
    for (Collation collation : values()) {
      if (collation.charset.equalsIgnoreCase(name)) return collation;
    }
    throw ValueErrors.UNKNOWN_CHARSET.error(name);
  }

  public String sqlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String charsetName() {
    return charset;
  }

  public int maxBytesPerCharacter() {
    return this == BINARY ? 1 : 4;
  }

  public byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public String decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  public int compare(String left, String right) {
    return key(left).compareTo(key(right));
  }

  /**
   * A text that sorts at or above each one that starts with the prefix, and below all later ones.
   */
  public String greatestWithPrefix(String prefix) {
    return prefix + "\uFFFF";
  }

  /** A string that is equal for exactly the texts that compare as equal. */
  public String key(String text) {
    if (this != UTF8MB4_0900_AI_CI) return text;
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
