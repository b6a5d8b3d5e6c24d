package io.locksim.engine.function;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.expr.Labelled;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import io.locksim.engine.value.json.JsonObject;
import io.locksim.engine.value.json.JsonParser;
import io.locksim.engine.value.json.JsonWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The family of JSON functions. Those that make and inspect documents are defined here. */
final class JsonFunctions {
  static final FunctionFamily FAMILY = new FunctionFamily();

  static {
    FAMILY.define("JSON_ARRAY", 0, FunctionFamily.ANY, JsonFunctions::array);
    FAMILY.define("JSON_OBJECT", 0, FunctionFamily.ANY, JsonFunctions::object);
    FAMILY.define("JSON_QUOTE", 1, 1, JsonFunctions::quote);
    FAMILY.define("JSON_UNQUOTE", 1, 1, JsonFunctions::unquote);
    FAMILY.define("JSON_VALID", 1, 1, JsonFunctions::valid);
    FAMILY.define(
        "JSON_PRETTY",
        1,
        1,
        call -> text(inspect(call, JsonCasts.TEXT, json -> JsonWriter.text(json, true))));
    FAMILY.define(
        "JSON_TYPE",
        1,
        1,
        call -> {
          JsonArguments.requireDocument(call);
          return text(inspect(call, SqlType.varchar(17, Collation.UTF8MB4_BIN), Json::typeName));
        });
    FAMILY.define(
        "JSON_DEPTH", 1, 1, call -> inspect(call, SqlType.BIGINT, json -> (long) json.depth()));
    FAMILY.define(
        "JSON_LENGTH", 1, 2, call -> inspect(call, SqlType.BIGINT, JsonFunctions::length));
    FAMILY.define("JSON_KEYS", 1, 2, call -> inspect(call, SqlType.JSON, JsonFunctions::keys));
    FAMILY.define(
        "JSON_STORAGE_SIZE", 1, 1, call -> inspect(call, SqlType.BIGINT, JsonStorage::size));
    JsonSearchFunctions.defineIn(FAMILY);
    JsonEditFunctions.defineIn(FAMILY);
    JsonSchema.defineIn(FAMILY);
  }

  private JsonFunctions() {}

  private static Evaluator array(FunctionCall call) {
    List<Evaluator> elements =
        IntStream.range(0, call.size()).mapToObj(i -> JsonArguments.element(call, i)).toList();
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          List<Json> values = new ArrayList<>(elements.size());
          for (Evaluator element : elements) values.add(JsonArguments.orNull(element.eval(frame)));
          return JsonArray.of(values);
        });
  }

  private static Evaluator object(FunctionCall call) {
    if (call.size() % 2 != 0) throw JsonArguments.wrongCount(call);
    List<Evaluator> parts =
        IntStream.range(0, call.size())
            .mapToObj(
                i -> i % 2 == 0 ? JsonArguments.text(call, i) : JsonArguments.element(call, i))
            .toList();
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          Map<String, Json> members = new HashMap<>();
          for (int i = 0; i < parts.size(); i += 2) {
            if (!(parts.get(i).eval(frame) instanceof String key))
              throw JsonErrors.NULL_KEY.error();
            members.put(key, JsonArguments.orNull(parts.get(i + 1).eval(frame)));
          }
          return JsonObject.of(members);
        });
  }

  private static Evaluator quote(FunctionCall call) {
    return text(
        Casts.map(onlyText(call), JsonCasts.TEXT, plain -> JsonWriter.quote((String) plain)));
  }

  private static Evaluator unquote(FunctionCall call) {
    if (call.argument(0).type().kind() == TypeKind.JSON)
      return text(JsonCasts.unquoted(call.argument(0)));
    return text(
        Casts.map(
            onlyText(call),
            JsonCasts.TEXT,
            given -> {
              String text = (String) given;
              return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                  ? JsonCasts.parse(text, 1, "json_unquote").unquoted()
                  : text;
            }));
  }

  private static Evaluator onlyText(FunctionCall call) {
    if (call.argument(0).type().isString()) return JsonArguments.text(call, 0);
    return Casts.map(
        call.argument(0),
        SqlType.VARCHAR,
        any -> {
          throw JsonErrors.INCORRECT_TYPE.error(1, JsonArguments.name(call));
        });
  }

  private static Evaluator valid(FunctionCall call) {
    Carrier carrier = call.argument(0).type().carrier();
    if (carrier == Carrier.BYTES)
      return Casts.map(call.argument(0), SqlType.BOOLEAN, bytes -> Values.FALSE);
    if (carrier != Carrier.TEXT && carrier != Carrier.JSON && carrier != Carrier.NONE)
      return new Constant(Values.FALSE, SqlType.BOOLEAN);
    return Casts.map(
        call.argument(0),
        SqlType.BOOLEAN,
        given -> {
          try {
            if (given instanceof String text) JsonParser.parse(text);
            return Values.TRUE;
          } catch (JsonParser.Invalid invalid) {
            return Values.FALSE;
          }
        });
  }

  private static Object length(Json json) {
    return json instanceof JsonArray || json instanceof JsonObject
        ? (long) json.children().size()
        : 1L;
  }

  private static @Nullable Object keys(Json json) {
    return json instanceof JsonObject object
        ? JsonArray.of(object.keys().stream().map(Json::of).toList())
        : null;
  }

  /** A function of a document, or of the part of it that a second argument leads to. */
  private static Evaluator inspect(
      FunctionCall call, SqlType type, Function<Json, @Nullable Object> function) {
    Evaluator document = JsonArguments.document(call, 0);
    Evaluator part =
        call.size() == 1
            ? document
            : call.name().equals("JSON_LENGTH")
                ? JsonSearchFunctions.extract(call)
                : JsonArguments.part(document, call, 1);
    return Evaluator.of(
        type, true, frame -> part.eval(frame) instanceof Json json ? function.apply(json) : null);
  }

  /** Text that is made from JSON gives way to the collation of a column. */
  private static Evaluator text(Evaluator result) {
    return Labelled.of(Evaluator.of(result.type(), true, result::eval), Coercibility.COERCIBLE);
  }
}
