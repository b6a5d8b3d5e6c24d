package io.locksim.cli;

import static java.util.Objects.requireNonNull;

import io.locksim.scenario.BadScenario;
import io.locksim.scenario.Connections;
import io.locksim.scenario.Player;
import io.locksim.scenario.RemotePlayer;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioPlayer;
import io.locksim.scenario.StepReport;
import io.locksim.timeline.Beat;
import io.locksim.timeline.Beats;
import io.locksim.timeline.Chronicle;
import io.locksim.timeline.Chronicler;
import io.locksim.timeline.Words;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, played to its end and compared with its recording.
 *
 * @param failure why it stopped early, if it did
 */
record Showing(Chronicle chronicle, boolean differs, @Nullable BadScenario failure) {
  private static final Pattern LOCK_LINE = Pattern.compile("[+-] ");

  static Showing onLocksim(
      Path file,
      Scenario scenario,
      Map<String, String> options,
      boolean withScenes,
      Progress progress)
      throws SQLException {
    try (ScenarioPlayer player = new ScenarioPlayer(scenario, options)) {
      Chronicler chronicler =
          new Chronicler(player.instance(), withScenes, scenario.has("!metadata-locks"));
      // Of the set-up at the start, only the last statement is worth a picture.
      Chronicler setUp = new Chronicler(player.instance(), false, false);
      int firstDrawn =
          scenario.steps().stream()
              .takeWhile(step -> step.connection() == null)
              .filter(step -> !step.isDirective())
              .mapToInt(Scenario.Step::line)
              .max()
              .orElse(0);
      return play(
          file,
          scenario,
          player,
          report ->
              (report.step().line() < firstDrawn ? setUp : chronicler)
                  .after(report, player.names()),
          lines -> lines,
          "",
          progress);
    }
  }

  static Showing elsewhere(
      Path file, Scenario scenario, Connections.Opener server, Progress progress)
      throws SQLException {
    try (RemotePlayer player = new RemotePlayer(scenario, server)) {
      String note =
          " Played on "
              + player.product()
              + (player.seesLocks()
                  ? "."
                  : ", whose locks cannot be read: "
                      + RemotePlayer.SILENCE.toMillis()
                      + " ms of silence counts as a wait.");
      return play(
          file,
          scenario,
          player,
          Beats::of,
          lines ->
              lines
                  .filter(line -> player.seesLocks() || !LOCK_LINE.matcher(line).lookingAt())
                  .map(line -> line.replace(player.database(), Player.DATABASE)),
          note,
          progress);
    }
  }

  private static Showing play(
      Path file,
      Scenario scenario,
      Player player,
      Function<StepReport, Beat> observer,
      UnaryOperator<Stream<String>> comparable,
      String note,
      Progress progress) {
    List<Beat> beats = new ArrayList<>();
    BadScenario failure = null;
    for (Scenario.Step step : scenario.steps()) {
      progress.show(() -> "Playing line " + step.line());
      try {
        StepReport report = player.play(step);
        Beat beat = observer.apply(report);
        List<String> recorded =
            comparable.apply(step.recorded().stream()).map(String::stripTrailing).toList();
        List<String> actual =
            comparable.apply(report.lines().stream()).map(String::stripTrailing).toList();
        beats.add(
            step.recorded().isEmpty() || recorded.equals(actual)
                ? beat
                : beat.with(new Beat.Difference(recorded, actual)));
      } catch (SQLException error) {
        failure =
            new BadScenario(
                file.toString(),
                step.line(),
                (step.connection() == null ? "the set-up failed: " : "") + error.getMessage());
        break;
      }
    }
    long differences = beats.stream().filter(beat -> beat.difference() != null).count();
    String comparison =
        differences > 0
            ? " Differs from the recording in " + Words.count(differences, "step") + "."
            : scenario.isRecorded() && failure == null ? " Agrees with the recording." : "";
    return new Showing(
        new Chronicle(
            scenario.name(),
            scenario.connections(),
            beats,
            (failure == null ? summary(beats) : "Stopped early.") + note + comparison),
        differences > 0,
        failure);
  }

  private static String summary(List<Beat> beats) {
    SortedSet<String> waiting = new TreeSet<>();
    List<String> victims = new ArrayList<>();
    for (Beat beat : beats) {
      if (beat.isUnfinished()) waiting.add(requireNonNull(beat.connection()));
      for (Beat.Result result : beat.results()) {
        waiting.remove(result.connection());
        if (result.isVictim()) victims.add(result.connection());
      }
    }
    return Words.count(beats.stream().filter(beat -> beat.connection() != null).count(), "step")
        + ", "
        + Words.count(beats.stream().filter(Beat::isUnfinished).count(), "wait")
        + ", "
        + (victims.isEmpty()
            ? "no deadlock."
            : Words.count(victims.size(), "deadlock")
                + " (lost by "
                + String.join(", ", victims)
                + ").")
        + (waiting.isEmpty() ? "" : " Still waiting: " + String.join(", ", waiting) + ".");
  }
}
