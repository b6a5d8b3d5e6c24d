package io.locksim.testing;

import io.locksim.testing.internal.report.ReportFiles;
import io.locksim.testing.internal.search.Conclusion;
import java.util.List;

/** What a search found, and how far it got. {@link #toString} is the full report. Immutable. */
public final class Exploration {
  private final Conclusion conclusion;

  Exploration(Conclusion conclusion) {
    this.conclusion = conclusion;
  }

  /** The shortest schedule that was found for each kind of trouble. */
  public List<Finding> findings() {
    return conclusion.reports().stream().map(Finding::new).toList();
  }

  /** Whether every order was covered. A search also stops soon after it has found something. */
  public boolean isComplete() {
    return conclusion.isComplete();
  }

  /** The number of schedules that were run. */
  public long schedules() {
    return conclusion.schedules();
  }

  /** Asserts that the search was complete and found nothing. */
  public void assertSafe() {
    assertNothingFound();
    if (!isComplete()) throw new AssertionError(toString());
  }

  /**
   * Asserts that the search found nothing, though it may have been partial. Findings are saved as
   * files in the folder that the system property {@code locksim.reports} names, or else in {@code
   * target/locksim} or {@code build/locksim}.
   */
  public void assertNothingFound() {
    if (conclusion.reports().isEmpty()) return;
    throw new AssertionError(
        conclusion.text(report -> ReportFiles.save(report, ReportFiles.defaultFolder())),
        conclusion.reports().get(0).cause());
  }

  @Override
  public String toString() {
    return conclusion.text(report -> "");
  }
}
