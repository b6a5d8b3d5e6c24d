package io.locksim.engine.value;

import org.jspecify.annotations.Nullable;

/** A value that travels with its type: a literal, or a user variable. */
public record TypedValue(@Nullable Object value, SqlType type) {
  public static final TypedValue NULL = new TypedValue(null, SqlType.NULL);
}
