package io.locksim.engine.model;

import org.jspecify.annotations.Nullable;

/** CHARACTER SET and COLLATE as written. {@code binary} asks for the set's binary collation. */
public record CharsetSpec(@Nullable String charset, @Nullable String collation, boolean binary) {
  public static final CharsetSpec NONE = new CharsetSpec(null, null, false);

  public boolean isEmpty() {
    return charset == null && collation == null && !binary;
  }

  public CharsetSpec withCharset(String name) {
    return new CharsetSpec(name, collation, binary);
  }

  public CharsetSpec withCollation(String name) {
    return new CharsetSpec(charset, name, binary);
  }

  public CharsetSpec withBinary() {
    return new CharsetSpec(charset, collation, true);
  }
}
