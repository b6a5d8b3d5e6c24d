package io.locksim.engine.function;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.function.regexp.Regexp;
import io.locksim.engine.function.regexp.Search;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import io.locksim.engine.value.json.JsonObject;
import io.locksim.engine.wait.Actor;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Validates a document against a JSON Schema of draft 4. As in MySQL, a keyword of a later draft or
 * of the wrong form asks for nothing, and a reference must stay within the schema. For one thread.
 */
final class JsonSchema {
  private static final int MOST_NESTED = 4 * Json.MAX_DEPTH;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** A part of the schema or of the document, with the JSON Pointer that leads to it. */
  private record Place(Json value, String pointer) {
    Place step(Object key, Json child) {
      StringBuilder longer = new StringBuilder(pointer).append('/');
      for (byte b :
          key.toString().replace("~", "~0").replace("/", "~1").getBytes(StandardCharsets.UTF_8)) {
        if (b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0))
          longer.append((char) b);
        else longer.append('%').append(HEX.toHexDigits(b));
      }
      return new Place(child, longer.toString());
    }

    @Nullable Json get(String key) {
      return value instanceof JsonObject object ? object.get(key) : null;
    }

    @Nullable Place member(String key) {
      Json child = get(key);
      return child == null ? null : step(key, child);
    }

    List<Place> elements() {
      List<Json> children = value instanceof JsonArray ? value.children() : List.of();
      return IntStream.range(0, children.size()).mapToObj(i -> step(i, children.get(i))).toList();
    }

    List<String> keys() {
      return value instanceof JsonObject object ? object.keys() : List.of();
    }
  }

  private record Failure(Place schema, Place document, String keyword) {
    Json report() {
      String reason =
          "The JSON document location '"
              + document.pointer
              + "' failed requirement '"
              + keyword
              + "' at JSON Schema location '"
              + schema.pointer
              + "'";
      return JsonObject.of(
          Map.of(
              "valid",
              Json.FALSE,
              "reason",
              Json.of(reason),
              "schema-location",
              Json.of(schema.pointer),
              "document-location",
              Json.of(document.pointer),
              "schema-failed-keyword",
              Json.of(keyword)));
    }
  }

  private final Place root;
  private final Actor actor;
  private int nesting;

  private JsonSchema(Json schema, Actor actor) {
    root = new Place(schema, "#");
    this.actor = actor;
  }

  static void defineIn(FunctionFamily family) {
    family.define(
        "JSON_SCHEMA_VALID",
        2,
        2,
        call -> validation(call, SqlType.BOOLEAN, failure -> Values.of(failure == null)));
    family.define(
        "JSON_SCHEMA_VALIDATION_REPORT",
        2,
        2,
        call ->
            validation(
                call,
                SqlType.JSON,
                failure ->
                    failure == null
                        ? JsonObject.of(Map.of("valid", Json.TRUE))
                        : failure.report()));
  }

  private static Evaluator validation(
      FunctionCall call, SqlType type, Function<@Nullable Failure, Object> result) {
    Evaluator schemas = JsonArguments.document(call, 0);
    Evaluator documents = JsonArguments.document(call, 1);
    String name = JsonArguments.name(call);
    return Evaluator.of(
        type,
        true,
        frame -> {
          if (!(schemas.eval(frame) instanceof Json schema
              && documents.eval(frame) instanceof Json document)) return null;
          if (!(schema instanceof JsonObject)) throw JsonErrors.WRONG_KIND.error(1, name, "object");
          JsonSchema validator = new JsonSchema(schema, frame.session.actor());
          return result.apply(validator.check(validator.root, new Place(document, "#")));
        });
  }

  private @Nullable Failure check(@Nullable Place schema, Place document) {
    if (schema == null) return null;
    if (++nesting > MOST_NESTED) throw JsonErrors.TOO_DEEP.error();
    Failure failure =
        schema.get("$ref") != null
            ? check(referredTo(requireNonNull(schema.get("$ref")).unquoted()), document)
            : checkKeywords(schema, document);
    nesting--;
    return failure;
  }

  private @Nullable Failure checkKeywords(Place schema, Place document) {
    Json value = document.value;
    Json types = schema.get("type");
    if (types != null
        && JsonArray.elementsOf(types).stream().noneMatch(type -> hasType(value, type.unquoted())))
      return new Failure(schema, document, "type");
    Failure inner =
        value instanceof JsonObject
            ? checkMembers(schema, document)
            : checkElements(schema, document);
    if (inner != null) return inner;
    for (String keyword : schema.keys()) {
      if (!holds(keyword, schema, document)) return new Failure(schema, document, keyword);
    }
    return null;
  }

  private @Nullable Failure checkMembers(Place schema, Place document) {
    Place properties = schema.member("properties");
    Place patterns = schema.member("patternProperties");
    Place others = schema.member("additionalProperties");
    for (String key : document.keys()) {
      Place member = requireNonNull(document.member(key));
      Place rule = properties == null ? null : properties.member(key);
      boolean covered = rule != null;
      for (int i = 0; patterns != null && i < patterns.keys().size(); i++) {
        String pattern = patterns.keys().get(i);
        if (!matches(pattern, key)) continue;
        covered = true;
        if (check(patterns.member(pattern), member) != null)
          return new Failure(schema, member, "patternProperties");
      }
      if (!covered && others != null && others.value.equals(Json.FALSE))
        return new Failure(schema, member, "additionalProperties");
      Failure failure = check(covered ? rule : others, member);
      if (failure != null) return failure;
    }
    return null;
  }

  private @Nullable Failure checkElements(Place schema, Place document) {
    Place items = schema.member("items");
    List<Place> elements = document.elements();
    for (int i = 0; items != null && i < elements.size(); i++) {
      Place rule =
          !(items.value instanceof JsonArray)
              ? items
              : i < items.value.children().size()
                  ? items.elements().get(i)
                  : schema.member("additionalItems");
      Failure failure =
          rule != null && rule.value.equals(Json.FALSE) && items.value instanceof JsonArray
              ? new Failure(schema, elements.get(i), "items")
              : check(rule, elements.get(i));
      if (failure != null) return failure;
    }
    if (!Json.TRUE.equals(schema.get("uniqueItems"))) return null;
    Set<Json> seen = new HashSet<>();
    for (Place element : elements) {
      if (!seen.add(element.value)) return new Failure(schema, element, "uniqueItems");
    }
    return null;
  }

  private boolean holds(String keyword, Place schema, Place document) {
    Place rule = requireNonNull(schema.member(keyword));
    Json value = document.value;
    return switch (keyword) {
      case "enum" -> !(rule.value instanceof JsonArray) || rule.value.children().contains(value);
      case "allOf" -> passed(rule, document) == rule.elements().size();
      case "anyOf" -> rule.elements().isEmpty() || passed(rule, document) > 0;
      case "oneOf" -> rule.elements().isEmpty() || passed(rule, document) == 1;
      case "not" -> check(rule, document) != null;
      case "required" -> hasAll(document, rule.value);
      case "dependencies" ->
          rule.keys().stream()
              .filter(key -> document.get(key) != null)
              .map(key -> requireNonNull(rule.member(key)))
              .allMatch(
                  needed -> hasAll(document, needed.value) && check(needed, document) == null);

      case "pattern" ->
          !hasType(value, "string")
              || compiled(rule.value.unquoted()) == null
              || matches(rule.value.unquoted(), value.unquoted());
      default ->
          rule.value.kind() != Json.Kind.NUMBER
              || isWithin(keyword, new BigDecimal(rule.value.unquoted()), schema, value);
    };
  }

  private static boolean isWithin(String keyword, BigDecimal limit, Place schema, Json value) {
    String measured =
        switch (keyword) {
          case "minimum", "maximum", "multipleOf" -> "number";
          case "minLength", "maxLength" -> "string";
          case "minItems", "maxItems" -> "array";
          case "minProperties", "maxProperties" -> "object";
          default -> "";
        };
    if (!hasType(value, measured)) return true;
    BigDecimal size =
        measured.equals("number")
            ? new BigDecimal(value.unquoted())
            : BigDecimal.valueOf(
                measured.equals("string")
                    ? value.unquoted().codePoints().count()
                    : value.children().size());
    if (keyword.equals("multipleOf"))
      return limit.signum() <= 0 || size.remainder(limit).signum() == 0;
    boolean lower = keyword.startsWith("min");
    boolean exclusive =
        measured.equals("number")
            && Json.TRUE.equals(schema.get(lower ? "exclusiveMinimum" : "exclusiveMaximum"));
    int margin = lower ? size.compareTo(limit) : limit.compareTo(size);
    return exclusive ? margin > 0 : margin >= 0;
  }

  private static boolean hasType(Json value, String type) {
    return switch (value.kind()) {
      case NUMBER ->
          type.equals("number")
              || (type.equals("integer") && value.scalar().value() instanceof Long);
      case NULL, BOOLEAN, ARRAY, OBJECT ->
          type.equals(value.kind().name().toLowerCase(Locale.ROOT));
      case STRING, DATE, TIME, DATETIME, BYTES -> type.equals("string");
    };
  }

  private static boolean hasAll(Place document, Json keys) {
    return !(document.value instanceof JsonObject && keys instanceof JsonArray)
        || keys.children().stream().allMatch(key -> document.get(key.unquoted()) != null);
  }

  private long passed(Place rules, Place document) {
    return rules.elements().stream().filter(rule -> check(rule, document) == null).count();
  }

  private boolean matches(String pattern, String text) {
    Regexp regexp = compiled(pattern);
    return regexp != null && new Search(regexp, text, actor).find(0);
  }

  private static @Nullable Regexp compiled(String pattern) {
    try {
      return Regexp.compile(pattern, 0);
    } catch (SqlError malformed) {
      return null;
    }
  }

  private @Nullable Place referredTo(String reference) {
    if (!reference.startsWith("#")) throw SqlError.unsupported("references in JSON Schema");
    Place place = root;
    String[] steps = reference.split("/", -1);
    for (int i = 1; place != null && i < steps.length; i++)
      place = place.member(steps[i].replace("~1", "/").replace("~0", "~"));
    return place;
  }
}
