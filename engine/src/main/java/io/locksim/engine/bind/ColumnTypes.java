package io.locksim.engine.bind;

import io.locksim.engine.error.DefinitionErrors;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.model.TableElement.TypeSpec;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Carrier;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Settles a type as written: its lengths, its collation and its labels. */
public final class ColumnTypes {
  public static final int MOST_VARCHAR_BYTES = 0xFFFF;
  private static final long[] BLOB_SIZES = {0xFF, 0xFFFF, 0xFF_FFFF, 0xFFFF_FFFFL};
  private static final int WIDEST = 255;

  private ColumnTypes() {}

  public static Collation collation(CharsetSpec spec, Collation inherited) {
    if (spec.isEmpty()) return inherited;
    Collation ofCharset = spec.charset() == null ? inherited : Collation.ofCharset(spec.charset());
    if (spec.collation() == null) {
      return spec.binary() ? ofCharset.binaryOrder() : ofCharset;
    }
    Collation named = Collation.named(spec.collation());
    if (spec.charset() != null && !named.charsetName().equals(ofCharset.charsetName())) {
      throw DefinitionErrors.COLLATION_MISMATCH.error(named.sqlName(), ofCharset.charsetName());
    }
    return named;
  }

  public static SqlType resolve(
      Session session, String column, TypeSpec spec, Collation inherited) {
    long length = spec.length();
    return switch (spec.kind()) {
      case TINYINT, SMALLINT, MEDIUMINT, INT, BIGINT -> {
        requireWidth(column, length, WIDEST);
        yield number(
            spec,
            spec.kind(),
            length <= 0 && spec.zerofill() ? digits(spec.kind()) : Math.max(length, 0),
            0);
      }
      case DECIMAL -> decimal(column, spec);
      case FLOAT, DOUBLE -> floating(column, spec);
      case BIT -> {
        if (length == 0) throw DefinitionErrors.INVALID_SIZE.error(column);
        requireWidth(column, length, Long.SIZE);
        yield SqlType.of(TypeKind.BIT, Math.max(length, 1), 0);
      }
      case YEAR -> {
        if (length != -1 && length != 4) throw DefinitionErrors.BAD_YEAR_WIDTH.error();
        yield SqlType.of(TypeKind.YEAR);
      }
      case TIME, DATETIME, TIMESTAMP -> {
        if (length > 6) throw DefinitionErrors.PRECISION_TOO_BIG.error(length, column, 6);
        yield SqlType.of(spec.kind(), 0, (int) Math.max(length, 0));
      }
      case DATE, JSON, NULL -> SqlType.of(spec.kind());
      case ENUM, SET -> labelled(session, column, spec, collation(spec.charset(), inherited));
      case CHAR, VARCHAR, TEXT ->
          string(session, column, spec, collation(spec.charset(), inherited));
      case BINARY, VARBINARY, BLOB ->
          string(session, column, spec, collation(spec.charset().withCharset("binary"), inherited));
    };
  }

  /** A string type of the same family as the kind, text or binary as the collation is. */
  public static SqlType string(TypeKind kind, long length, Collation collation) {
    boolean binary = collation == Collation.BINARY;
    TypeKind settled =
        switch (kind) {
          case CHAR, BINARY -> binary ? TypeKind.BINARY : TypeKind.CHAR;
          case VARCHAR, VARBINARY -> binary ? TypeKind.VARBINARY : TypeKind.VARCHAR;
          default -> binary ? TypeKind.BLOB : TypeKind.TEXT;
        };
    return new SqlType(settled, length, 0, false, false, collation, List.of());
  }

  /** The smallest TEXT or BLOB that holds so many bytes. */
  public static SqlType blob(long bytes, Collation collation) {
    int size = 0;
    while (size < BLOB_SIZES.length - 1 && BLOB_SIZES[size] < bytes) size++;
    return string(TypeKind.TEXT, BLOB_SIZES[size], collation);
  }

  public static boolean isBlob(SqlType type) {
    return type.kind() == TypeKind.TEXT || type.kind() == TypeKind.BLOB;
  }

  public static boolean isString(SqlType type) {
    return type.carrier() == Carrier.TEXT || type.carrier() == Carrier.BYTES;
  }

  public static boolean isVarying(SqlType type) {
    return type.kind() == TypeKind.VARCHAR || type.kind() == TypeKind.VARBINARY;
  }

  /** Whether values of the type have a character set. */
  public static boolean isTextual(SqlType type) {
    return type.carrier() == Carrier.TEXT || !type.labels().isEmpty();
  }

  private static SqlType string(
      Session session, String column, TypeSpec spec, Collation collation) {
    TypeKind kind = spec.kind();
    int width = collation.maxBytesPerCharacter();
    if (kind == TypeKind.CHAR || kind == TypeKind.BINARY) {
      if (spec.length() > WIDEST) throw DefinitionErrors.COLUMN_TOO_LONG.error(column, WIDEST);
      return string(kind, spec.length() < 0 ? 1 : spec.length(), collation);
    }
    requireWidth(column, spec.length(), BLOB_SIZES[3]);
    if (kind == TypeKind.TEXT || kind == TypeKind.BLOB)
      return blob(
          spec.length() <= 0 ? BLOB_SIZES[1] : spec.length() * (spec.sized() ? width : 1),
          collation);
    return varying(session, column, spec.length(), collation);
  }

  /** A VARCHAR or VARBINARY, which outside strict mode becomes a TEXT or BLOB if it is too long. */
  public static SqlType varying(Session session, String column, long length, Collation collation) {
    int width = collation.maxBytesPerCharacter();
    if (length * width <= MOST_VARCHAR_BYTES) return string(TypeKind.VARCHAR, length, collation);
    if (session.sqlModes().isStrict())
      throw DefinitionErrors.COLUMN_TOO_LONG.error(column, MOST_VARCHAR_BYTES / width);
    boolean binary = collation == Collation.BINARY;
    session.note(
        DefinitionErrors.TYPE_CONVERTED,
        column,
        binary ? "VARBINARY" : "VARCHAR",
        binary ? "BLOB" : "TEXT");
    return blob(length * width, collation);
  }

  private static SqlType decimal(String column, TypeSpec spec) {
    int scale = Math.max(spec.scale(), 0);
    long precision = spec.length() <= 0 && scale == 0 ? 10 : spec.length();
    if (scale > 30) throw DefinitionErrors.SCALE_TOO_BIG.error(scale, column, 30);
    if (precision > 65) throw DefinitionErrors.PRECISION_TOO_BIG.error(precision, column, 65);
    if (precision < scale) throw DefinitionErrors.SCALE_OVER_PRECISION.error(column);
    return number(spec, TypeKind.DECIMAL, precision, scale);
  }

  /** FLOAT(p) counts bits, and FLOAT(m,d) digits. */
  private static SqlType floating(String column, TypeSpec spec) {
    if (spec.scale() < 0) {
      if (spec.length() > 53) throw DefinitionErrors.BAD_COLUMN_SPECIFIER.error(column);
      return number(spec, spec.length() > 24 ? TypeKind.DOUBLE : spec.kind(), 0, SqlType.FLOATING);
    }
    if (spec.scale() > 30) throw DefinitionErrors.SCALE_TOO_BIG.error(spec.scale(), column, 30);
    if (spec.length() < spec.scale()) throw DefinitionErrors.SCALE_OVER_PRECISION.error(column);
    requireWidth(column, spec.length() == 0 ? Long.MAX_VALUE : spec.length(), WIDEST);
    return number(spec, spec.kind(), spec.length(), spec.scale());
  }

  private static SqlType number(TypeSpec spec, TypeKind kind, long length, int scale) {
    return new SqlType(
        kind, length, scale, spec.unsigned(), spec.zerofill(), Collation.BINARY, List.of());
  }

  private static int digits(TypeKind integer) {
    return Long.toUnsignedString(-1L >>> (Long.SIZE - integer.integerBits())).length();
  }

  private static SqlType labelled(
      Session session, String column, TypeSpec spec, Collation collation) {
    boolean set = spec.kind() == TypeKind.SET;
    List<String> labels = new ArrayList<>();
    Map<String, String> byKey = new HashMap<>();
    for (String written : spec.labels()) {
      String label =
          collation == Collation.BINARY ? written : Collation.withoutTrailingSpaces(written);
      if (label.codePointCount(0, label.length()) > WIDEST)
        throw DefinitionErrors.LABEL_TOO_LONG.error(column);
      if (set && label.indexOf(',') >= 0) throw DefinitionErrors.ILLEGAL_LABEL.error(label);
      String earlier =
          byKey.putIfAbsent(collation == Collation.BINARY ? label : collation.key(label), label);
      if (earlier != null) {
        if (session.sqlModes().isStrict())
          throw DefinitionErrors.DUPLICATE_LABEL.error(column, earlier, spec.kind());
        session.note(DefinitionErrors.DUPLICATE_LABEL, column, earlier, spec.kind());
      }
      labels.add(label);
    }
    if (set && labels.size() > Long.SIZE) throw DefinitionErrors.SET_TOO_BIG.error(column);
    return labelled(spec.kind(), labels, collation);
  }

  /** The length of an ENUM or SET is that of its longest value. */
  private static SqlType labelled(TypeKind kind, List<String> labels, Collation collation) {
    long length = kind == TypeKind.SET ? labels.size() - 1 : 0;
    for (String label : labels) {
      int characters = label.codePointCount(0, label.length());
      length = kind == TypeKind.SET ? length + characters : Math.max(length, characters);
    }
    return new SqlType(kind, length, 0, false, false, collation, List.copyOf(labels));
  }

  private static void requireWidth(String column, long width, long most) {
    if (width > most) throw DefinitionErrors.WIDTH_TOO_BIG.error(column, most);
  }
}
