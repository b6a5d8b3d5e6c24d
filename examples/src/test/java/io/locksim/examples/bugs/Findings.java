package io.locksim.examples.bugs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.locksim.testing.Exploration;
import io.locksim.testing.Finding;

/** These tests expect their bugs, so they catch the failure that your own test would end with. */
final class Findings {
  private Findings() {}

  /** Prints the report, and leaves the scenario files in {@code target/locksim}. */
  static Finding expect(Finding.Kind kind, Exploration exploration) {
    System.out.println(
        catchThrowableOfType(AssertionError.class, exploration::assertSafe).getMessage());
    assertThat(exploration.findings()).extracting(Finding::kind).containsExactly(kind);
    return exploration.findings().get(0);
  }
}
