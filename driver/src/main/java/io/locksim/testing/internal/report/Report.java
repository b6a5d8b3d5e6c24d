package io.locksim.testing.internal.report;

import io.locksim.testing.internal.run.Problem;
import io.locksim.timeline.Chronicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding.
 *
 * @param course what leads up to the problem
 * @param scenario the text of a file that plays it; null if it needs a switch inside a statement
 * @param chronicle what its page draws
 * @param cause what a task or an invariant threw
 */
public record Report(
    Problem problem,
    Diagnosis diagnosis,
    List<String> tasks,
    Course course,
    String token,
    @Nullable String scenario,
    Chronicle chronicle,
    @Nullable Throwable cause) {
  private static final int WIDTH = 100;

  /** Ends with a line break. */
  public String text() {
    return diagnosis.title()
        + "\n\n"
        + Timeline.of(tasks, course)
        + "\n"
        + diagnosis.explanation()
        + "\n\n"
        + String.join("\n", Timeline.wrapped("Usual cure: " + diagnosis.cure(), WIDTH, ""))
        + "\n\n"
        + "Replay token: "
        + token
        + "\n"
        + (scenario == null
            ? "This needs a switch inside a statement, which a scenario file cannot force.\n"
            : "");
  }
}
