package io.locksim.engine.value;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A whole type.
 *
 * @param length the most characters (bytes for binary strings, TEXT and BLOB), a DECIMAL's
 *     precision, a BIT's width, or an integer's display width, where 0 means the default
 * @param scale digits after the point, of a number or of seconds; {@link #FLOATING} if not fixed
 * @param collation {@link Collation#BINARY} for all but text, ENUM and SET
 * @param labels those of an ENUM or SET
 */
public record SqlType(
    TypeKind kind,
    long length,
    int scale,
    boolean unsigned,
    boolean zerofill,
    Collation collation,
    List<String> labels) {
  public static final int FLOATING = 31;

  /** The length of LONGTEXT and LONGBLOB. */
  public static final long LONGEST = 0xFFFF_FFFFL;

  public static final SqlType NULL = of(TypeKind.NULL);
  public static final SqlType INT = of(TypeKind.INT);
  public static final SqlType BIGINT = of(TypeKind.BIGINT);
  public static final SqlType UNSIGNED_BIGINT = BIGINT.asUnsigned();

  /** The type of a comparison: 0 or 1. */
  public static final SqlType BOOLEAN = of(TypeKind.BIGINT, 1, 0);

  /** What a {@link #BOOLEAN} becomes once JSON no longer takes it for true or false. */
  public static final SqlType ONE_DIGIT = of(TypeKind.BIGINT, 2, 0);

  public static final SqlType DOUBLE = of(TypeKind.DOUBLE, 0, FLOATING);
  public static final SqlType VARCHAR = varchar(255, Collation.DEFAULT);
  public static final SqlType VARBINARY = of(TypeKind.VARBINARY, 255, 0);
  public static final SqlType DATE = of(TypeKind.DATE);
  public static final SqlType DATETIME = of(TypeKind.DATETIME);
  public static final SqlType JSON = of(TypeKind.JSON);

  public static SqlType of(TypeKind kind) {
    return of(kind, 0, 0);
  }

  public static SqlType of(TypeKind kind, long length, int scale) {
    return new SqlType(
        kind,
        length,
        scale,
        false,
        false,
        kind.carrier() == Carrier.TEXT ? Collation.DEFAULT : Collation.BINARY,
        List.of());
  }

  public static SqlType decimal(int precision, int scale) {
    return of(TypeKind.DECIMAL, precision, scale);
  }

  public static SqlType varchar(long length, Collation collation) {
    return new SqlType(TypeKind.VARCHAR, length, 0, false, false, collation, List.of());
  }

  /**
   * The type of a computed string: VARCHAR, or TEXT if it is long; VARBINARY or BLOB if the
   * collation is BINARY.
   */
  public static SqlType string(long length, Collation collation) {
    boolean large = length * collation.maxBytesPerCharacter() > 0xFFFF;
    if (collation == Collation.BINARY)
      return of(large ? TypeKind.BLOB : TypeKind.VARBINARY, Math.min(length, LONGEST), 0);
    return large
        ? of(TypeKind.TEXT, Math.min(length * collation.maxBytesPerCharacter(), LONGEST), 0)
            .withCollation(collation)
        : varchar(length, collation);
  }

  /** Whether it is text, bytes, an ENUM or a SET. */
  public boolean isString() {
    return carrier() == Carrier.TEXT
        || carrier() == Carrier.BYTES
        || kind == TypeKind.ENUM
        || kind == TypeKind.SET;
  }

  /** Whether it is an integer, a BIT, a YEAR, a DECIMAL or a floating-point number. */
  public boolean isNumber() {
    return !isString() && !isTemporal() && kind != TypeKind.JSON && kind != TypeKind.NULL;
  }

  public boolean isTemporal() {
    return carrier() == Carrier.DATE_TIME || carrier() == Carrier.TIME;
  }

  /** The most digits that a value has as an exact number. */
  public int precision() {
    return switch (kind) {
      case NULL -> 0;
      case TINYINT -> 3;
      case SMALLINT, ENUM -> 5;
      case MEDIUMINT -> unsigned ? 8 : 7;
      case INT -> 10;
      case BIGINT -> equals(BOOLEAN) ? 1 : unsigned ? 20 : 19;
      case YEAR -> 4;
      case BIT, SET -> 20;
      case DECIMAL -> (int) length;
      case DATE -> 8;
      case DATETIME, TIMESTAMP -> 14 + scale;
      case TIME -> 7 + scale;
      default -> Decimals.MAX_PRECISION;
    };
  }

  public Carrier carrier() {
    return kind.carrier();
  }

  public SqlType asUnsigned() {
    return new SqlType(kind, length, scale, true, zerofill, collation, labels);
  }

  public SqlType withCollation(Collation other) {
    return new SqlType(kind, length, scale, unsigned, zerofill, other, labels);
  }

  /** The least value of an integer type. */
  public long minimum() {
    return unsigned ? 0 : -1L << (kind.integerBits() - 1);
  }

  /** The greatest value of an integer type; all ones for BIGINT UNSIGNED. */
  public long maximum() {
    return -1L >>> (Long.SIZE - kind.integerBits() + (unsigned ? 0 : 1));
  }

  /** Whether a Long of this type is read as unsigned even when its top bit is set. */
  public boolean usesAllBits() {
    return (unsigned && kind == TypeKind.BIGINT) || kind == TypeKind.BIT || kind == TypeKind.SET;
  }

  // Written out because a record's own are linked at first use, which a new JVM pays for dearly.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof SqlType type
            && kind == type.kind
            && length == type.length
            && scale == type.scale
            && unsigned == type.unsigned
            && zerofill == type.zerofill
            && collation == type.collation
            && labels.equals(type.labels));
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, length, scale, unsigned, collation);
  }
}
