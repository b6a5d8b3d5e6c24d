package io.locksim.engine.expr;

import io.locksim.engine.value.DateTime;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The conversion of a value on its way into a column. */
public final class ColumnStore {
  private ColumnStore() {}

  /**
   * Gives the value as the column stores it: in range, at its scale and, for a TIMESTAMP, in UTC.
   * What does not fit is complained of, with the frame's row number. NULL stays NULL.
   */
  public static Evaluator convert(
      Evaluator given, SqlType type, String tableName, String columnName) {
    Evaluator value = given instanceof ColumnValue column ? asCopied(column, type) : given;
    if (type.kind() == TypeKind.JSON)
      return JsonCasts.toColumn(value, tableName + "." + columnName);
    if (type.kind() == TypeKind.NULL) return value;
    if (value.type().kind() == TypeKind.JSON && !type.isString())
      return convert(Casts.toCarrierOf(value, type), type, tableName, columnName);

    if (type.isTemporal()) return new TemporalStore(value, type, columnName);
    if (type.kind() == TypeKind.ENUM || type.kind() == TypeKind.SET)
      return new LabelStore(value, type, columnName);
    if (type.isString()) return new StringStore(value.unrounded(), type, columnName);
    return new NumberStore(
        value.isHexLiteral() && type.kind() != TypeKind.BIT
            ? Casts.toLong(value)
            : value.unrounded(),
        type,
        columnName);
  }

  /** MySQL copies from column to column by rules of its own. */
  private static Evaluator asCopied(ColumnValue source, SqlType target) {
    SqlType from = source.type();
    if (target.kind() == TypeKind.TEXT || target.kind() == TypeKind.BLOB)
      return from.zerofill() || from.kind() == TypeKind.BIT ? Casts.toText(source) : source;
    if (!from.isTemporal() || !(target.kind().isInteger() || target.kind() == TypeKind.YEAR))
      return source;
    return Casts.toLong(
        from.kind() == TypeKind.DATE ? Conversion.retyped(source, SqlType.DATETIME) : source);
  }

  /** For a column of no table. */
  public static Evaluator convert(Evaluator value, SqlType type, String columnName) {
    return convert(value, type, "", columnName);
  }

  /** CURRENT_TIMESTAMP as a column of this type stores it. */
  public static Evaluator now(SqlType type) {
    return new Evaluator(type, false) {
      @Override
      public Object eval(Frame frame) {
        ZoneId zone = type.kind() == TypeKind.TIMESTAMP ? ZoneOffset.UTC : frame.session.timeZone();
        return DateTime.ofEpochMicros(frame.session.statementMicros(), zone)
            .truncated(type.scale());
      }
    };
  }
}
