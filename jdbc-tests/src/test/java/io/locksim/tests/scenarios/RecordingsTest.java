package io.locksim.tests.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioPlayer;
import io.locksim.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Plays every recording of real MySQL, and wants the same results, waits, locks and errors. */
class RecordingsTest {
  private static final Path RECORDINGS = Path.of("src/test/resources");
  private static final String PAGE_CAPACITY = "locksim.internal.pageCapacity";

  /** Where locksim is known to end otherwise; docs/differences.md gives the reason for each. */
  private static final Set<String> KNOWN_DIFFERENCES =
      Set.of(
          "range.scn: range 1-16",
          "generated-range.scn: range 1-16",
          "generated-point.scn: point 1-6");

  @TestFactory
  Stream<DynamicTest> mysql80() throws IOException {
    return eachFile("scenarios", file -> assertAgrees(file, Map.of(), line -> true));
  }

  @TestFactory
  Stream<DynamicTest> mysql57() throws IOException {
    return eachFile(
        "scenarios-5.7",
        file -> assertAgrees(file, Map.of("compat", "5.7"), RecordingsTest::isOutcome));
  }

  @TestFactory
  Stream<DynamicTest> locksAreTheSameOnIndexesOfManyPages() throws IOException {
    return eachFile(
        "scenarios/generated",
        file -> {
          System.setProperty(PAGE_CAPACITY, "4");
          try {
            assertAgrees(file, Map.of(), line -> true);
          } finally {
            System.clearProperty(PAGE_CAPACITY);
          }
        });
  }

  private static boolean isOutcome(String line) {
    return !line.matches("(?s)[-+] .*|(\\w+: )?(message|columns) .*");
  }

  private static Stream<DynamicTest> eachFile(
      String folder, org.junit.jupiter.api.function.ThrowingConsumer<Path> check)
      throws IOException {
    try (Stream<Path> found = Files.walk(RECORDINGS.resolve(folder))) {
      List<Path> files = found.filter(file -> file.toString().endsWith(".scn")).sorted().toList();
      assertThat(files).isNotEmpty();
      return DynamicTest.stream(
          files.stream(), file -> RECORDINGS.relativize(file).toString(), check);
    }
  }

  /** Recordings that share a name are the ends of a race, and to agree with one is enough. */
  private static void assertAgrees(
      Path file, Map<String, String> options, Predicate<String> compared) throws Exception {
    Map<String, String> differences = new LinkedHashMap<>();
    Set<String> agreed = new HashSet<>();
    for (Scenario recording : ScenarioReader.read(file)) {
      if (agreed.contains(recording.name())) continue;
      firstDifference(recording, options, compared)
          .ifPresentOrElse(
              difference -> differences.put(recording.name(), difference),
              () -> agreed.add(recording.name()));
    }
    differences.keySet().removeAll(agreed);
    differences
        .keySet()
        .removeIf(name -> KNOWN_DIFFERENCES.contains(file.getFileName() + ": " + name));
    assertThat(differences).isEmpty();
    assertThat(agreed).isNotEmpty();
  }

  private static Optional<String> firstDifference(
      Scenario recording, Map<String, String> options, Predicate<String> compared)
      throws SQLException {
    try (ScenarioPlayer player = new ScenarioPlayer(recording, options)) {
      for (Scenario.Step step : recording.steps()) {
        List<String> expected = step.recorded().stream().filter(compared).toList();
        List<String> actual = player.play(step).lines().stream().filter(compared).toList();
        if (!expected.equals(actual))
          return Optional.of(
              "\nline "
                  + step.line()
                  + ": "
                  + step.text()
                  + "\n  MySQL:   "
                  + expected
                  + "\n  locksim: "
                  + actual
                  + "\n");
      }
    }
    return Optional.empty();
  }
}
