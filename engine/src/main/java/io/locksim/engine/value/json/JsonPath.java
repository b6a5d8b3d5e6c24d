package io.locksim.engine.value.json;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A path such as {@code $.items[last].name}. Immutable. */
public record JsonPath(List<JsonPath.Leg> legs) {
  /** One step of a path. */
  public sealed interface Leg {}

  /** {@code .key}, or without a key {@code .*}. */
  public record Member(@Nullable String key) implements Leg {}

  /** {@code [2]} or {@code [last - 2]}. */
  public record Cell(long offset, boolean fromEnd) implements Leg {
    /** The position in an array of this size, which may lie outside it. */
    long position(int size) {
      return fromEnd ? size - 1 - offset : offset;
    }
  }

  /** {@code [1 to 3]}, or with {@code wildcard} set {@code [*]}. */
  public record Cells(Cell first, Cell last, boolean wildcard) implements Leg {}

  /** {@code **}: any number of steps. */
  public record Descendants() implements Leg {}

  /** A value, with the keys and positions that lead to it. */
  public record Match(Json value, List<Object> steps) {
    public Match child(int index) {
      List<Object> longer = new ArrayList<>(steps);
      longer.add(value instanceof JsonObject object ? object.keys().get(index) : index);
      return new Match(value.children().get(index), longer);
    }

    /** The path that finds this value alone. */
    public String path() {
      StringBuilder path = new StringBuilder("$");
      for (Object step : steps) {
        if (step instanceof String key)
          path.append('.').append(JsonPathParser.isIdentifier(key) ? key : JsonWriter.quote(key));
        else path.append('[').append(step).append(']');
      }
      return path.toString();
    }
  }

  public static JsonPath parse(String text) {
    return new JsonPathParser(text).path();
  }

  /** Whether it could find more than one value. */
  public boolean isMultiple() {
    for (Leg leg : legs) {
      if (!(leg instanceof Cell || (leg instanceof Member member && member.key() != null)))
        return true;
    }
    return false;
  }

  /**
   * The values that it finds. To a position or a range, anything but an array is an array of
   * itself.
   */
  public List<Json> find(Json document) {
    if (isMultiple()) return matches(document).stream().map(Match::value).toList();
    Json found = document;
    for (int i = 0; found != null && i < legs.size(); i++) found = follow(found, legs.get(i));
    return found == null ? List.of() : List.of(found);
  }

  /** What {@link #find} finds, with where each is. */
  public List<Match> matches(Json document) {
    Collection<Match> found = List.of(new Match(document, List.of()));
    for (int i = 0; i < legs.size(); i++) {
      Map<List<Object>, Match> next = new LinkedHashMap<>();
      for (Match match : found) expand(match, legs.get(i), next);
      found = next.values();
    }
    return List.copyOf(found);
  }

  /** Takes a step that is a key or a position. */
  static @Nullable Json follow(Json value, Leg leg) {
    if (leg instanceof Member member)
      return value instanceof JsonObject object ? object.get(requireNonNull(member.key())) : null;
    List<Json> elements = JsonArray.elementsOf(value);
    long position = ((Cell) leg).position(elements.size());
    return position >= 0 && position < elements.size() ? elements.get((int) position) : null;
  }

  private static void expand(Match from, Leg leg, Map<List<Object>, Match> found) {
    Json value = from.value();
    int size = value.children().size();
    if (leg instanceof Descendants) {
      add(from, found);
      for (int i = 0; i < size; i++) expand(from.child(i), leg, found);
    } else if (leg instanceof Member member) {
      for (int i = 0; value instanceof JsonObject object && i < size; i++) {
        if (member.key() == null || member.key().equals(object.keys().get(i)))
          add(from.child(i), found);
      }
    } else {
      Cells range = leg instanceof Cell cell ? new Cells(cell, cell, false) : (Cells) leg;
      if (value instanceof JsonArray) {
        for (long i = Math.max(0, range.first().position(size));
            i < size && i <= range.last().position(size);
            i++) add(from.child((int) i), found);
      } else if (!range.wildcard()
          && range.first().position(1) <= 0
          && range.last().position(1) >= 0) {
        add(from, found);
      }
    }
  }

  private static void add(Match match, Map<List<Object>, Match> found) {
    found.putIfAbsent(match.steps(), match);
  }
}
