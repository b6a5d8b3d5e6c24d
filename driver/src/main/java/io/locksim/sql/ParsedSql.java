package io.locksim.sql;

import io.locksim.engine.error.SyntaxErrors;
import io.locksim.engine.model.Command;
import io.locksim.engine.session.Request;
import io.locksim.engine.value.SqlType;
import io.locksim.engine.value.TypedValue;
import io.locksim.engine.value.Values;
import io.locksim.sql.token.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement's text and its model. Immutable. */
public final class ParsedSql implements Request.Text {
  private final String sql;
  private final Command command;

  /**
   * For each parameter of the model, where its {@code ?} is in the text, or -1 if it was a literal.
   */
  private final int[] markPositions;

  private final @Nullable Object[] liftedValues;
  private final SqlType[] liftedTypes;
  private final int markCount;

  ParsedSql(String sql, Command command, List<Token> parameters) {
    this.sql = sql;
    this.command = command;
    markPositions = new int[parameters.size()];
    liftedValues = new Object[parameters.size()];
    liftedTypes = new SqlType[parameters.size()];
    int marks = 0;
    for (int i = 0; i < markPositions.length; i++) {
      Token token = parameters.get(i);
      boolean mark = token.kind() == Token.Kind.PARAMETER;
      TypedValue literal = mark ? TypedValue.NULL : token.literal();
      markPositions[i] = mark ? token.start() : -1;
      liftedValues[i] = literal.value();
      liftedTypes[i] = literal.type();
      if (mark) marks++;
    }
    markCount = marks;
  }

  public String sql() {
    return sql;
  }

  public Command command() {
    return command;
  }

  /** The number of {@code ?} marks. */
  public int parameterCount() {
    return markCount;
  }

  /** The request for a statement without marks. */
  public Request request() {
    if (markCount > 0) throw SyntaxErrors.PARSE.error("?", 1);
    return new Request(command, this, liftedValues, liftedTypes);
  }

  /** The request with a value for each mark. The arrays are copied. */
  public Request request(@Nullable Object[] values, SqlType[] types) {
    @Nullable Object[] allValues = liftedValues.clone();
    SqlType[] allTypes = liftedTypes.clone();
    for (int i = 0, mark = 0; i < allValues.length; i++) {
      if (markPositions[i] < 0) continue;
      allValues[i] = values[mark];
      allTypes[i] = types[mark++];
    }
    return new Request(command, this, allValues, allTypes);
  }

  @Override
  public String render(Request request) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int i = 0; i < markPositions.length; i++) {
      if (markPositions[i] < 0) continue;
      text.append(sql, from, markPositions[i])
          .append(Values.literal(request.values()[i], request.types()[i]));
      from = markPositions[i] + 1;
    }
    return text.append(sql, from, sql.length()).toString();
  }
}
