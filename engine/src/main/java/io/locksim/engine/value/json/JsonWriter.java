package io.locksim.engine.value.json;

import java.util.HexFormat;
import java.util.List;

/** Writes JSON text as MySQL does. An instance is for one thread. */
public final class JsonWriter {
  private final StringBuilder text = new StringBuilder();
  private final boolean pretty;

  private JsonWriter(boolean pretty) {
    this.pretty = pretty;
  }

  /** With {@code pretty}, each element and member has a line of its own. */
  public static String text(Json value, boolean pretty) {
    JsonWriter writer = new JsonWriter(pretty);
    writer.write(value, 0);
    return writer.text.toString();
  }

  /** The JSON string that says this. */
  public static String quote(String plain) {
    return text(Json.of(plain), false);
  }

  private void write(Json value, int level) {
    switch (value.kind()) {
      case NULL, NUMBER, BOOLEAN -> text.append(value.unquoted());
      case STRING, DATE, TIME, DATETIME, BYTES -> writeString(value.unquoted());
      case ARRAY, OBJECT -> writeContainer(value, level);
    }
  }

  private void writeContainer(Json container, int level) {
    List<Json> children = container.children();
    text.append(container instanceof JsonObject ? '{' : '[');
    for (int i = 0; i < children.size(); i++) {
      if (i > 0) text.append(pretty ? "," : ", ");
      startLine(level + 1);
      if (container instanceof JsonObject object) {
        writeString(object.keys().get(i));
        text.append(": ");
      }
      write(children.get(i), level + 1);
    }
    if (!children.isEmpty()) startLine(level);
    text.append(container instanceof JsonObject ? '}' : ']');
  }

  private void startLine(int level) {
    if (pretty) text.append('\n').append("  ".repeat(level));
  }

  private void writeString(String plain) {
    text.append('"');
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      int escape = c < ' ' || c == '"' || c == '\\' ? JsonParser.ESCAPED.indexOf(c) : -1;
      if (escape >= 0) text.append('\\').append(JsonParser.ESCAPES.charAt(escape));
      else if (c < ' ') text.append("\\u").append(HexFormat.of().toHexDigits(c));
      else text.append(c);
    }
    text.append('"');
  }
}
