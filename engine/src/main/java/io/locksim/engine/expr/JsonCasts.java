package io.locksim.engine.expr;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.JsonScalars;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonParser;

/** Conversions between JSON and the other types. */
public final class JsonCasts {
  /** The type of text that is made from JSON. */
  public static final SqlType TEXT =
      SqlType.of(TypeKind.TEXT, SqlType.LONGEST, 0).withCollation(Collation.UTF8MB4_BIN);

  private JsonCasts() {}

  /**
   * To a JSON value, as JSON_ARRAY takes its arguments: a text becomes a string, and is not parsed.
   * NULL stays NULL.
   */
  public static Evaluator toJson(Evaluator value) {
    SqlType type = value.type();
    return type.kind() == TypeKind.JSON
        ? value
        : Casts.map(value.unrounded(), SqlType.JSON, any -> Json.of(any, type));
  }

  /** To a document, as the numbered argument of a function: JSON as it is, and a text parsed. */
  public static Evaluator document(Evaluator value, int argument, String function) {
    SqlType type = value.type();
    if (type.kind() == TypeKind.JSON) return value;
    if (!mayBeDocument(type))
      return Evaluator.of(
          SqlType.JSON,
          true,
          frame -> {
            throw JsonErrors.INVALID_TYPE.error(argument, function);
          });
    return Once.of(
        Conversion.of(
            value,
            SqlType.JSON,
            (given, frame) -> {
              if (given instanceof byte[]) throw JsonErrors.BINARY_STRING.error();
              return parse((String) given, argument, function);
            }));
  }

  public static boolean mayBeDocument(SqlType type) {
    return switch (type.carrier()) {
      case JSON, TEXT, BYTES, NONE -> true;
      default -> false;
    };
  }

  public static Json parse(String text, int argument, String function) {
    try {
      return JsonParser.parse(text);
    } catch (JsonParser.Invalid invalid) {
      throw JsonErrors.INVALID_TEXT.error(
          argument, function, invalid.getMessage(), invalid.position());
    }
  }

  /** From JSON to a number, a date or a time. */
  static Evaluator toScalar(Evaluator json, SqlType type) {
    String source = json instanceof ColumnValue column ? column.name() : JsonScalars.USUAL_SOURCE;
    return Conversion.of(
        json,
        type,
        type.isTemporal(),
        (value, frame) ->
            JsonScalars.convert(
                (Json) value, type.carrier(), source, frame.rowNumber, frame.session));
  }

  /** From JSON to its text, without the quotes if it is a string. */
  public static Evaluator unquoted(Evaluator json) {
    return Casts.map(json, TEXT, value -> ((Json) value).unquoted());
  }

  /** On the way into a JSON column, which takes JSON and the text of JSON alone. */
  static Evaluator toColumn(Evaluator value, String qualifiedName) {
    SqlType type = value.type();
    if (type.kind() == TypeKind.JSON) return value;
    return Casts.map(
        value,
        SqlType.JSON,
        given -> {
          if (given instanceof byte[]) throw JsonErrors.BINARY_STRING.error();
          if (!type.isString() && !(type.isTemporal() && value instanceof ColumnValue))
            throw JsonErrors.INVALID_TEXT_FOR_COLUMN.error(
                "not a JSON text, may need CAST", 0, qualifiedName);
          try {
            return JsonParser.parse(Values.text(given, type));
          } catch (JsonParser.Invalid invalid) {
            throw JsonErrors.INVALID_TEXT_FOR_COLUMN.error(
                invalid.getMessage(), invalid.position(), qualifiedName);
          }
        });
  }
}
