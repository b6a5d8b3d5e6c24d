package io.locksim.jdbc.internal;

import io.locksim.engine.model.Dml;
import io.locksim.engine.session.Request;
import io.locksim.engine.value.SqlModes;
import io.locksim.engine.value.SqlType;
import io.locksim.sql.FrontEnd;
import io.locksim.sql.ParsedSql;
import io.locksim.sql.token.Token;
import io.locksim.sql.token.Tokenizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins a batch of inserts into one statement, as {@code rewriteBatchedStatements} asks. That is no
 * faster here, but it changes what is atomic and what is locked.
 */
final class InsertRewrite {
  private InsertRewrite() {}

  /** The joined request, or null if the statement is not an INSERT with all its marks in VALUES. */
  static @Nullable Request join(ParsedSql insert, List<Request> batch, SqlModes modes) {
    String sql = insert.sql();
    if (!(insert.command() instanceof Dml.Insert model) || model.query() != null) return null;
    List<Token> tokens = Tokenizer.tokenize(sql, modes);
    int start = -1;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("LAST_INSERT_ID") || (start < 0 && token.is("SET"))) return null;
      if (start < 0 && (token.is("VALUES") || token.is("VALUE")) && tokens.get(i + 1).is("("))
        start = tokens.get(i + 1).start();
    }
    int end = start;
    for (int row = 0; row < model.rows().size() && end > 0; row++)
      end = SqlText.closing(sql, sql.indexOf('(', end), ')', modes) + 1;
    int marks = insert.parameterCount();
    if (end <= 0 || SqlText.countMarks(sql.substring(start, end), modes) != marks) return null;

    @Nullable Object[] values = new Object[marks * batch.size()];
    SqlType[] types = new SqlType[values.length];
    for (int i = 0; i < batch.size(); i++) {
      // A request's values start with those of the marks.
      System.arraycopy(batch.get(i).values(), 0, values, i * marks, marks);
      System.arraycopy(batch.get(i).types(), 0, types, i * marks, marks);
    }
    String joined =
        sql.substring(0, end)
            + ("," + sql.substring(start, end)).repeat(batch.size() - 1)
            + sql.substring(end);
    return FrontEnd.INSTANCE.prepare(joined, modes).request(values, types);
  }
}
