package io.locksim.engine.function;

import io.locksim.engine.error.FunctionErrors;
import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.expr.Once;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonPath;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The kinds of argument that JSON functions take. */
final class JsonArguments {
  /** An argument that is a path. One that is constant is parsed once in an execution. */
  static final class Path {
    /** Gives a JsonPath, for which SQL has no type. */
    private final Evaluator parsed;

    /** With {@code single}, a path that could find several values is an error. */
    Path(FunctionCall call, int index, boolean single) {
      parsed =
          Once.of(
              Casts.map(
                  text(call, index),
                  SqlType.NULL,
                  text -> {
                    JsonPath path = JsonPath.parse((String) text);
                    if (single && path.isMultiple()) throw JsonErrors.MULTIPLE_PATH.error();
                    return path;
                  }));
    }

    @Nullable JsonPath eval(Frame frame) {
      return (JsonPath) parsed.eval(frame);
    }
  }

  private JsonArguments() {}

  static String name(FunctionCall call) {
    return call.name().toLowerCase(Locale.ROOT);
  }

  static SqlError wrongCount(FunctionCall call) {
    return FunctionErrors.WRONG_ARGUMENT_COUNT.error(call.name());
  }

  /** JSON, or its text. */
  static Evaluator document(FunctionCall call, int index) {
    // MySQL reads JSON_LENGTH(j, path) as the length of a JSON_EXTRACT.
    boolean extracts = call.name().equals("JSON_LENGTH") && call.size() > 1;
    return JsonCasts.document(
        call.argument(index), index + 1, extracts ? "json_extract" : name(call));
  }

  /** For the functions that refuse an argument of another type even if no row reaches them. */
  static void requireDocument(FunctionCall call) {
    if (!JsonCasts.mayBeDocument(call.argument(0).type()))
      throw JsonErrors.INVALID_TYPE.error(1, name(call));
  }

  /** Any value, to be put into a document. */
  static Evaluator element(FunctionCall call, int index) {
    return JsonCasts.toJson(call.argument(index));
  }

  static Json orNull(@Nullable Object element) {
    return element == null ? Json.NULL : (Json) element;
  }

  static Evaluator text(FunctionCall call, int index) {
    Evaluator argument = call.argument(index);
    if (argument.type().carrier() != Carrier.BYTES) return Casts.toText(argument);
    return Casts.map(
        argument,
        SqlType.VARCHAR,
        any -> {
          throw JsonErrors.BINARY_STRING.error();
        });
  }

  /** The arguments from one on, which may find several values each. */
  static List<Path> paths(FunctionCall call, int first) {
    return IntStream.range(first, call.size()).mapToObj(i -> new Path(call, i, false)).toList();
  }

  /** The one value that an argument leads to in a document. */
  static Evaluator part(Evaluator document, FunctionCall call, int index) {
    Path argument = new Path(call, index, true);
    return Evaluator.of(
        SqlType.JSON,
        true,
        frame -> {
          if (!(document.eval(frame) instanceof Json json)) return null;
          JsonPath path = argument.eval(frame);
          List<Json> found = path == null ? List.of() : path.find(json);
          return found.isEmpty() ? null : found.get(0);
        });
  }

  /** True for 'all' and false for 'one'. */
  static Evaluator wantsAll(FunctionCall call, int index) {
    String function = name(call);
    return Casts.map(
        Casts.toText(call.argument(index)),
        SqlType.BOOLEAN,
        given -> {
          boolean all = "all".equalsIgnoreCase((String) given);
          if (!all && !"one".equalsIgnoreCase((String) given))
            throw JsonErrors.ONE_OR_ALL.error(function);
          return Values.of(all);
        });
  }
}
