package io.locksim.sql.read;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.AlterErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.CharsetSpec;
import io.locksim.engine.model.TableOptions;
import io.locksim.engine.value.Collation;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokens;
import io.locksim.sql.translate.TypeReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the options of a table or a database. For one thread, and one use. */
final class DdlOptionReader {
  private final Tokens tokens;
  private final Map<String, String> others = new LinkedHashMap<>();
  private @Nullable String engine;
  private @Nullable Long autoIncrement;
  private CharsetSpec charset = CharsetSpec.NONE;

  DdlOptionReader(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The constant that the next word names. */
  static <E extends Enum<E>> E oneOf(Tokens tokens, E[] constants) {
    for (E constant : constants) {
      if (tokens.accept(constant.name())) return constant;
    }
    throw tokens.syntaxError();
  }

  CharsetSpec databaseOptions() {
    while (!tokens.atEnd()) {
      if (acceptCharset()) continue;
      if (tokens.accept("READ", "ONLY")) {
        tokens.accept("=");
        if (!tokens.accept("DEFAULT") && tokens.wholeNumber() != 0)
          throw SqlError.unsupported("read-only databases");
      } else {
        tokens.accept("DEFAULT");
        tokens.expect("ENCRYPTION");
        tokens.accept("=");
        requireNoEncryption();
      }
    }
    return charset;
  }

  TableOptions tableOptions() {
    return new TableOptions(engine, charset, autoIncrement, others);
  }

  /** Reads one option, if one comes next. */
  boolean acceptTableOption() {
    if (tokens.atEnd()) return false;
    if (acceptCharset()) return true;
    String name = tokens.peek().upper();
    switch (name) {
      case "ENGINE" -> engine = value().nameOrString();
      case "AUTO_INCREMENT" -> autoIncrement = unsignedNumber(value());
      case "COMMENT", "COMPRESSION", "CONNECTION" ->
          others.put(name, value().expect(Token.Kind.STRING).text());
      case "PASSWORD" -> value().expect(Token.Kind.STRING);
      case "AVG_ROW_LENGTH",
          "MAX_ROWS",
          "MIN_ROWS",
          "CHECKSUM",
          "DELAY_KEY_WRITE",
          "KEY_BLOCK_SIZE" -> {
        long number = unsignedNumber(value());
        others.put(name, number == 0 ? "DEFAULT" : Long.toUnsignedString(number));
      }
      case "PACK_KEYS", "STATS_AUTO_RECALC", "STATS_PERSISTENT" ->
          others.put(name, value().accept("DEFAULT") ? "DEFAULT" : zeroOrOne());
      case "STATS_SAMPLE_PAGES" ->
          others.put(
              name, value().accept("DEFAULT") ? "DEFAULT" : Long.toString(tokens.wholeNumber()));
      case "ROW_FORMAT" ->
          others.put(
              name,
              word(value(), "DEFAULT", "DYNAMIC", "FIXED", "COMPRESSED", "REDUNDANT", "COMPACT"));
      case "INSERT_METHOD" -> word(value(), "NO", "FIRST", "LAST");
      case "STORAGE" -> word(value(), "DISK", "MEMORY");
      case "ENCRYPTION" -> {
        value();
        requireNoEncryption();
      }
      case "TABLESPACE" -> {
        String space = value().name();
        if (!space.equals("innodb_system") && !space.equals("innodb_file_per_table"))
          throw SqlError.unsupported("tablespaces");
      }
      case "PARTITION" -> throw SqlError.unsupported("partitions");
      case "UNION" -> throw SqlError.unsupported("MERGE tables");
      case "AUTOEXTEND_SIZE",
          "ENGINE_ATTRIBUTE",
          "SECONDARY_ENGINE",
          "SECONDARY_ENGINE_ATTRIBUTE" ->
          throw SqlError.unsupported(name);
      default -> {
        if (tokens.peek(1).is("DIRECTORY")) throw SqlError.unsupported(name + " DIRECTORY");
        return false;
      }
    }
    return true;
  }

  /** Passes an option's name and its equals sign. */
  private Tokens value() {
    tokens.next();
    tokens.accept("=");
    return tokens;
  }

  private boolean acceptCharset() {
    int start = tokens.position();
    tokens.accept("DEFAULT");
    if (TypeReader.acceptCharsetKeyword(tokens)) {
      tokens.accept("=");
      String name = TypeReader.charsetName(tokens);
      if (charset.charset() != null) requireSameCharset(charset.charset(), name);
      charset = charset.withCharset(name);
    } else if (tokens.accept("COLLATE")) {
      tokens.accept("=");
      charset = charset.withCollation(TypeReader.charsetName(tokens));
    } else {
      tokens.moveTo(start);
      return false;
    }
    return true;
  }

  private String zeroOrOne() {
    Token token = tokens.peek();
    long number = tokens.wholeNumber();
    if (number > 1) throw tokens.syntaxError(token);
    return Long.toString(number);
  }

  private static void requireSameCharset(String first, String second) {
    String one = Collation.ofCharset(first).charsetName();
    String other = Collation.ofCharset(second).charsetName();
    if (!one.equals(other)) throw AlterErrors.TWO_CHARSETS.error(one, other);
  }

  private void requireNoEncryption() {
    if (!tokens.expect(Token.Kind.STRING).text().equalsIgnoreCase("N"))
      throw SqlError.unsupported("encryption");
  }

  private static long unsignedNumber(Tokens tokens) {
    return ((Number) requireNonNull(tokens.expect(Token.Kind.NUMBER).literal().value()))
        .longValue();
  }

  /** The next word, which must be one of these. */
  static String word(Tokens tokens, String... allowed) {
    for (String word : allowed) {
      if (tokens.accept(word)) return word;
    }
    throw tokens.syntaxError();
  }
}
