package io.locksim.timeline;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes records, lists, maps, strings, numbers and booleans as JSON that is also safe inside a
 * page's script element.
 */
public final class RecordJson {
  private RecordJson() {}

  public static String of(@Nullable Object value) {
    StringBuilder json = new StringBuilder();
    write(value, json);
    return json.toString();
  }

  private static void write(@Nullable Object value, StringBuilder json) {
    if (value instanceof String text) {
      quote(text, json);
    } else if (value instanceof Record record) {
      write(fieldsOf(record), json);
    } else if (value instanceof List<?> list) {
      json.append('[');
      for (int i = 0; i < list.size(); i++) write(list.get(i), json.append(i == 0 ? "" : ","));
      json.append(']');
    } else if (value instanceof Map<?, ?> map) {
      String separator = "";
      json.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey(), json.append(separator));
        write(entry.getValue(), json.append(':'));
        separator = ",";
      }
      json.append('}');
    } else {
      json.append(value);
    }
  }

  private static Map<String, @Nullable Object> fieldsOf(Record record) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (java.lang.reflect.RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        fields.put(component.getName(), component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException failure) {
        throw new LinkageError("cannot read " + component, failure);
      }
    }
    return fields;
  }

  private static void quote(String text, StringBuilder json) {
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') json.append('\\').append(c);
      else if (c < ' ' || c == '<' || Character.isSurrogate(c))
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      else json.append(c);
    }
    json.append('"');
  }
}
