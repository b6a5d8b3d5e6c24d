package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.bind.Expressions;
import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.expr.Casts;
import io.locksim.engine.expr.Coercibility;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.expr.Frame;
import io.locksim.engine.expr.JsonCasts;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.JsonColumn;
import io.locksim.engine.model.Query;
import io.locksim.engine.model.TableElement;
import io.locksim.engine.plan.RowProducer;
import io.locksim.engine.session.ResultColumn;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import io.locksim.engine.value.json.JsonObject;
import io.locksim.engine.value.json.JsonPath;
import io.locksim.engine.variable.SystemVariables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binds a JSON_TABLE. For one thread, and one use. */
final class JsonTable {
  /** Gives a column's value for the match of its level's path, which are counted from 1. */
  private interface Cell {
    @Nullable Object of(Json match, long ordinal, Frame frame);
  }

  /** A COLUMNS clause, with its own cells by their positions in the row. */
  private record Level(JsonPath path, Map<Integer, Cell> cells, List<Level> nested) {}

  /**
   * From JSON to the type of a column. The value is put into the slot for the evaluator to read.
   */
  private record Conversion(int slot, Evaluator evaluator) {
    @Nullable Object apply(Json value, Frame frame) {
      if (value.kind() == Json.Kind.NULL) return null;
      frame.rows[slot] = new Object[] {value};
      return evaluator.eval(frame);
    }
  }

  private final List<ResultColumn> columns = new ArrayList<>();

  private final int slot;
  private final Binding binding;

  JsonTable(Binding binding) {
    this.binding = binding;
    slot = binding.newRowSlot();
  }

  /** Like a LATERAL table, it can read those before it. */
  Relation relation(From.JsonTable syntax, Block block) {
    block.enter("a table function argument");
    Bound document = block.binder().bound(syntax.document());
    if (syntax.document() instanceof Expr.Subquery
        || Expressions.contains(syntax.document(), JsonTable::readsRows))
      throw QueryErrors.WRONG_ARGUMENTS.error("JSON_TABLE");
    Evaluator json = JsonCasts.document(document.evaluator(), 1, "json_table");
    Level top = level(syntax.path(), syntax.columns());
    int width = columns.size();
    RowProducer rows =
        (frame, sink) ->
            !(json.eval(frame) instanceof Json value)
                || give(top, top.path().find(value), new Object[width], frame, sink);
    List<Coercibility> coercibilities = Collections.nCopies(columns.size(), Coercibility.IMPLICIT);
    return DerivedTable.computed(
        binding,
        syntax.alias(),
        new QueryPlan(columns, coercibilities, rows, document.footprint()),
        List.of(),
        null,
        null);
  }

  /**
   * Sibling NESTED clauses give their rows one after the other, each with NULL for the others'
   * columns.
   */
  private static boolean give(
      Level level,
      List<Json> matches,
      @Nullable Object[] outer,
      Frame frame,
      RowProducer.Sink sink) {
    long ordinal = 0;
    for (Json match : matches) {
      frame.session.actor().step();
      ordinal++;
      @Nullable Object[] row = outer.clone();
      for (Map.Entry<Integer, Cell> cell : level.cells().entrySet())
        row[cell.getKey()] = cell.getValue().of(match, ordinal, frame);
      boolean given = false;
      for (Level nested : level.nested()) {
        List<Json> inner = nested.path().find(match);
        given |= !inner.isEmpty();
        if (!give(nested, inner, row, frame, sink)) return false;
      }
      if (!given && !sink.accept(row)) return false;
    }
    return true;
  }

  private Level level(String path, List<JsonColumn> entries) {
    Level level = new Level(JsonPath.parse(path), new LinkedHashMap<>(), new ArrayList<>());
    for (JsonColumn entry : entries) {
      if (entry instanceof JsonColumn.Nested nested)
        level.nested().add(level(nested.path(), nested.columns()));
      else if (entry instanceof JsonColumn.Ordinal column)
        add(level, column.name(), SqlType.INT.asUnsigned(), (match, ordinal, frame) -> ordinal);
      else if (entry instanceof JsonColumn.Exists column) addExists(level, column);
      else if (entry instanceof JsonColumn.Value column) addValue(level, column);
    }
    return level;
  }

  private void add(Level level, String name, SqlType type, Cell cell) {
    level.cells().put(columns.size(), cell);
    columns.add(ResultColumn.of(name, type));
  }

  private void addExists(Level level, JsonColumn.Exists column) {
    SqlType type = typeOf(column.name(), column.type());
    JsonPath path = JsonPath.parse(column.path());
    Conversion conversion = conversion(column.name(), type);
    add(
        level,
        column.name(),
        type,
        (match, ordinal, frame) ->
            conversion.apply(
                Json.of(Values.of(!path.find(match).isEmpty()), SqlType.BIGINT), frame));
  }

  private void addValue(Level level, JsonColumn.Value column) {
    SqlType type = typeOf(column.name(), column.type());
    add(level, column.name(), type, value(column, type));
  }

  private Cell value(JsonColumn.Value column, SqlType type) {
    JsonPath path = JsonPath.parse(column.path());
    Conversion conversion = conversion(column.name(), type);
    Json onEmpty = parsed(column.onEmpty());
    Json onError = parsed(column.onError());
    if (type.kind() != TypeKind.JSON && !(isScalar(onEmpty) && isScalar(onError)))
      throw DefinitionErrors.INVALID_DEFAULT.error(column.name());
    return (match, ordinal, frame) -> {
      List<Json> found = path.find(match);
      if (found.isEmpty() && column.onEmpty().error())
        throw QueryErrors.JSON_TABLE_MISSING.error(column.name());
      if (found.isEmpty()) return conversion.apply(onEmpty, frame);
      Json value = found.size() == 1 ? found.get(0) : JsonArray.of(found);
      if (type.kind() != TypeKind.JSON && !isScalar(value)) {
        if (column.onError().error()) throw QueryErrors.JSON_TABLE_NOT_SCALAR.error(column.name());
        return conversion.apply(onError, frame);
      }
      try {
        return conversion.apply(value, frame);
      } catch (SqlError error) {
        if (!column.onError().error()) return conversion.apply(onError, frame);
        throw error.is(JsonErrors.INVALID_FOR_CAST)
            ? JsonErrors.INVALID_FOR_CAST.error(
                type.kind().isInteger() ? "INTEGER" : type.kind(), column.name(), 1)
            : QueryErrors.JSON_TABLE_OUT_OF_RANGE.error(column.name());
      }
    };
  }

  private SqlType typeOf(String name, TableElement.TypeSpec type) {
    return ColumnTypes.resolve(
        binding.session(), name, type, binding.session().get(SystemVariables.COLLATION_CONNECTION));
  }

  private Conversion conversion(String name, SqlType type) {
    Evaluator json = new ColumnValue(slot, 0, SqlType.JSON, true, false);
    if (type.carrier() == Carrier.DATE_TIME) json = asDateTime(json, type);
    return new Conversion(
        slot,
        new StrictConversion(type.isString() ? JsonCasts.unquoted(json) : json, type, name, true));
  }

  private static boolean readsRows(Expr part) {
    return part instanceof Expr.Aggregate
        || (part instanceof Expr.Subquery subquery
            && !(subquery.query() instanceof Query.Select select && select.from() == null));
  }

  private static boolean isScalar(Json value) {
    return !(value instanceof JsonArray || value instanceof JsonObject);
  }

  private static Json parsed(JsonColumn.Fallback fallback) {
    return fallback.json() == null ? Json.NULL : JsonCasts.parse(fallback.json(), 1, "JSON_TABLE");
  }

  /**
   * Text after a date, such as the Z of ISO 8601, is dropped with a warning even in strict mode.
   */
  private static Evaluator asDateTime(Evaluator json, SqlType type) {
    Evaluator parsed = Casts.toDateTime(JsonCasts.unquoted(json));
    return Evaluator.of(
        parsed.type(),
        true,
        frame -> {
          frame.session.setStrictWrite(false);
          Object value = parsed.eval(frame);
          frame.session.setStrictWrite(true);
          if (value == null) throw JsonErrors.INVALID_FOR_CAST.error(type.kind(), "", 1);
          return value;
        });
  }
}
