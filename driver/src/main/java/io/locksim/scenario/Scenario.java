package io.locksim.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One scenario of a {@code .scn} file. */
public record Scenario(String name, List<Step> steps) {
  /**
   * A statement or a directive, with the lines recorded under it.
   *
   * @param connection null for set-up and for a directive
   * @param text a statement without its semicolon, or a directive with its {@code !}
   * @param line where it starts in its file
   */
  public record Step(@Nullable String connection, String text, int line, List<String> recorded) {
    public boolean isDirective() {
      return connection == null && text.startsWith("!");
    }
  }

  public boolean has(String directive) {
    return steps.stream().anyMatch(step -> step.isDirective() && step.text().equals(directive));
  }
}
