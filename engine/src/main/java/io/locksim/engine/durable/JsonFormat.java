package io.locksim.engine.durable;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Time;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.json.Json;
import io.locksim.engine.value.json.JsonArray;
import io.locksim.engine.value.json.JsonObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a JSON document. Its text would not do: that loses the types of decimals and dates.
 */
final class JsonFormat {
  // The tags that start a value.
  private static final int NULL = 0;
  private static final int FALSE = 1;
  private static final int TRUE = 2;
  private static final int ARRAY = 3;
  private static final int OBJECT = 4;
  private static final int STRING = 5;
  private static final int SIGNED = 6;
  private static final int UNSIGNED = 7;
  private static final int DOUBLE = 8;
  private static final int DECIMAL = 9;
  private static final int DATE_TIME = 10;
  private static final int TIME = 11;
  private static final int BYTES = 12;

  private JsonFormat() {}

  static void write(Encoder out, Json json) {
    if (json instanceof JsonObject object) {
      out.unsigned(OBJECT).unsigned(object.keys().size());
      for (int i = 0; i < object.keys().size(); i++)
        write(out.text(object.keys().get(i)), object.children().get(i));
    } else if (json instanceof JsonArray) {
      out.unsigned(ARRAY).list(json.children(), element -> write(out, element));
    } else if (json.kind() == Json.Kind.BOOLEAN) {
      out.unsigned(json.equals(Json.TRUE) ? TRUE : FALSE);
    } else {
      writeScalar(out, json.scalar().value(), json.scalar().type());
    }
  }

  static Json read(Decoder in) {
    return read(in, 0);
  }

  private static void writeScalar(Encoder out, @Nullable Object value, SqlType type) {
    if (value instanceof String text) {
      out.unsigned(STRING).text(text);
    } else if (value instanceof Long number) {
      out.unsigned(type.unsigned() || type.kind() == TypeKind.YEAR ? UNSIGNED : SIGNED)
          .signed(number);
    } else if (value instanceof Double number) {
      ValueFormat.writeDouble(out.unsigned(DOUBLE), number);
    } else if (value instanceof BigDecimal number) {
      ValueFormat.writeDecimal(out.unsigned(DECIMAL), number);
    } else if (value instanceof DateTime date) {
      ValueFormat.writeDateTime(out.unsigned(DATE_TIME).constant(type.kind()), date);
    } else if (value instanceof Time time) {
      out.unsigned(TIME).signed(time.micros());
    } else if (value instanceof byte[] bytes) {
      out.unsigned(BYTES).constant(type.kind()).bytes(bytes);
    } else {
      out.unsigned(NULL);
    }
  }

  private static Json read(Decoder in, int depth) {
    if (depth > Json.MAX_DEPTH) throw Decoder.nonsense("a JSON document is too deep");
    return switch (in.upTo(BYTES)) {
      case FALSE -> Json.FALSE;
      case TRUE -> Json.TRUE;
      case ARRAY -> JsonArray.of(in.list(() -> read(in, depth + 1)));
      case OBJECT -> {
        Map<String, Json> members = new HashMap<>();
        for (int left = in.count(); left > 0; left--) members.put(in.text(), read(in, depth + 1));
        yield JsonObject.of(members);
      }
      case STRING -> Json.of(in.text());
      case SIGNED -> Json.of(in.signed(), SqlType.BIGINT);
      case UNSIGNED -> Json.of(in.signed(), SqlType.UNSIGNED_BIGINT);
      case DOUBLE -> Json.of(ValueFormat.readDouble(in), SqlType.DOUBLE);
      case DECIMAL -> {
        BigDecimal number = ValueFormat.readDecimal(in);
        yield Json.of(
            number, SqlType.decimal(Math.max(number.precision(), number.scale()), number.scale()));
      }
      case DATE_TIME -> {
        TypeKind kind = in.constant(TypeKind.class);
        yield Json.of(
            ValueFormat.readDateTime(in),
            SqlType.of(kind, 0, kind == TypeKind.DATE ? 0 : Time.MAX_SCALE));
      }
      case TIME -> Json.of(new Time(in.signed()), SqlType.of(TypeKind.TIME, 0, Time.MAX_SCALE));
      case BYTES -> ofBytes(in.constant(TypeKind.class), in.bytes());
      default -> Json.NULL;
    };
  }

  private static Json ofBytes(TypeKind kind, byte[] bytes) {
    return kind == TypeKind.BIT
        ? Json.of(
            new BigInteger(1, bytes).longValue(),
            SqlType.of(kind, (long) Byte.SIZE * bytes.length, 0))
        : Json.of(bytes, SqlType.of(kind, bytes.length, 0));
  }
}
