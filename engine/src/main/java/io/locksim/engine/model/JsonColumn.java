package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of the COLUMNS clause of JSON_TABLE. */
public sealed interface JsonColumn {
  /** FOR ORDINALITY. */
  record Ordinal(String name) implements JsonColumn {}

  record Value(
      String name, TableElement.TypeSpec type, String path, Fallback onEmpty, Fallback onError)
      implements JsonColumn {}

  record Exists(String name, TableElement.TypeSpec type, String path) implements JsonColumn {}

  record Nested(String path, List<JsonColumn> columns) implements JsonColumn {}

  /**
   * What ON EMPTY or ON ERROR says.
   *
   * @param json the text after DEFAULT; null for NULL and for ERROR
   */
  record Fallback(boolean error, @Nullable String json) {
    public static final Fallback NULL = new Fallback(false, null);
  }
}
