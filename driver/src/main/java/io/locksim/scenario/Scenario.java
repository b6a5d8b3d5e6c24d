package io.locksim.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One scenario of a {@code .scn} file. */
public record Scenario(String name, List<Step> steps) {
  /**
   * A statement or a directive, with the lines recorded under it.
   *
   * @param connection null for set-up and for a directive
   * @param text a statement without its semicolon, or a directive with its {@code !}
   * @param line where it starts in its file
   * @param comment the comment lines above it, as one paragraph
   */
  public record Step(
      @Nullable String connection, String text, int line, String comment, List<String> recorded) {
    public boolean isDirective() {
      return connection == null && text.startsWith("!");
    }

    /** The connection of a {@code !wait}; null for any other step. */
    public @Nullable String awaited() {
      return isDirective() && text.startsWith("!wait ") ? text.substring("!wait ".length()) : null;
    }

    /** As a file has it, without the recorded lines. */
    public String written() {
      if (isDirective()) return text;
      return (connection == null ? "" : connection + "> ")
          + text
          + (new StatementScanner().endIn(text + ";") == text.length() ? ";" : "\n;");
    }
  }

  public boolean has(String directive) {
    return steps.stream().anyMatch(step -> step.isDirective() && step.text().equals(directive));
  }

  public boolean isRecorded() {
    return steps.stream().anyMatch(step -> !step.recorded().isEmpty());
  }

  /** In alphabetical order. */
  public List<String> connections() {
    return steps.stream()
        .flatMap(step -> Stream.ofNullable(step.connection()))
        .distinct()
        .sorted()
        .toList();
  }
}
