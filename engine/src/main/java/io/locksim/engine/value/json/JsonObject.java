package io.locksim.engine.value.json;

import io.locksim.engine.value.CharacterSet;
import io.locksim.engine.value.Collation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object. Its members are in the order of their keys: by length in bytes, and then by the
 * bytes.
 */
public final class JsonObject extends Json {
  private static final Comparator<String> KEY_ORDER =
      Comparator.comparingLong(CharacterSet.UTF8MB4::byteLength)
          .thenComparing(Collation.UTF8MB4_0900_BIN::compare);

  private final List<String> keys;
  private final List<Json> values;
  private final int depth;

  private JsonObject(SortedMap<String, Json> members) {
    keys = List.copyOf(members.keySet());
    values = List.copyOf(members.values());
    depth = depthAround(values);
  }

  public static JsonObject of(Map<String, Json> members) {
    SortedMap<String, Json> sorted = new TreeMap<>(KEY_ORDER);
    sorted.putAll(members);
    return new JsonObject(sorted);
  }

  public List<String> keys() {
    return keys;
  }

  public @Nullable Json get(String key) {
    int found = Collections.binarySearch(keys, key, KEY_ORDER);
    return found < 0 ? null : values.get(found);
  }

  /** A copy of the members, to make another object from. */
  public Map<String, Json> toMap() {
    Map<String, Json> members = new TreeMap<>(KEY_ORDER);
    for (int i = 0; i < keys.size(); i++) members.put(keys.get(i), values.get(i));
    return members;
  }

  @Override
  public Kind kind() {
    return Kind.OBJECT;
  }

  @Override
  public List<Json> children() {
    return values;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  int compareWithinKind(Json other) {
    JsonObject object = (JsonObject) other;
    int order = keys.size() - object.keys.size();
    for (int i = 0; order == 0 && i < keys.size(); i++) {
      order = KEY_ORDER.compare(keys.get(i), object.keys.get(i));
      if (order == 0) order = values.get(i).compareTo(object.values.get(i));
    }
    return order;
  }

  @Override
  public int hashCode() {
    return keys.hashCode() * 31 + values.hashCode();
  }
}
