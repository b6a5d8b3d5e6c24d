package io.locksim.engine.value.json;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.Doubles;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;

/** A JSON value that is no array or object. */
final class JsonScalar extends Json {
  private final Kind kind;
  private final TypedValue scalar;

  JsonScalar(Kind kind, TypedValue scalar) {
    this.kind = kind;
    this.scalar = scalar;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public TypedValue scalar() {
    return scalar;
  }

  @Override
  public String typeName() {
    SqlType type = scalar.type();
    if (kind == Kind.BYTES) return type.kind() == TypeKind.BIT ? "BIT" : "BLOB";
    if (kind == Kind.DATETIME) return type.kind().name();
    if (kind != Kind.NUMBER) return kind.name();
    if (type.carrier() != Carrier.LONG) return type.carrier().name();
    return type.unsigned() || type.kind() == TypeKind.YEAR ? "UNSIGNED INTEGER" : "INTEGER";
  }

  @Override
  public String unquoted() {
    Object value = scalar.value();
    if (value == null) return "null";
    if (value instanceof Long number)
      return kind == Kind.BOOLEAN
          ? Boolean.toString(number != 0)
          : scalar.type().usesAllBits() ? Long.toUnsignedString(number) : number.toString();
    if (value instanceof Double number) {
      String text = Doubles.text(number);
      return text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text;
    }
    if (value instanceof BigDecimal number) return number.toPlainString();
    if (value instanceof DateTime date)
      return kind == Kind.DATE ? date.dateText() : date.text(Time.MAX_SCALE);
    if (value instanceof Time time) return time.text(Time.MAX_SCALE);
    if (value instanceof byte[] bytes)
      return "base64:type"
          + protocolType()
          + ":"
          + Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(bytes);
    return (String) value;
  }

  /** The number by which MySQL's protocol knows the type of a binary string. */
  private int protocolType() {
    return switch (scalar.type().kind()) {
      case BIT -> 16;
      case BINARY -> 254;
      case BLOB -> 252;
      default -> 15;
    };
  }

  @Override
  int compareWithinKind(Json other) {
    Object a = scalar.value();
    Object b = other.scalar().value();
    if (a == null || b == null) return 0;
    if (a instanceof Long x && b instanceof Long y && (x | y) >= 0) return x.compareTo(y);
    if (a instanceof Number) return exact().compareTo(((JsonScalar) other).exact());
    if (a instanceof String text) return Collation.UTF8MB4_0900_BIN.compare(text, (String) b);
    if (a instanceof DateTime date) return date.compareTo((DateTime) b);
    return a instanceof Time time
        ? time.compareTo((Time) b)
        : Arrays.compareUnsigned((byte[]) a, (byte[]) b);
  }

  private BigDecimal exact() {
    Object number = requireNonNull(scalar.value());
    if (number instanceof Long whole) return Decimals.of(whole, scalar.type().usesAllBits());
    return number instanceof Double real ? Doubles.decimal(real) : (BigDecimal) number;
  }

  @Override
  public int hashCode() {
    Object value = scalar.value();
    if (value instanceof Number) return Double.hashCode(exact().doubleValue());
    return value instanceof byte[] bytes ? Arrays.hashCode(bytes) : Objects.hashCode(value);
  }
}
