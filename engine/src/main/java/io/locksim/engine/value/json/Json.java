package io.locksim.engine.value.json;

import io.locksim.engine.error.JsonErrors;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value. Immutable. Its order and equality are those of MySQL's comparison operators, and
 * {@code toString} is its text.
 */
@SuppressWarnings(
    "ClassInitializationDeadlock") // only this package names JsonScalar, and only after Json
public abstract sealed class Json implements Comparable<Json>
    permits JsonScalar, JsonArray, JsonObject {
  /** The most levels of arrays and objects. */
  public static final int MAX_DEPTH = 100;

  public static final Json NULL = new JsonScalar(Kind.NULL, TypedValue.NULL);
  public static final Json TRUE = new JsonScalar(Kind.BOOLEAN, new TypedValue(1L, SqlType.BOOLEAN));
  public static final Json FALSE =
      new JsonScalar(Kind.BOOLEAN, new TypedValue(0L, SqlType.BOOLEAN));

  /** In ascending order: a value of a later kind is greater than any of an earlier one. */
  public enum Kind {
    NULL,
    NUMBER,
    STRING,
    OBJECT,
    ARRAY,
    BOOLEAN,
    DATE,
    TIME,
    DATETIME,
    BYTES
  }

  Json() {}

  public static Json of(String text) {
    return new JsonScalar(Kind.STRING, new TypedValue(text, SqlType.VARCHAR));
  }

  /** The scalar for an SQL value. A text is a JSON string, whatever it says. */
  public static Json of(Object value, SqlType type) {
    if (value instanceof Json json) return json;
    if (type.equals(SqlType.BOOLEAN)) return (Long) value != 0 ? TRUE : FALSE;
    if (type.kind() == TypeKind.BIT)
      return new JsonScalar(Kind.BYTES, new TypedValue(Values.bitBytes((Long) value, type), type));
    TypedValue typed = new TypedValue(value, type);
    if (value instanceof byte[]) return new JsonScalar(Kind.BYTES, typed);
    if (type.isString()) return of(Values.text(value, type));
    if (value instanceof Number) return new JsonScalar(Kind.NUMBER, typed);
    return new JsonScalar(
        value instanceof Time
            ? Kind.TIME
            : type.kind() == TypeKind.DATE ? Kind.DATE : Kind.DATETIME,
        typed);
  }

  public abstract Kind kind();

  /** What JSON_TYPE calls it. */
  public String typeName() {
    return kind().name();
  }

  /** The SQL value of a scalar; NULL for JSON's null, an array or an object. */
  public TypedValue scalar() {
    return TypedValue.NULL;
  }

  /** The elements of an array, or the values of an object. */
  public List<Json> children() {
    return List.of();
  }

  /** 1 for a scalar or an empty container. */
  public int depth() {
    return 1;
  }

  /** The text of a string, a date or a time without quotes; the JSON text of anything else. */
  public String unquoted() {
    return toString();
  }

  @Override
  public final int compareTo(Json other) {
    return kind() != other.kind() ? kind().compareTo(other.kind()) : compareWithinKind(other);
  }

  abstract int compareWithinKind(Json other);

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Json json && compareTo(json) == 0;
  }

  @Override
  public abstract int hashCode();

  @Override
  public final String toString() {
    return JsonWriter.text(this, false);
  }

  /** The depth of a container of these. */
  static int depthAround(List<Json> children) {
    int deepest = 0;
    for (Json child : children) deepest = Math.max(deepest, child.depth());
    if (deepest > MAX_DEPTH) throw JsonErrors.TOO_DEEP.error();
    return deepest + 1;
  }
}
