package io.locksim.engine.value.json;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.JsonErrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changed copies of documents. No path may be {@link JsonPath#isMultiple multiple}; one that leads
 * nowhere changes nothing.
 */
public final class JsonEdits {
  private JsonEdits() {}

  /**
   * Puts a value where there is one, if {@code replace}; and where its parent has none, if {@code
   * insert}.
   */
  public static Json put(
      Json document, JsonPath path, Json value, boolean insert, boolean replace) {
    if (!path.find(document).isEmpty())
      return replace ? change(document, path.legs(), old -> value) : document;
    if (!insert) return document;
    JsonPath.Leg last = lastLeg(path);
    return change(
        document,
        parentLegs(path),
        parent -> {
          if (last instanceof JsonPath.Cell cell)
            return inserted(JsonArray.elementsOf(parent), cell, value);
          return parent instanceof JsonObject object
              ? withMember(object, (JsonPath.Member) last, value)
              : parent;
        });
  }

  public static Json append(Json document, JsonPath path, Json value) {
    return change(document, path.legs(), array -> concatenated(array, List.of(value)));
  }

  public static Json insertIntoArray(Json document, JsonPath path, Json value) {
    if (path.legs().isEmpty() || !(lastLeg(path) instanceof JsonPath.Cell cell))
      throw JsonErrors.PATH_NOT_TO_CELL.error();
    return change(
        document,
        parentLegs(path),
        parent -> parent instanceof JsonArray ? inserted(parent.children(), cell, value) : parent);
  }

  public static Json remove(Json document, JsonPath path) {
    if (path.legs().isEmpty()) throw JsonErrors.PATH_TO_ROOT.error();
    List<JsonPath.Match> found = path.matches(document);
    if (found.isEmpty() || found.get(0).steps().isEmpty()) return document;
    JsonPath direct = JsonPath.parse(found.get(0).path());
    JsonPath.Leg last = lastLeg(direct);
    return change(
        document,
        parentLegs(direct),
        parent -> {
          if (last instanceof JsonPath.Member member)
            return withMember((JsonObject) parent, member, null);
          return withCell((JsonArray) parent, (JsonPath.Cell) last, null);
        });
  }

  /** Merges as RFC 7396 says. */
  public static Json patch(Json target, Json patch) {
    if (!(patch instanceof JsonObject changes)) return patch;
    Map<String, Json> members =
        target instanceof JsonObject object ? object.toMap() : new HashMap<>();
    changes
        .toMap()
        .forEach(
            (key, change) -> {
              if (change.kind() == Json.Kind.NULL) members.remove(key);
              else members.put(key, patch(members.getOrDefault(key, Json.NULL), change));
            });
    return JsonObject.of(members);
  }

  /** Merges without losing a value. */
  public static Json merge(Json left, Json right) {
    if (!(left instanceof JsonObject first && right instanceof JsonObject second))
      return concatenated(left, JsonArray.elementsOf(right));
    Map<String, Json> members = first.toMap();
    second.toMap().forEach((key, value) -> members.merge(key, value, JsonEdits::merge));
    return JsonObject.of(members);
  }

  private static Json change(Json value, List<JsonPath.Leg> legs, UnaryOperator<Json> change) {
    // Anything but an array is its own first element, any number of times over.
    int at = 0;
    while (at < legs.size()
        && !(value instanceof JsonArray)
        && legs.get(at) instanceof JsonPath.Cell cell
        && cell.offset() == 0) at++;
    if (at == legs.size()) return change.apply(value);
    JsonPath.Leg leg = legs.get(at);
    Json child = JsonPath.follow(value, leg);
    if (child == null) return value;
    Json changed = change(child, legs.subList(at + 1, legs.size()), change);
    return leg instanceof JsonPath.Cell cell
        ? withCell((JsonArray) value, cell, changed)
        : withMember((JsonObject) value, (JsonPath.Member) leg, changed);
  }

  private static Json withMember(JsonObject object, JsonPath.Member member, @Nullable Json value) {
    Map<String, Json> members = object.toMap();
    members.compute(requireNonNull(member.key()), (key, old) -> value);
    return JsonObject.of(members);
  }

  private static Json withCell(JsonArray array, JsonPath.Cell cell, @Nullable Json value) {
    List<Json> elements = new ArrayList<>(array.children());
    int position = (int) cell.position(elements.size());
    if (value == null) elements.remove(position);
    else elements.set(position, value);
    return JsonArray.of(elements);
  }

  private static Json inserted(List<Json> elements, JsonPath.Cell cell, Json value) {
    List<Json> more = new ArrayList<>(elements);
    more.add((int) Math.max(0, Math.min(cell.position(elements.size()), elements.size())), value);
    return JsonArray.of(more);
  }

  private static Json concatenated(Json first, List<Json> rest) {
    List<Json> all = new ArrayList<>(JsonArray.elementsOf(first));
    all.addAll(rest);
    return JsonArray.of(all);
  }

  private static JsonPath.Leg lastLeg(JsonPath path) {
    return path.legs().get(path.legs().size() - 1);
  }

  private static List<JsonPath.Leg> parentLegs(JsonPath path) {
    return path.legs().subList(0, path.legs().size() - 1);
  }
}
