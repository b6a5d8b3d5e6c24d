package io.locksim.script;

import io.locksim.engine.Client;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.value.SqlModes;
import io.locksim.sql.FrontEnd;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;

/** A file of SQL statements. Immutable. */
public final class Script {
  private static final String CLASS_PATH = "classpath:";
  private static final int LONGEST_EXCERPT = 200;
  private static final int INCORRECT_STRING = 1366;

  private final String name;
  private final String text;

  /** See {@link RawStrings}. */
  private final NavigableSet<Integer> unmarkedLines;

  private Script(String name, String text, NavigableSet<Integer> unmarkedLines) {
    this.unmarkedLines = unmarkedLines;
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
    RawStrings raw = RawStrings.inHex(TextFiles.decodeKeepingStrayBytes(name, bytes));
    return new Script(name, TextFiles.requireValid(name, raw.text()), raw.unmarkedLines());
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
      requireBytesKept(statement, client);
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

  /** Bytes that were let through for a binary column must not be cut to fit a text column. */
  private void requireBytesKept(StatementSplitter.Piece statement, Client client) {
    Integer line = unmarkedLines.ceiling(statement.line());
    if (line == null || line >= statement.line() + statement.sql().lines().count()) return;
    if (client.session().diagnostics().warnings().stream()
        .anyMatch(warning -> warning.code().number() == INCORRECT_STRING))
      throw ScriptErrors.NOT_TEXT.error(
          name, line, "a string for a text column is not valid UTF-8");
  }

  private static String excerpt(String sql) {
    return sql.length() <= LONGEST_EXCERPT ? sql : sql.substring(0, LONGEST_EXCERPT) + " ...";
  }
}
