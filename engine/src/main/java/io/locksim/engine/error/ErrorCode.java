package io.locksim.engine.error;

import org.jspecify.annotations.Nullable;

/** One entry of the catalogue. Each {@code %s} in the text stands for an argument. */
public record ErrorCode(int number, String sqlState, String text) {
  public SqlError error(@Nullable Object... arguments) {
    return new SqlError(this, message(arguments));
  }

  public String message(@Nullable Object... arguments) {
    StringBuilder message = new StringBuilder();
    int from = 0;
    for (Object argument : arguments) {
      int at = text.indexOf("%s", from);
      assert at >= 0 : "too many arguments for " + text;
      message.append(text, from, at).append(argument);
      from = at + 2;
    }
    assert text.indexOf("%s", from) < 0 : "too few arguments for " + text;
    return message.append(text, from, text.length()).toString();
  }
}
