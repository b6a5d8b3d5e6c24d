package io.locksim.shell;

import io.locksim.timeline.Words;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws tables as the mysql client does. */
final class ResultTables {
  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  private ResultTables() {}

  /** The values are written as in a scenario file. */
  static String ofResult(List<String> labels, List<List<String>> rows) {
    return of(
        labels,
        rows.stream().map(row -> row.stream().map(ResultTables::unquoted).toList()).toList());
  }

  static String of(List<String> labels, List<List<String>> rows) {
    int[] widths = labels.stream().mapToInt(ResultTables::widthOf).toArray();
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) widths[i] = Math.max(widths[i], widthOf(row.get(i)));
    }
    String rule =
        IntStream.of(widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(Collectors.joining("+", "+", "+"));
    StringJoiner table = new StringJoiner("\n").add(rule);
    addRow(labels, widths, table);
    table.add(rule);
    for (List<String> row : rows) addRow(row, widths, table);
    return table.add(rule).toString();
  }

  /** A value of several lines stays inside its cell. */
  private static void addRow(List<String> row, int[] widths, StringJoiner table) {
    List<List<String>> cells =
        row.stream().map(value -> Words.printable(value).lines().toList()).toList();
    int height = Math.max(1, cells.stream().mapToInt(List::size).max().orElse(1));
    for (int line = 0; line < height; line++) {
      StringJoiner text = new StringJoiner(" | ", "| ", " |");
      for (int i = 0; i < widths.length; i++)
        text.add(Words.padded(line < cells.get(i).size() ? cells.get(i).get(line) : "", widths[i]));
      table.add(text.toString());
    }
  }

  private static int widthOf(String value) {
    return Words.printable(value).lines().mapToInt(Words::width).max().orElse(0);
  }

  private static String unquoted(String value) {
    return value.startsWith("'")
        ? value
            .substring(1, value.length() - 1)
            .transform(
                text ->
                    ESCAPE
                        .matcher(text)
                        .replaceAll(
                            escape -> Matcher.quoteReplacement(escape.group().translateEscapes())))
        : value;
  }
}
