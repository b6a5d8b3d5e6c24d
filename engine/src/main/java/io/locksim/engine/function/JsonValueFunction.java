package io.locksim.engine.function;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.expr.ColumnStore;
import io.locksim.engine.expr.Constant;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.ExplicitCasts;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.model.Expr;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code JSON_VALUE(document, path RETURNING type ... ON EMPTY ... ON ERROR)}.
 *
 * <p>With any clause, the call has all its arguments: the document, the path, a cast to the type or
 * else NULL, and for each ON clause its word (NULL, ERROR or DEFAULT) and its default.
 */
final class JsonValueFunction extends Evaluator {
  static final int ARGUMENTS = 7;

  private static final int ON_EMPTY = 3;
  private static final int ON_ERROR = 5;

  /** JSON, or a text whose flaws ON ERROR deals with. */
  private final Evaluator document;

  private final JsonArguments.Path path;

  /** What stands in for a value; null if there is to be an error. */
  private final @Nullable Evaluator onEmpty;

  private final @Nullable Evaluator onError;

  JsonValueFunction(FunctionCall call) {
    super(returnedType(call), true);
    if (call.size() != 2 && call.size() != ARGUMENTS) throw JsonArguments.wrongCount(call);
    JsonArguments.requireDocument(call);
    document =
        call.argument(0).type().carrier() == Carrier.TEXT
            ? call.argument(0)
            : JsonArguments.document(call, 0);
    path = new JsonArguments.Path(call, 1, false);
    onEmpty = fallback(call, ON_EMPTY);
    onError = fallback(call, ON_ERROR);
  }

  private static SqlType returnedType(FunctionCall call) {
    if (call.size() <= 2 || !(call.syntax(2) instanceof Expr.Cast cast))
      return SqlType.varchar(512, Collation.UTF8MB4_0900_BIN);
    SqlType type = cast.type();
    if (!type.isString()) return type;
    return SqlType.string(
        type.length() < 0 ? SqlType.LONGEST : type.length(),
        type.collation() == Collation.DEFAULT ? Collation.UTF8MB4_0900_BIN : type.collation());
  }

  private @Nullable Evaluator fallback(FunctionCall call, int clause) {
    if (call.size() <= 2) return new Constant(null, SqlType.NULL);
    if (call.syntax(clause) instanceof Expr.Literal word && "ERROR".equals(word.value()))
      return null;
    return ExplicitCasts.of(call.argument(clause + 1), type(), call.text());
  }

  @Override
  public @Nullable Object eval(Frame frame) {
    Object given = document.eval(frame);
    JsonPath wanted = path.eval(frame);
    if (given == null || wanted == null) return null;
    List<Json> found;
    try {
      found =
          wanted.find(
              given instanceof String text ? JsonCasts.parse(text, 1, "json_value") : (Json) given);
    } catch (SqlError error) {
      if (onError == null || !error.is(JsonErrors.INVALID_TEXT)) throw error;
      frame.session.diagnostics().add(Warning.Level.WARNING, error.code(), error.getMessage());
      return onError.eval(frame);
    }
    if (found.isEmpty()) return orElse(onEmpty, JsonErrors.NO_VALUE.error("json_value"), frame);
    if (found.size() > 1)
      return orElse(onError, JsonErrors.SEVERAL_VALUES.error("json_value"), frame);
    Json value = found.get(0);
    if (type().kind() == TypeKind.JSON) return value;
    return value.kind() == Json.Kind.NULL ? null : convert(value, frame);
  }

  /** The value must fit the type as it would have to fit a column in strict mode. */
  private @Nullable Object convert(Json value, Frame frame) {
    TypedValue scalar = value.scalar();
    boolean asText = type().isString() || scalar.value() == null;
    Evaluator given =
        asText
            ? new Constant(value.unquoted(), SqlType.VARCHAR)
            : new Constant(scalar.value(), scalar.type());
    boolean strict = frame.session.isStrictWrite();
    SqlError failure;
    frame.session.setStrictWrite(true);
    try {
      return ColumnStore.convert(given, type(), "json_value").eval(frame);
    } catch (SqlError error) {
      failure =
          ValueErrors.RESULT_OUT_OF_RANGE.error(
              type().isString()
                  ? "STRING"
                  : type().kind() != TypeKind.BIGINT
                      ? type().kind()
                      : type().unsigned() ? "UNSIGNED" : "SIGNED",
              "json_value");
    } finally {
      frame.session.setStrictWrite(strict);
    }
    return orElse(onError, failure, frame);
  }

  private static @Nullable Object orElse(
      @Nullable Evaluator fallback, SqlError error, Frame frame) {
    if (fallback == null) throw error;
    return fallback.eval(frame);
  }
}
