package io.locksim.engine.system;

import io.locksim.engine.value.SqlMode;
import io.locksim.engine.value.SqlModes;
import java.util.List;
import java.util.stream.Collectors;

/** How the names in a definition are quoted. */
enum Quoting {
  BACKTICKS("`"),
  ANSI("\"");

  private final String mark;

  Quoting(String mark) {
    this.mark = mark;
  }

  static Quoting under(SqlModes modes) {
    return modes.has(SqlMode.ANSI_QUOTES) ? ANSI : BACKTICKS;
  }

  String name(String name) {
    return mark + name.replace(mark, mark + mark) + mark;
  }

  /** A list in parentheses. */
  String names(List<String> names, String separator) {
    return names.stream().map(this::name).collect(Collectors.joining(separator, "(", ")"));
  }
}
