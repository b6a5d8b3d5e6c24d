package io.locksim.script;

import io.locksim.engine.value.SqlModes;
import io.locksim.sql.token.Lexer;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import java.util.HexFormat;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * A script whose strings of raw bytes have been put in hex. A dump has a BLOB's bytes as they are,
 * so they alone need not be text. MySQL 8.0's mysqldump marks them with {@code _binary}; MariaDB's
 * and older ones do not.
 *
 * @param unmarkedLines those with such a string that had no mark, which only a dump may have
 */
record RawStrings(String text, NavigableSet<Integer> unmarkedLines) {
  private static final String MARK = "_binary";

  /** Every dump that defines a table says this, even with {@code --compact}. */
  private static final Pattern DUMP =
      Pattern.compile("^/\\*!\\d{5} SET (NAMES|character_set_client =) ", Pattern.MULTILINE);

  static RawStrings inHex(String text) {
    NavigableSet<Integer> unmarkedLines = new TreeSet<>();
    if (!TextFiles.hasStrayByte(text)) return new RawStrings(text, unmarkedLines);
    boolean dump = DUMP.matcher(text).find();
    StringBuilder result = new StringBuilder(text.length());
    Lexer lexer = new Lexer(text, SqlModes.NONE);
    int copied = 0;
    int line = 1;
    boolean marked = false;
    for (Token.Kind kind = lexer.next(); kind != Token.Kind.END; kind = lexer.next()) {
      boolean inRow =
          dump && lexer.start() > 0 && "(,".indexOf(text.charAt(lexer.start() - 1)) >= 0;
      String value =
          kind == Token.Kind.STRING && (marked || inRow)
              ? Tokenizer.string(text, lexer.start(), lexer.end(), SqlModes.NONE)
              : "";
      if (TextFiles.hasStrayByte(value)) {
        line += lineFeeds(text, copied, lexer.start());
        if (!marked) unmarkedLines.add(line);
        // What follows stays on its line.
        int inside = lineFeeds(text, lexer.start(), lexer.end());
        result
            .append(text, copied, lexer.start())
            .append(" x'")
            .append(HexFormat.of().formatHex(TextFiles.originalBytes(value)))
            .append('\'')
            .append("\n".repeat(inside));
        line += inside;
        copied = lexer.end();
      }
      marked =
          kind == Token.Kind.WORD
              && lexer.end() - lexer.start() == MARK.length()
              && text.startsWith(MARK, lexer.start());
    }
    return new RawStrings(result.append(text, copied, text.length()).toString(), unmarkedLines);
  }

  private static int lineFeeds(String text, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (text.charAt(i) == '\n') count++;
    }
    return count;
  }
}
