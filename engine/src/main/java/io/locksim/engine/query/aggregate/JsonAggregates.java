package io.locksim.engine.query.aggregate;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import io.locksim.engine.value.json.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON_ARRAYAGG and JSON_OBJECTAGG, which unlike other aggregates keep NULLs. */
final class JsonAggregates {
  private JsonAggregates() {}

  static Aggregate array(Evaluator argument) {
    Evaluator element = JsonCasts.toJson(argument);
    return new Aggregate(
        SqlType.JSON,
        true,
        () ->
            new Accumulator() {
              private final List<Json> elements = new ArrayList<>();

              @Override
              public void add(Frame frame) {
                elements.add(valueOf(element, frame));
              }

              @Override
              public @Nullable Object result(Frame frame) {
                return elements.isEmpty() ? null : JsonArray.of(elements);
              }
            });
  }

  /** Of the rows with one name, the last counts. */
  static Aggregate object(Evaluator nameArgument, Evaluator valueArgument) {
    Evaluator name = Casts.toText(nameArgument);
    Evaluator value = JsonCasts.toJson(valueArgument);
    return new Aggregate(
        SqlType.JSON,
        true,
        () ->
            new Accumulator() {
              private final Map<String, Json> members = new HashMap<>();

              @Override
              public void add(Frame frame) {
                if (!(name.eval(frame) instanceof String text)) throw JsonErrors.NULL_KEY.error();
                members.put(text, valueOf(value, frame));
              }

              @Override
              public @Nullable Object result(Frame frame) {
                return members.isEmpty() ? null : JsonObject.of(members);
              }
            });
  }

  private static Json valueOf(Evaluator json, Frame frame) {
    return json.eval(frame) instanceof Json value ? value : Json.NULL;
  }
}
