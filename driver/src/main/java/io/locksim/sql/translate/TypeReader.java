package io.locksim.sql.translate;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.model.TableElement.TypeSpec;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.TypeKind;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.util.HexFormat;
import java.util.List;

/** Reads a column's type, under any of its names. For one thread, and one use. */
public final class TypeReader {
  private final Tokens tokens;
  private final SqlModes modes;
  private long length = -1;
  private int scale = -1;
  private boolean sized;
  private boolean unsigned;
  private boolean zerofill;
  private boolean national;
  private CharsetSpec charset = CharsetSpec.NONE;
  private List<String> labels = List.of();

  public TypeReader(Tokens tokens, SqlModes modes) {
    this.tokens = tokens;
    this.modes = modes;
  }

  public TypeSpec read() {
    TypeKind kind = kind();
    return new TypeSpec(
        kind, length, scale, sized, unsigned || zerofill, zerofill, national, charset, labels);
  }

  public static boolean acceptCharsetKeyword(Tokens tokens) {
    return tokens.accept("CHARACTER", "SET")
        || tokens.accept("CHARSET")
        || tokens.accept("CHAR", "SET");
  }

  /** The name of a character set or of a collation. */
  public static String charsetName(Tokens tokens) {
    return tokens.accept("BINARY") ? "binary" : tokens.nameOrString();
  }

  /** What may follow a string type, here and in a CAST. */
  static CharsetSpec characterSet(Tokens tokens) {
    boolean binary = tokens.accept("BINARY");
    String name = null;
    if (acceptCharsetKeyword(tokens)) name = charsetName(tokens);
    else if (tokens.accept("ASCII")) name = "latin1";
    else if (tokens.accept("UNICODE")) name = "ucs2";
    else if (!binary && tokens.accept("BYTE")) return CharsetSpec.NONE.withCharset("binary");
    return new CharsetSpec(name, null, binary || tokens.accept("BINARY"));
  }

  private TypeKind kind() {
    String word = tokens.next().upper();
    return switch (word) {
      case "INT", "INTEGER", "INT4" -> number(TypeKind.INT);
      case "BIGINT", "INT8" -> number(TypeKind.BIGINT);
      case "TINYINT", "INT1" -> number(TypeKind.TINYINT);
      case "SMALLINT", "INT2" -> number(TypeKind.SMALLINT);
      case "MEDIUMINT", "MIDDLEINT", "INT3" -> number(TypeKind.MEDIUMINT);
      case "BOOL", "BOOLEAN" -> withLength(TypeKind.TINYINT, 1);
      case "SERIAL" -> {
        unsigned = true;
        yield TypeKind.BIGINT;
      }
      case "DECIMAL", "DEC", "NUMERIC", "FIXED" -> number(TypeKind.DECIMAL);
      case "FLOAT", "FLOAT4" -> number(TypeKind.FLOAT);
      case "DOUBLE", "FLOAT8" -> {
        tokens.accept("PRECISION");
        yield floating(TypeKind.DOUBLE);
      }
      case "REAL" -> floating(modes.has(SqlMode.REAL_AS_FLOAT) ? TypeKind.FLOAT : TypeKind.DOUBLE);
      case "BIT" -> optionalLength(TypeKind.BIT);
      case "YEAR" -> {
        number(TypeKind.YEAR);
        unsigned = false;
        zerofill = false;
        yield TypeKind.YEAR;
      }
      case "DATE" -> TypeKind.DATE;
      case "TIME" -> optionalLength(TypeKind.TIME);
      case "DATETIME" -> optionalLength(TypeKind.DATETIME);
      case "TIMESTAMP" -> optionalLength(TypeKind.TIMESTAMP);
      case "CHAR", "CHARACTER" -> text(characters());
      case "VARCHAR", "VARCHARACTER" -> text(requiredLength(TypeKind.VARCHAR));
      case "NVARCHAR" -> national(requiredLength(TypeKind.VARCHAR));
      case "NCHAR" ->
          national(tokens.accept("VARCHAR") ? requiredLength(TypeKind.VARCHAR) : characters());
      case "NATIONAL" ->
          national(
              tokens.expectOneOf("VARCHAR", "CHAR", "CHARACTER").equals("VARCHAR")
                  ? requiredLength(TypeKind.VARCHAR)
                  : characters());
      case "BINARY" -> optionalLength(TypeKind.BINARY);
      case "VARBINARY" -> requiredLength(TypeKind.VARBINARY);
      case "TEXT" -> text(optionalLength(TypeKind.TEXT));
      case "BLOB" -> optionalLength(TypeKind.BLOB);
      case "TINYTEXT" -> text(withLength(TypeKind.TEXT, 0xFF));
      case "MEDIUMTEXT" -> text(withLength(TypeKind.TEXT, 0xFF_FFFF));
      case "LONGTEXT" -> text(withLength(TypeKind.TEXT, 0xFFFF_FFFFL));
      case "TINYBLOB" -> withLength(TypeKind.BLOB, 0xFF);
      case "MEDIUMBLOB" -> withLength(TypeKind.BLOB, 0xFF_FFFF);
      case "LONGBLOB" -> withLength(TypeKind.BLOB, 0xFFFF_FFFFL);
      case "LONG" -> {
        if (tokens.accept("VARBINARY")) yield withLength(TypeKind.BLOB, 0xFF_FFFF);
        if (!tokens.accept("VARCHAR")) tokens.accept("CHAR", "VARYING");
        yield text(withLength(TypeKind.TEXT, 0xFF_FFFF));
      }
      case "ENUM", "SET" -> {
        labels = tokens.listInParentheses(this::label);
        yield text(word.equals("SET") ? TypeKind.SET : TypeKind.ENUM);
      }
      case "JSON" -> TypeKind.JSON;
      case "GEOMETRY",
          "POINT",
          "LINESTRING",
          "POLYGON",
          "MULTIPOINT",
          "MULTILINESTRING",
          "MULTIPOLYGON",
          "GEOMETRYCOLLECTION",
          "GEOMCOLLECTION" ->
          throw SqlError.unsupported("spatial types");
      default -> {
        tokens.moveTo(tokens.position() - 1);
        throw tokens.syntaxError();
      }
    };
  }

  private String label() {
    if (tokens.peek().kind() != Token.Kind.HEX) return tokens.expect(Token.Kind.STRING).text();
    String digits = tokens.next().text();
    return Collation.DEFAULT.decode(
        HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits));
  }

  private TypeKind characters() {
    return tokens.accept("VARYING")
        ? requiredLength(TypeKind.VARCHAR)
        : optionalLength(TypeKind.CHAR);
  }

  private TypeKind withLength(TypeKind kind, long implied) {
    length = implied;
    return kind;
  }

  private TypeKind optionalLength(TypeKind kind) {
    return tokens.at("(") ? requiredLength(kind) : kind;
  }

  private TypeKind requiredLength(TypeKind kind) {
    tokens.expect("(");
    sized = true;
    length = tokens.wholeNumber();
    if ((kind == TypeKind.DECIMAL || kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE)
        && tokens.accept(",")) scale = (int) Math.min(tokens.wholeNumber(), Integer.MAX_VALUE);
    tokens.expect(")");
    return kind;
  }

  /** DOUBLE and REAL take two numbers or none. */
  private TypeKind floating(TypeKind kind) {
    if (tokens.at("(") && !tokens.peek(2).is(",")) {
      tokens.moveTo(tokens.position() + 2);
      throw tokens.syntaxError();
    }
    return number(kind);
  }

  private TypeKind number(TypeKind kind) {
    optionalLength(kind);
    while (true) {
      if (tokens.accept("UNSIGNED")) unsigned = true;
      else if (tokens.accept("ZEROFILL")) zerofill = true;
      else if (!tokens.accept("SIGNED")) return kind;
    }
  }

  private TypeKind national(TypeKind kind) {
    national = true;
    charset = new CharsetSpec("utf8mb3", null, tokens.accept("BINARY"));
    return kind;
  }

  private TypeKind text(TypeKind kind) {
    charset = characterSet(tokens);
    return kind;
  }
}
