package io.locksim.engine.session;

import io.locksim.engine.lock.Origin;
import io.locksim.engine.model.Command;
import io.locksim.engine.value.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement to run, with the values of its parameters. Nobody writes to the arrays afterwards.
 * Plans are cached by the identity of the command.
 */
public final class Request implements Origin {
  private static final Object[] NO_VALUES = {};
  private static final SqlType[] NO_TYPES = {};

  /** Gives a statement's text with its values in place. It is asked only by diagnostics. */
  public interface Text {
    String render(Request request);

    /** Of the text as it was given, if that is known. */
    default int length() {
      return 0;
    }

    /** What the parser had to say of the text. */
    default List<Warning> warnings() {
      return List.of();
    }
  }

  private final Command command;
  private final Text text;
  private final @Nullable Object[] values;
  private final SqlType[] types;

  public Request(Command command, Text text, @Nullable Object[] values, SqlType[] types) {
    this.command = command;
    this.text = text;
    this.values = values;
    this.types = types;
  }

  /** A statement without parameters. */
  public static Request of(Command command, String sql) {
    return new Request(command, request -> sql, NO_VALUES, NO_TYPES);
  }

  public Command command() {
    return command;
  }

  public @Nullable Object[] values() {
    return values;
  }

  /** The type of a null is {@link SqlType#NULL}. A plan is made for each combination of types. */
  public SqlType[] types() {
    return types;
  }

  public List<Warning> warnings() {
    return text.warnings();
  }

  public int textLength() {
    return text.length();
  }

  /** The length of the text, or of the longest value if that is greater. */
  public int longestPart() {
    int longest = text.length();
    for (Object value : values) {
      if (value instanceof String string) longest = Math.max(longest, string.length());
      if (value instanceof byte[] bytes) longest = Math.max(longest, bytes.length);
    }
    return longest;
  }

  @Override
  public String text() {
    return text.render(this);
  }
}
