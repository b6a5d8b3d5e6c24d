package io.locksim.engine.function;

import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Collations;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.expr.Like;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import io.locksim.engine.value.json.JsonObject;
import io.locksim.engine.value.json.JsonPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The functions that look for something in a document. */
final class JsonSearchFunctions {
  private JsonSearchFunctions() {}

  static void defineIn(FunctionFamily family) {
    family.define("JSON_EXTRACT", 2, FunctionFamily.ANY, JsonSearchFunctions::extract);
    family.define("JSON_CONTAINS_PATH", 3, FunctionFamily.ANY, JsonSearchFunctions::containsPath);
    family.define("JSON_SEARCH", 3, FunctionFamily.ANY, JsonSearchFunctions::search);
    family.define("JSON_VALUE", 2, JsonValueFunction.ARGUMENTS, JsonValueFunction::new);
    family.define(
        "JSON_CONTAINS",
        2,
        3,
        call -> {
          Evaluator document = JsonArguments.document(call, 0);
          return test(
              call.size() == 2 ? document : JsonArguments.part(document, call, 2),
              JsonArguments.document(call, 1),
              JsonSearchFunctions::contains);
        });
    family.define(
        "JSON_OVERLAPS",
        2,
        2,
        call ->
            test(
                JsonArguments.document(call, 0),
                JsonArguments.document(call, 1),
                JsonSearchFunctions::overlaps));
  }

  static Evaluator extract(FunctionCall call) {
    Evaluator document = JsonArguments.document(call, 0);
    List<JsonArguments.Path> paths = JsonArguments.paths(call, 1);
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          if (!(document.eval(frame) instanceof Json json)) return null;
          List<Json> found = new ArrayList<>(1);
          boolean several = paths.size() > 1;
          for (JsonArguments.Path argument : paths) {
            JsonPath path = argument.eval(frame);
            if (path == null) return null;
            several |= path.isMultiple();
            found.addAll(path.find(json));
          }
          return found.isEmpty() ? null : several ? JsonArray.of(found) : found.get(0);
        });
  }

  private static Evaluator containsPath(FunctionCall call) {
    Evaluator document = JsonArguments.document(call, 0);
    Evaluator wantsAll = JsonArguments.wantsAll(call, 1);
    List<JsonArguments.Path> paths = JsonArguments.paths(call, 2);
    return Evaluator.of(
        SqlType.BOOLEAN,
        true,
        frame -> {
          if (!(document.eval(frame) instanceof Json json
              && wantsAll.eval(frame) instanceof Long all)) return null;
          for (JsonArguments.Path argument : paths) {
            JsonPath path = argument.eval(frame);
            if (path == null) return null;
            if (path.find(json).isEmpty() == (all != 0)) return Values.of(all == 0);
          }
          return all;
        });
  }

  private static Evaluator search(FunctionCall call) {
    Evaluator document = JsonArguments.document(call, 0);
    Evaluator wantsAll = JsonArguments.wantsAll(call, 1);
    Evaluator patterns = Casts.toText(call.argument(2));
    Evaluator escapes =
        call.size() > 3 ? Casts.toText(call.argument(3)) : new Constant(null, SqlType.NULL);
    List<JsonArguments.Path> paths = JsonArguments.paths(call, 4);
    Collation collation =
        Collations.common("like", List.of(new Constant("", JsonCasts.TEXT), patterns));
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          int escape = Like.escapeCharacter((String) escapes.eval(frame));
          if (!(document.eval(frame) instanceof Json json
              && wantsAll.eval(frame) instanceof Long all)) return null;
          List<JsonPath.Match> roots =
              new ArrayList<>(
                  paths.isEmpty() ? List.of(new JsonPath.Match(json, List.of())) : List.of());
          for (JsonArguments.Path argument : paths) {
            JsonPath path = argument.eval(frame);
            if (path == null) return null;
            roots.addAll(path.matches(json));
          }
          if (!(patterns.eval(frame) instanceof String pattern)) return null;
          Set<Json> found = new LinkedHashSet<>();
          for (JsonPath.Match root : roots)
            collect(root, text -> Like.matches(text, pattern, escape, collation), found);
          return found.isEmpty()
              ? null
              : all == 0 || found.size() == 1
                  ? found.iterator().next()
                  : JsonArray.of(List.copyOf(found));
        });
  }

  private static void collect(JsonPath.Match match, Predicate<String> wanted, Set<Json> paths) {
    Json value = match.value();
    if (value.kind() == Json.Kind.STRING && wanted.test(value.unquoted()))
      paths.add(Json.of(match.path()));
    for (int i = 0; i < value.children().size(); i++) collect(match.child(i), wanted, paths);
  }

  private static Evaluator test(Evaluator left, Evaluator right, BiPredicate<Json, Json> test) {
    return Evaluator.of(
        SqlType.BOOLEAN,
        true,
        frame ->
            left.eval(frame) instanceof Json a && right.eval(frame) instanceof Json b
                ? Values.of(test.test(a, b))
                : null);
  }

  private static boolean contains(Json target, Json candidate) {
    if (target instanceof JsonObject object) {
      return candidate instanceof JsonObject wanted
          && wanted.toMap().entrySet().stream()
              .allMatch(
                  member -> {
                    Json own = object.get(member.getKey());
                    return own != null && contains(own, member.getValue());
                  });
    }
    if (!(target instanceof JsonArray)) return target.equals(candidate);
    return JsonArray.elementsOf(candidate).stream()
        .allMatch(
            wanted -> target.children().stream().anyMatch(element -> contains(element, wanted)));
  }

  private static boolean overlaps(Json left, Json right) {
    if (left instanceof JsonObject a && right instanceof JsonObject b)
      return a.keys().stream().anyMatch(key -> Objects.equals(a.get(key), b.get(key)));
    return !Collections.disjoint(
        new HashSet<>(JsonArray.elementsOf(left)), JsonArray.elementsOf(right));
  }
}
