package io.locksim.sql;

import io.locksim.engine.error.SqlError;
import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.model.Unparsed;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Warning;
import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.Values;
import io.locksim.sql.token.Lexer;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement's text and its model. Immutable. */
public final class ParsedSql implements Request.Text {

  private static final Command PUT_OFF =
      new Unparsed(SyntaxErrors.PARSE, SyntaxErrors.PARSE.message("?", 1));

  private final String sql;
  private final SqlModes modes;
  private final Command command;
  private final int markCount;
  private final List<Warning> warnings;

  /** An empty place for each mark, then the literals that were lifted out. */
  private final @Nullable Object[] values;

  private final SqlType[] types;

  /** The types of the last request, which the next most often shares. Any thread may replace it. */
  private volatile SqlType[] lastTypes;

  ParsedSql(
      String sql,
      SqlModes modes,
      Command command,
      int markCount,
      @Nullable Object[] values,
      SqlType[] types,
      List<Warning> warnings) {
    this.sql = sql;
    this.warnings = warnings;
    this.modes = modes;
    this.command = command;
    this.markCount = markCount;
    this.values = values;
    this.types = types;
    lastTypes = types;
  }

  /** A text that is parsed only once its marks have values. */
  static ParsedSql putOff(String sql, SqlModes modes, int markCount) {
    return new ParsedSql(
        sql, modes, PUT_OFF, markCount, new Object[markCount], new SqlType[markCount], List.of());
  }

  public String sql() {
    return sql;
  }

  @Override
  public int length() {
    return sql.length();
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  public Command command() {
    return command;
  }

  /** The number of {@code ?} marks. */
  public int parameterCount() {
    return markCount;
  }

  /** Whether it was parsed under these modes. */
  public boolean isFor(SqlModes others) {
    return modes.bits() == others.bits();
  }

  /** The request for a statement without marks. */
  public Request request() {
    if (markCount > 0) throw Tokenizer.syntaxError(sql, nextMark(new Lexer(sql, modes)));
    return new Request(command, this, values, types);
  }

  /** The request with a value for each mark. The arrays are copied. */
  public Request request(@Nullable Object[] markValues, SqlType[] markTypes) {
    if (command == PUT_OFF) return parsed(pasted(markValues, markTypes));
    @Nullable Object[] allValues = new Object[values.length];
    SqlType[] allTypes = lastTypes;
    boolean sameTypes = true;
    for (int i = 0; i < allValues.length; i++) {
      allValues[i] = i < markCount ? markValues[i] : values[i];
      sameTypes &= i >= markCount || markTypes[i].equals(allTypes[i]);
    }
    if (!sameTypes) {
      allTypes = types.clone();
      System.arraycopy(markTypes, 0, allTypes, 0, markCount);
      lastTypes = allTypes;
    }
    return new Request(command, this, allValues, allTypes);
  }

  @Override
  public String render(Request request) {
    return markCount == 0 ? sql : pasted(request.values(), request.types());
  }

  private Request parsed(String text) {
    try {
      return FrontEnd.INSTANCE.parseLifting(text, modes).request();
    } catch (SqlError error) {
      return Request.of(new Unparsed(error.code(), error.getMessage()), text);
    }
  }

  private String pasted(@Nullable Object[] markValues, SqlType[] markTypes) {
    Lexer lexer = new Lexer(sql, modes);
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int i = 0; i < markCount; i++) {
      int mark = nextMark(lexer);
      text.append(sql, from, mark).append(literal(markValues[i], markTypes[i]));
      from = mark + 1;
    }
    return text.append(sql, from, sql.length()).toString();
  }

  private String literal(@Nullable Object value, SqlType type) {
    String literal = Values.literal(value, type);
    return modes.has(SqlMode.NO_BACKSLASH_ESCAPES) ? literal.replace("\\\\", "\\") : literal;
  }

  private static int nextMark(Lexer lexer) {
    Token.Kind kind = lexer.next();
    while (kind != Token.Kind.PARAMETER && kind != Token.Kind.END) kind = lexer.next();
    return lexer.start();
  }
}
