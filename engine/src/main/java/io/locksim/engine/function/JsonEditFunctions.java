package io.locksim.engine.function;

import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonEdits;
import io.locksim.engine.value.json.JsonObject;
import io.locksim.engine.value.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The functions that change and merge documents. */
final class JsonEditFunctions {
  private interface Edit {
    Json apply(Json document, JsonPath path, Json value);
  }

  private JsonEditFunctions() {}

  static void defineIn(FunctionFamily family) {
    family.define(
        "JSON_SET",
        3,
        FunctionFamily.ANY,
        call ->
            edit(
                call,
                2,
                (document, path, value) -> JsonEdits.put(document, path, value, true, true)));
    family.define(
        "JSON_INSERT",
        3,
        FunctionFamily.ANY,
        call ->
            edit(
                call,
                2,
                (document, path, value) -> JsonEdits.put(document, path, value, true, false)));
    family.define(
        "JSON_REPLACE",
        3,
        FunctionFamily.ANY,
        call ->
            edit(
                call,
                2,
                (document, path, value) -> JsonEdits.put(document, path, value, false, true)));
    family.define(
        "JSON_ARRAY_APPEND", 3, FunctionFamily.ANY, call -> edit(call, 2, JsonEdits::append));
    family.define(
        "JSON_ARRAY_INSERT",
        3,
        FunctionFamily.ANY,
        call -> edit(call, 2, JsonEdits::insertIntoArray));
    family.define(
        "JSON_REMOVE",
        2,
        FunctionFamily.ANY,
        call -> edit(call, 1, (document, path, none) -> JsonEdits.remove(document, path)));
    family.define(
        "JSON_MERGE_PRESERVE JSON_MERGE", 2, FunctionFamily.ANY, JsonEditFunctions::merge);
    family.define("JSON_MERGE_PATCH", 2, FunctionFamily.ANY, JsonEditFunctions::patch);
  }

  /** After the document, each edit takes so many arguments: a path, and perhaps a value. */
  private static Evaluator edit(FunctionCall call, int stride, Edit edit) {
    if ((call.size() - 1) % stride != 0) throw JsonArguments.wrongCount(call);
    Evaluator document = JsonArguments.document(call, 0);
    List<JsonArguments.Path> paths = new ArrayList<>();
    List<Evaluator> values = new ArrayList<>();
    for (int i = 1; i < call.size(); i += stride) {
      paths.add(new JsonArguments.Path(call, i, true));
      values.add(
          stride == 1 ? new Constant(null, SqlType.JSON) : JsonArguments.element(call, i + 1));
    }
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          if (!(document.eval(frame) instanceof Json original)) return null;
          Json edited = original;
          for (int i = 0; i < paths.size(); i++) {
            JsonPath path = paths.get(i).eval(frame);
            if (path == null) return null;
            edited = edit.apply(edited, path, JsonArguments.orNull(values.get(i).eval(frame)));
          }
          return edited;
        });
  }

  private static Evaluator merge(FunctionCall call) {
    List<Evaluator> documents =
        IntStream.range(0, call.size())
            .mapToObj(i -> JsonCasts.document(call.argument(i), i + 1, "json_merge_preserve"))
            .toList();
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          Json merged = null;
          for (Evaluator document : documents) {
            if (!(document.eval(frame) instanceof Json next)) return null;
            merged = merged == null ? next : JsonEdits.merge(merged, next);
          }
          return merged;
        });
  }

  /** A patch that is no object replaces all before it, even NULL. */
  private static Evaluator patch(FunctionCall call) {
    List<Evaluator> documents =
        IntStream.range(0, call.size()).mapToObj(i -> JsonArguments.document(call, i)).toList();
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          Json patched = (Json) documents.get(0).eval(frame);
          for (Evaluator document : documents.subList(1, documents.size())) {
            Json patch = (Json) document.eval(frame);
            patched =
                !(patch instanceof JsonObject)
                    ? patch
                    : patched == null ? null : JsonEdits.patch(patched, patch);
          }
          return patched;
        });
  }
}
