package io.locksim.scenario;

import static org.assertj.core.api.Assertions.assertThat;

/** A target for Jazzer: any bytes are read as scenarios, or are refused with a line number. */
public final class ScenarioFuzzTarget {
  private ScenarioFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      for (Scenario scenario : ScenarioReader.read("f", input))
        assertThat(scenario.steps()).isNotEmpty().allMatch(step -> step.line() > 0);
    } catch (BadScenario refused) {
      assertThat(refused).hasMessageFindingMatch("^f(:|, line )[1-9]\\d*: ");
    }
  }
}
