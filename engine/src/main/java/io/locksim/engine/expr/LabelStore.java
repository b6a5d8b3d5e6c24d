package io.locksim.engine.expr;

import io.locksim.engine.error.ValueErrors;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.NumberText;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.util.List;

/**
 * Converts a value for an ENUM or SET column: from labels, or from the number that the column
 * stores for them.
 */
final class LabelStore extends Store {
  LabelStore(Evaluator value, SqlType type, String column) {
    super(value, type, column);
  }

  /** The position of a label, from 0; or -1. */
  static int find(SqlType type, String text) {
    List<String> labels = type.labels();
    for (int i = 0; i < labels.size(); i++) {
      if (type.collation().compare(labels.get(i), text) == 0) return i;
    }
    return -1;
  }

  /** The bits that a SET of this type may have. */
  static long allMembers(SqlType type) {
    return -1L >>> (Long.SIZE - type.labels().size());
  }

  @Override
  Object convert(Object value, Frame frame) {
    if (value instanceof Number number && !from.isString())
      return fromNumber(number.longValue(), frame);
    String text =
        value instanceof byte[] bytes ? type().collation().decode(bytes) : Values.text(value, from);
    long stored = 0;
    boolean unknown = false;
    if (type().kind() == TypeKind.ENUM) {
      stored = find(type(), Collation.withoutTrailingSpaces(text)) + 1L;
      unknown = stored == 0;
    } else if (!text.isEmpty()) {
      for (String member : Collation.withoutTrailingSpaces(text).split(",", -1)) {
        int position = find(type(), member);
        if (position < 0) unknown = true;
        else stored |= 1L << position;
      }
    }
    if (!unknown) return stored;
    NumberText number = NumberText.wholeOf(text);
    if (stored == 0
        && !number.isMissing()
        && !number.hasRest()
        && Decimals.fitsLong(number.toDecimal(), true)) {
      long bits = number.toDecimal().longValue();
      if (type().kind() == TypeKind.ENUM
          ? bits >= 0 && bits <= type().labels().size()
          : (bits & ~allMembers(type())) == 0) return bits;
    }
    complain(ValueErrors.DATA_TRUNCATED, frame);
    return stored;
  }

  private long fromNumber(long number, Frame frame) {
    boolean isSet = type().kind() == TypeKind.SET;
    long stored =
        isSet
            ? number & allMembers(type())
            : number > 0 && number <= type().labels().size() ? number : 0;
    if (isSet ? stored != number : stored == 0) complain(ValueErrors.DATA_TRUNCATED, frame);
    return stored;
  }
}
