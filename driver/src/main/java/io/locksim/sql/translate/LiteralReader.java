package io.locksim.sql.translate;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.value.Collation;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TemporalText;
import io.locksim.engine.value.TypeKind;
import io.locksim.engine.value.TypedValue;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads literals. */
final class LiteralReader {
  static final Expr.Literal NULL = new Expr.Literal(null, SqlType.NULL);

  private final Translator translator;
  private final Tokens tokens;

  LiteralReader(Translator translator) {
    this.translator = translator;
    tokens = translator.tokens;
  }

  static Expr.Literal of(TypedValue value) {
    return new Expr.Literal(value.value(), value.type());
  }

  static Expr.Literal text(String text) {
    return text(text, Collation.DEFAULT);
  }

  /** Reads a literal or a {@code ?}, if one comes next. */
  @Nullable Expr read() {
    return switch (tokens.peek().kind()) {
      case NUMBER -> translator.parameters.literal();
      case STRING ->
          tokens.peek(1).kind() == Token.Kind.STRING
              ? text(adjacentStrings())
              : translator.parameters.literal();
      case HEX -> hex();
      case PARAMETER -> translator.parameters.mark();
      case WORD -> startingWithWord();
      default -> null;
    };
  }

  private Expr hex() {
    String written = tokens.source(tokens.position(), tokens.position() + 1);
    return new Expr.HexLiteral(
        tokens.next().text(),
        written.startsWith("0b") || written.regionMatches(true, 0, "b'", 0, 2));
  }

  Expr temporal(TypeKind kind) {
    return of(
        TemporalText.literal(kind, tokens.expect(Token.Kind.STRING).text(), translator.modes()));
  }

  private @Nullable Expr startingWithWord() {
    if (tokens.accept("NULL")) return NULL;
    if (tokens.at("TRUE") || tokens.at("FALSE"))
      return new Expr.Literal(tokens.next().is("TRUE") ? 1L : 0L, SqlType.BOOLEAN);
    if (tokens.peek().isIntroducer()) return introduced();
    Token.Kind following = tokens.peek(1).kind();
    if (following != Token.Kind.STRING && following != Token.Kind.PARAMETER) return null;
    TypeKind kind =
        tokens.accept("DATE")
            ? TypeKind.DATE
            : tokens.accept("TIME")
                ? TypeKind.TIME
                : tokens.accept("TIMESTAMP") ? TypeKind.DATETIME : null;
    if (kind == null) return null;
    if (following == Token.Kind.STRING) return temporal(kind);
    // Connector/J puts a mark's value in the text, so a mark may stand where only a literal can.
    Expr mark = translator.parameters.mark();
    return kind == TypeKind.DATE
        ? new Expr.Cast(mark, SqlType.DATE)
        : kind == TypeKind.TIME
            ? new Expr.Call("TIME", List.of(mark))
            : new Expr.Call("TIMESTAMP", List.of(mark));
  }

  /**
   * An introducer says how to read the bytes of the statement, which are UTF-8; it converts
   * nothing.
   */
  private Expr introduced() {
    Collation collation =
        Collation.ofCharset(tokens.next().text().substring(1).toLowerCase(Locale.ROOT));
    if (tokens.peek().kind() == Token.Kind.PARAMETER) {
      Expr bytes =
          new Expr.Cast(translator.parameters.mark(), CastTypes.string(-1, Collation.BINARY));
      return collation == Collation.BINARY
          ? bytes
          : new Expr.Cast(bytes, CastTypes.string(-1, collation));
    }
    byte[] bytes =
        tokens.peek().kind() == Token.Kind.HEX
            ? HexFormat.of().parseHex(tokens.next().text())
            : adjacentStrings().getBytes(StandardCharsets.UTF_8);
    if (collation == Collation.BINARY)
      return new Expr.Literal(bytes, CastTypes.string(bytes.length, collation));
    int malformed =
        collation.charset().isUnicode() ? collation.charset().firstMalformed(bytes, 0) : -1;
    if (malformed >= 0)
      throw SyntaxErrors.INVALID_STRING.error(
          collation.charsetName(),
          HexFormat.of()
              .withUpperCase()
              .formatHex(bytes, malformed, Math.min(bytes.length, malformed + 3)));
    return text(collation.decode(bytes), collation);
  }

  private String adjacentStrings() {
    StringBuilder text = new StringBuilder(tokens.expect(Token.Kind.STRING).text());
    while (tokens.peek().kind() == Token.Kind.STRING) text.append(tokens.next().text());
    return text.toString();
  }

  private static Expr.Literal text(String text, Collation collation) {
    return new Expr.Literal(
        text, SqlType.varchar(text.codePointCount(0, text.length()), collation));
  }
}
