package io.locksim.engine.value.json;

import java.util.List;

/** A JSON array. */
public final class JsonArray extends Json {
  private final List<Json> elements;
  private final int depth;

  private JsonArray(List<Json> elements) {
    this.elements = elements;
    depth = depthAround(elements);
  }

  public static JsonArray of(List<Json> elements) {
    return new JsonArray(List.copyOf(elements));
  }

  /** The elements of an array. Anything else counts as an array of itself. */
  public static List<Json> elementsOf(Json value) {
    return value instanceof JsonArray array ? array.elements : List.of(value);
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY;
  }

  @Override
  public List<Json> children() {
    return elements;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  int compareWithinKind(Json other) {
    List<Json> others = other.children();
    for (int i = 0; i < elements.size() && i < others.size(); i++) {
      int order = elements.get(i).compareTo(others.get(i));
      if (order != 0) return order;
    }
    return elements.size() - others.size();
  }

  @Override
  public int hashCode() {
    return elements.hashCode();
  }
}
