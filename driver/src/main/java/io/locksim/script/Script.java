package io.locksim.script;

import io.locksim.engine.Client;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.FrontEnd;
import io.locksim.sql.token.Lexer;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** A file of SQL statements. Immutable. */
public final class Script {
  private static final String CLASS_PATH = "classpath:";
  private static final int LONGEST_EXCERPT = 200;

  private final String name;
  private final String text;

  private Script(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /**
   * Reads a file by its path, or a resource by {@code classpath:} and its name.
   *
   * @throws SqlError if it cannot be read, or is not text
   */
  public static Script load(String location) {
    try {
      return of(
          location,
          location.startsWith(CLASS_PATH)
              ? resource(location)
              : Files.readAllBytes(Path.of(location)));
    } catch (NoSuchFileException missing) {
      throw ScriptErrors.UNREADABLE.error(
          location, "there is no file " + Path.of(location).toAbsolutePath());
    } catch (AccessDeniedException denied) {
      throw ScriptErrors.UNREADABLE.error(location, "permission denied");
    } catch (IOException | InvalidPathException failure) {
      throw new SqlError(
          ScriptErrors.UNREADABLE,
          ScriptErrors.UNREADABLE.message(location, failure.getMessage()),
          failure);
    }
  }

  /**
   * A script from the bytes of its file.
   *
   * @param name what errors call it
   */
  public static Script of(String name, byte[] bytes) {
    return new Script(
        name,
        TextFiles.requireValid(
            name, withBinaryStringsInHex(TextFiles.decodeKeepingStrayBytes(name, bytes))));
  }

  /**
   * Runs the statements in turn, up to the first that fails.
   *
   * @throws SqlError that statement's, with the file, the line and the statement in its message
   */
  public void run(Client client) {
    StatementSplitter statements = statements();
    while (true) {
      SqlModes modes = client.session().sqlModes();
      StatementSplitter.Piece statement = statements.next(modes);
      if (statement == null) return;
      try {
        // Between two delimiters of another kind, there may be several statements.
        for (String sql :
            statement.semicolons()
                ? FrontEnd.INSTANCE.split(statement.sql(), modes)
                : List.of(statement.sql()))
          client.execute(
              FrontEnd.INSTANCE.parseLifting(sql, client.session().sqlModes()).request(), 0);
      } catch (SqlError error) {
        throw new SqlError(
            error.code(),
            name
                + ", line "
                + statement.line()
                + ": "
                + error.getMessage()
                + "\nin: "
                + excerpt(statement.sql()),
            error);
      }
    }
  }

  /** For a caller that runs the statements in a way of its own. */
  public StatementSplitter statements() {
    return new StatementSplitter(name, text);
  }

  private static byte[] resource(String location) throws IOException {
    String resource =
        location.substring(
            CLASS_PATH.length() + (location.startsWith("/", CLASS_PATH.length()) ? 1 : 0));
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader =
        context != null && context.getResource(resource) != null
            ? context
            : Script.class.getClassLoader();
    try (InputStream in = loader.getResourceAsStream(resource)) {
      if (in == null) throw ScriptErrors.UNREADABLE.error(location, "it is not on the class path");
      return in.readAllBytes();
    }
  }

  /** mysqldump writes a BLOB's bytes as they are, so they alone need not be text. */
  private static String withBinaryStringsInHex(String text) {
    if (!text.contains("_binary")) return text;
    StringBuilder result = new StringBuilder(text.length());
    Lexer lexer = new Lexer(text, SqlModes.NONE);
    int copied = 0;
    boolean introduced = false;
    for (Token.Kind kind = lexer.next(); kind != Token.Kind.END; kind = lexer.next()) {
      if (introduced && kind == Token.Kind.STRING) {
        String value = Tokenizer.string(text, lexer.start(), lexer.end(), SqlModes.NONE);
        if (TextFiles.hasStrayByte(value)) {
          result
              .append(text, copied, lexer.start())
              .append(" x'")
              .append(HexFormat.of().formatHex(TextFiles.originalBytes(value)))
              .append('\'');
          // What follows stays on its line.
          for (int i = lexer.start(); i < lexer.end(); i++) {
            if (text.charAt(i) == '\n') result.append('\n');
          }
          copied = lexer.end();
        }
      }
      introduced =
          kind == Token.Kind.WORD
              && lexer.end() - lexer.start() == "_binary".length()
              && text.startsWith("_binary", lexer.start());
    }
    return result.append(text, copied, text.length()).toString();
  }

  private static String excerpt(String sql) {
    return sql.length() <= LONGEST_EXCERPT ? sql : sql.substring(0, LONGEST_EXCERPT) + " ...";
  }
}
