package io.locksim.testing;

import io.locksim.testing.internal.report.Report;
import java.util.Optional;

/** A schedule that goes wrong. {@link #toString} is its report. Immutable. */
public final class Finding {
  /** What goes wrong. */
  public enum Kind {
    /** A transaction is rolled back to break a cycle of waits, even if its task then retries. */
    DEADLOCK,
    /** A task waits for a lock that nobody will release. */
    TIMEOUT,
    /** A task throws. */
    EXCEPTION,
    /** A task ends with a transaction open. */
    OPEN_TRANSACTION,
    /** An invariant throws. */
    BROKEN_INVARIANT,
    /** The rows or results at the end are not those of any serial order of the tasks. */
    ANOMALY
  }

  private final Report report;

  Finding(Report report) {
    this.report = report;
  }

  public Kind kind() {
    return Kind.valueOf(report.problem().name());
  }

  /** For {@link Explorer#replay}. */
  public String token() {
    return report.token();
  }

  /**
   * The schedule as the text of a {@code .scn} file, to play on real MySQL. Empty if it needs a
   * switch inside a statement, which a file cannot force.
   */
  public Optional<String> scenario() {
    return Optional.ofNullable(report.scenario());
  }

  @Override
  public String toString() {
    return report.text();
  }
}
