package io.locksim.engine.expr;

import io.locksim.engine.value.Collation;
import io.locksim.engine.value.Decimals;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the type of a result that may be any of several values, as in CASE, COALESCE and UNION. */
public final class CommonType {
  private static final TypeKind[] INTEGERS = {
    TypeKind.TINYINT, TypeKind.SMALLINT, TypeKind.MEDIUMINT, TypeKind.INT, TypeKind.BIGINT
  };

  private final List<SqlType> types = new ArrayList<>();
  private final Set<TypeKind> kinds = EnumSet.noneOf(TypeKind.class);
  private int scale;
  private int wholeDigits;
  private long textLength;

  private CommonType(List<Evaluator> values) {
    for (Evaluator value : values) {
      SqlType type = value.type();
      if (type.kind() == TypeKind.NULL) continue;
      types.add(type);
      kinds.add(type.kind());
      scale = Math.max(scale, type.scale());
      int precision = Arithmetic.precisionOf(value);
      wholeDigits = Math.max(wholeDigits, precision - type.scale());
      textLength =
          Math.max(
              textLength,
              value instanceof Constant && type.kind().isInteger()
                  ? precision + 1
                  : Values.textLength(type));
    }
  }

  /** The type that holds all of these. The operation is named if their collations clash. */
  public static SqlType of(List<Evaluator> values, String operation) {
    CommonType common = new CommonType(values);
    SqlType type = common.unlessString();
    if (type != null) return type;
    Collation collation =
        operation.equals("UNION")
            ? Collations.forComparison(operation, values)
            : Collations.common(operation, values);
    return common.string(collation);
  }

  /** To a type that {@link #of} gave for a list with this value in it. */
  public static Evaluator widen(Evaluator value, SqlType common) {
    return widen(
        value, common, "coalesce", List.of(Evaluator.of(common, true, value::eval), value));
  }

  /** The operation and all its operands are named if a constant lacks a character of the type. */
  public static Evaluator widen(
      Evaluator value, SqlType common, String operation, List<Evaluator> operands) {
    if (value.type().equals(common)) return value;
    Evaluator carried =
        common.isString()
            ? Collations.toCompared(value, common.collation(), operation, operands)
            : Casts.toCarrierOf(value, common);
    return Conversion.of(
        carried,
        common,
        (any, frame) ->
            any instanceof BigDecimal number
                ? number.setScale(common.scale(), RoundingMode.HALF_UP)
                : any);
  }

  private @Nullable SqlType unlessString() {
    if (types.isEmpty()) return SqlType.NULL;
    SqlType first = types.get(0);
    if (types.stream().anyMatch(SqlType::isString)) return null;
    if (first.kind() != TypeKind.BIGINT
        && !first.zerofill()
        && types.stream().allMatch(first::equals)) return first;
    if (types.stream().allMatch(SqlType::isTemporal))
      return SqlType.of(kinds.size() == 1 ? first.kind() : TypeKind.DATETIME, 0, scale);
    if (kinds.contains(TypeKind.JSON) || types.stream().anyMatch(SqlType::isTemporal)) return null;
    if (kinds.size() == 1 && first.kind() == TypeKind.BIT)
      return SqlType.of(TypeKind.BIT, textLength, 0);
    if (kinds.contains(TypeKind.DOUBLE) || kinds.contains(TypeKind.FLOAT)) {
      boolean wide =
          kinds.contains(TypeKind.DOUBLE)
              || kinds.contains(TypeKind.DECIMAL)
              || kinds.contains(TypeKind.INT)
              || (kinds.contains(TypeKind.BIGINT) && first.kind() != TypeKind.FLOAT)
              || kinds.contains(TypeKind.BIT);
      return SqlType.of(wide ? TypeKind.DOUBLE : TypeKind.FLOAT, 0, scale);
    }
    SqlType integer = kinds.contains(TypeKind.DECIMAL) ? null : integer();
    return integer != null
        ? integer
        : SqlType.decimal(Math.min(wholeDigits + scale, Decimals.MAX_PRECISION), scale);
  }

  /** The least integer type that has every value, if there is one. */
  private @Nullable SqlType integer() {
    boolean unsigned = types.stream().allMatch(CommonType::isUnsigned);
    int bits = 0;
    for (SqlType type : types) {
      int own =
          type.kind() == TypeKind.BIT
              ? Long.SIZE
              : type.kind() == TypeKind.YEAR ? Byte.SIZE : type.kind().integerBits();
      bits = Math.max(bits, own + (isUnsigned(type) && !unsigned ? 1 : 0));
    }
    if (kinds.contains(TypeKind.YEAR)) bits = Math.max(bits, Short.SIZE);
    for (TypeKind kind : INTEGERS) {
      if (kind.integerBits() < bits) continue;
      if (kind == TypeKind.BIGINT) return Arithmetic.integerType(wholeDigits, unsigned);
      return unsigned ? SqlType.of(kind).asUnsigned() : SqlType.of(kind);
    }
    return null;
  }

  private static boolean isUnsigned(SqlType type) {
    return type.unsigned() || !type.kind().isInteger();
  }

  private SqlType string(Collation collation) {
    boolean binary = collation == Collation.BINARY;
    if (kinds.contains(TypeKind.TEXT)
        || kinds.contains(TypeKind.BLOB)
        || kinds.contains(TypeKind.JSON))
      return SqlType.of(binary ? TypeKind.BLOB : TypeKind.TEXT, textLength, 0)
          .withCollation(collation);
    if (kinds.equals(EnumSet.of(binary ? TypeKind.BINARY : TypeKind.CHAR)))
      return SqlType.of(types.get(0).kind(), textLength, 0).withCollation(collation);
    return SqlType.string(textLength, collation);
  }
}
