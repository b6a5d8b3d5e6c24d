package io.locksim.engine.durable;

import io.locksim.engine.catalog.Table;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The bytes of a value. Its column's type says how to read it. */
final class ValueFormat {

  private ValueFormat() {}

  /** A flag for whether it is not NULL, and then the value. */
  static void write(Encoder out, @Nullable Object value, Carrier carrier) {
    out.flag(value != null);
    if (value == null) return;
    switch (carrier) {
      case LONG -> out.signed((Long) value);
      case TEXT -> out.text((String) value);
      case BYTES -> out.bytes((byte[]) value);
      case DOUBLE -> writeDouble(out, (Double) value);
      case DECIMAL -> writeDecimal(out, (BigDecimal) value);
      case DATE_TIME -> writeDateTime(out, (DateTime) value);
      case TIME -> out.signed(((Time) value).micros());
      case JSON -> JsonFormat.write(out, (Json) value);
      case NONE -> throw new IllegalArgumentException("a value of the type NULL");
    }
  }

  static @Nullable Object read(Decoder in, Carrier carrier) {
    if (!in.flag()) return null;
    return switch (carrier) {
      case LONG -> in.signed();
      case TEXT -> in.text();
      case BYTES -> in.bytes();
      case DOUBLE -> readDouble(in);
      case DECIMAL -> readDecimal(in);
      case DATE_TIME -> readDateTime(in);
      case TIME -> new Time(in.signed());
      case JSON -> JsonFormat.read(in);
      case NONE -> throw Decoder.nonsense("a value has no type");
    };
  }

  /** The bytes are reversed because a round number's zeros are at the low end. */
  static void writeDouble(Encoder out, double value) {
    out.unsigned(Long.reverseBytes(Double.doubleToRawLongBits(value)));
  }

  static double readDouble(Decoder in) {
    return Double.longBitsToDouble(Long.reverseBytes(in.unsigned()));
  }

  static void writeDecimal(Encoder out, BigDecimal value) {
    BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
    out.unsigned(plain.scale()).bytes(plain.unscaledValue().toByteArray());
  }

  static BigDecimal readDecimal(Decoder in) {
    int scale = in.upTo(Byte.MAX_VALUE);
    BigInteger unscaled = new BigInteger(in.bytes());
    // This way a small decimal keeps no BigInteger in the heap.
    return unscaled.bitLength() < Long.SIZE
        ? BigDecimal.valueOf(unscaled.longValue(), scale)
        : new BigDecimal(unscaled, scale);
  }

  static void writeDateTime(Encoder out, DateTime value) {
    out.unsigned(value.year())
        .unsigned(value.month())
        .unsigned(value.day())
        .unsigned(value.microOfDay());
  }

  static DateTime readDateTime(Decoder in) {
    return new DateTime(in.upTo(9999), in.upTo(12), in.upTo(31), in.unsigned());
  }

  /** The carrier of each element of a table's rows. */
  static Carrier[] carriersOf(Table table) {
    Carrier[] carriers = new Carrier[table.width()];
    for (int i = 0; i < carriers.length; i++)
      carriers[i] =
          i < table.columns().size() ? table.columns().get(i).type().carrier() : Carrier.LONG;
    return carriers;
  }
}
