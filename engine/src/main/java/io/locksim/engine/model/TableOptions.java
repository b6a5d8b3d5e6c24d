package io.locksim.engine.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that follow a table's definition.
 *
 * @param others by upper-case name, each with its value unquoted; DEFAULT takes one away
 */
public record TableOptions(
    @Nullable String engine,
    CharsetSpec charset,
    @Nullable Long autoIncrement,
    Map<String, String> others) {
  public static final TableOptions NONE = new TableOptions(null, CharsetSpec.NONE, null, Map.of());

  public boolean isEmpty() {
    return engine == null && charset.isEmpty() && autoIncrement == null && others.isEmpty();
  }
}
