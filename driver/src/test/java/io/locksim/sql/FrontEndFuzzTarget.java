package io.locksim.sql;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.Command;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.script.Script;
import io.locksim.script.StatementSplitter;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/**
 * A target for Jazzer, which {@link MutationTest} also runs. It throws if the front end misbehaves.
 */
public final class FrontEndFuzzTarget {
  private static final SqlModes OTHER_LEXIS =
      SqlModes.NONE.with(
          SqlMode.ANSI_QUOTES,
          SqlMode.NO_BACKSLASH_ESCAPES,
          SqlMode.PIPES_AS_CONCAT,
          SqlMode.HIGH_NOT_PRECEDENCE,
          SqlMode.IGNORE_SPACE);

  /** JSqlParser must parse every skeleton that a rewriter writes. */
  private static final String UNPARSED_SKELETON =
      "This version of locksim doesn't yet support 'the form ";

  private FrontEndFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(
        new String(input, StandardCharsets.UTF_8),
        input.length % 4 == 0 ? OTHER_LEXIS : SqlModes.DEFAULT);
    try {
      StatementSplitter statements = Script.of("fuzz.sql", input).statements();
      for (int pieces = 0; statements.next(SqlModes.DEFAULT) != null; pieces++) {
        if (pieces > input.length) throw new AssertionError("the script never ends");
      }
    } catch (SqlError error) {
      if (!error.getMessage().startsWith("fuzz.sql, line ")) throw error;
    }
  }

  /** Any text gives a command or a SqlError, the same with the cache as without it. */
  static void check(String sql, SqlModes modes) {
    String fresh = outcome(() -> FrontEnd.INSTANCE.parse(sql, modes));
    String cached = outcome(() -> FrontEnd.INSTANCE.parseLifting(sql, modes).command());
    if (!fresh.equals(cached))
      throw new AssertionError(sql + ": " + fresh + ", but through the cache: " + cached);
    if (fresh.startsWith(UNPARSED_SKELETON)) throw new AssertionError(sql + ": " + fresh);
  }

  private static String outcome(Supplier<Command> parse) {
    try {
      return parse.get().getClass().getName();
    } catch (SqlError error) {
      return error.getMessage();
    }
  }
}
