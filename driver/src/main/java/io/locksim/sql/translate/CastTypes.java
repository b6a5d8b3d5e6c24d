package io.locksim.sql.translate;

import io.locksim.engine.bind.ColumnTypes;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypeKind;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads the type of a CAST or a CONVERT. The binder checks its limits. */
final class CastTypes {
  private static final int FLOAT_BITS = 24;
  private static final int DOUBLE_BITS = 53;

  private final Tokens tokens;
  private final SqlModes modes;

  CastTypes(Tokens tokens, SqlModes modes) {
    this.tokens = tokens;
    this.modes = modes;
  }

  /** VARCHAR or VARBINARY. A length of -1 means that of the operand. */
  static SqlType string(long length, Collation collation) {
    return collation == Collation.BINARY
        ? SqlType.of(TypeKind.VARBINARY, length, 0)
        : SqlType.varchar(length, collation);
  }

  SqlType read() {
    Token word = tokens.next();
    return switch (word.upper()) {
      case "SIGNED", "UNSIGNED" -> {
        if (!tokens.accept("INTEGER")) tokens.accept("INT");
        yield word.is("SIGNED") ? SqlType.BIGINT : SqlType.UNSIGNED_BIGINT;
      }
      case "BINARY" -> string(size(-1), Collation.BINARY);
      case "CHAR", "CHARACTER" -> {
        long length = size(-1);
        Collation collation = characterSet();
        yield collation == null ? SqlType.of(TypeKind.CHAR, length, 0) : string(length, collation);
      }
      case "NCHAR" -> string(size(-1), Collation.ofCharset("utf8mb3"));
      case "NATIONAL" -> {
        tokens.expectOneOf("CHAR", "CHARACTER");
        yield string(size(-1), Collation.ofCharset("utf8mb3"));
      }
      case "DECIMAL", "DEC" -> decimal();
      case "DOUBLE" -> {
        tokens.accept("PRECISION");
        yield SqlType.DOUBLE;
      }
      case "FLOAT8" -> SqlType.DOUBLE;
      case "REAL" -> floating(modes.has(SqlMode.REAL_AS_FLOAT) ? FLOAT_BITS : DOUBLE_BITS);
      case "FLOAT", "FLOAT4" -> floating(size(FLOAT_BITS));
      case "DATE" -> SqlType.DATE;
      case "TIME" -> SqlType.of(TypeKind.TIME, 0, asInt(size(0)));
      case "DATETIME" -> SqlType.of(TypeKind.DATETIME, 0, asInt(size(0)));
      case "YEAR" -> SqlType.of(TypeKind.YEAR);
      case "JSON" -> SqlType.JSON;
      case "POINT",
          "LINESTRING",
          "POLYGON",
          "MULTIPOINT",
          "MULTILINESTRING",
          "MULTIPOLYGON",
          "GEOMETRYCOLLECTION",
          "GEOMCOLLECTION" ->
          throw SqlError.unsupported("spatial types");
      default -> throw tokens.syntaxError(word);
    };
  }

  /** Null if nothing is said of it. */
  private @Nullable Collation characterSet() {
    CharsetSpec spec = TypeReader.characterSet(tokens);
    return spec.isEmpty() ? null : ColumnTypes.collation(spec, Collation.DEFAULT);
  }

  private SqlType decimal() {
    if (!tokens.accept("(")) return SqlType.decimal(10, 0);
    int precision = asInt(tokens.wholeNumber());
    int scale = tokens.accept(",") ? asInt(tokens.wholeNumber()) : 0;
    tokens.expect(")");
    return SqlType.decimal(precision == 0 && scale == 0 ? 10 : precision, scale);
  }

  private static SqlType floating(long bits) {
    if (bits > DOUBLE_BITS) throw SyntaxErrors.TOO_BIG_PRECISION.error(bits, "CAST", DOUBLE_BITS);
    return bits > FLOAT_BITS ? SqlType.DOUBLE : SqlType.of(TypeKind.FLOAT, 0, SqlType.FLOATING);
  }

  private long size(long unstated) {
    if (!tokens.accept("(")) return unstated;
    long size = tokens.wholeNumber();
    tokens.expect(")");
    return size;
  }

  private static int asInt(long size) {
    return (int) Math.min(size, Integer.MAX_VALUE);
  }
}
