package io.locksim.cli;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.error.SqlError;
import io.locksim.instance.Url;
import io.locksim.scenario.BadScenario;
import io.locksim.scenario.Connections;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioReader;
import io.locksim.timeline.Chronicle;
import io.locksim.timeline.HtmlPage;
import io.locksim.timeline.RecordJson;
import io.locksim.timeline.TextTimeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * {@code run}: plays scenario files and shows each step. picocli sets the fields before it is
 * called.
 */
@CommandLine.Command(
    name = "run",
    description = "Plays scenario files, and shows the waits, the locks and the deadlocks.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Played, and no recorded line differs",
      "1:A recorded line differs",
      "2:Bad input"
    },
    footer = {
      "%nExamples:",
      "  locksim run deadlock.scn --html deadlock.html",
      "  locksim run deadlock.scn --driver mysql-connector-j.jar \\",
      "      --url 'jdbc:mysql://localhost/?user=root'"
    })
final class RunCommand implements Callable<Integer> {
  private static final int DIFFERS = 1;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE.scn",
      description = "Statements without a connection's name are set-up.")
  private List<Path> files = List.of();

  @CommandLine.Option(
      names = "--html",
      paramLabel = "PAGE",
      description = "Also writes a page that draws each step.")
  private @Nullable Path page;

  @CommandLine.Option(names = "--json", description = "Prints JSON in place of the timeline.")
  private boolean json;

  @CommandLine.Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Plays only the scenarios whose name contains this.")
  private String only = "";

  @CommandLine.Option(
      names = "--options",
      paramLabel = "A=B&C=D",
      description = "URL options of the instance, such as compat=5.7.")
  private String options = "";

  @CommandLine.Option(
      names = "--url",
      paramLabel = "URL",
      description =
          "Plays on this JDBC database, in a scratch database that is made and dropped. A password may be in LOCKSIM_PASSWORD.")
  private @Nullable String url;

  @CommandLine.Option(
      names = "--driver",
      paramLabel = "JAR",
      description = "The JDBC driver for --url. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  /** Where MySQL races, a file has each ending under one name, and to agree with one is enough. */
  private record Endings(Path file, List<Scenario> scenarios) {}

  @Override
  public Integer call() {
    Screen screen = Screen.of(spec);
    if (url == null && !jars.isEmpty()) return screen.refuse("--driver needs --url");
    if (url != null && !options.isEmpty())
      return screen.refuse("--options is for locksim's own instance; put them in the URL");
    try (Progress progress = new Progress(spec)) {
      List<Endings> all = read();
      Connections.Opener server = url == null ? null : UserDriver.opener(url, jars);
      List<Chronicle> chronicles = new ArrayList<>();
      int exitCode = 0;
      for (Endings endings : all) {
        Showing showing = play(endings, server, progress);
        progress.erase();
        if (!json) {
          if (!chronicles.isEmpty()) screen.out().println();
          TextTimeline.write(showing.chronicle(), screen.out(), screen.width(), screen.hasColour());
          screen.out().flush();
        }
        chronicles.add(showing.chronicle());
        // After a difference, a step that cannot be played is no fault of the file.
        if (showing.differs()) exitCode = Math.max(exitCode, DIFFERS);
        else if (showing.failure() != null)
          exitCode = screen.refuse(showing.failure().getMessage());
      }
      if (json) screen.out().println(RecordJson.of(chronicles));
      if (page != null) {
        HtmlPage.write(chronicles, page);
        if (!json) screen.out().println("Page: " + page);
      }
      return exitCode;
    } catch (IOException | SQLException | SqlError failure) {
      return screen.refuse(failure.getMessage());
    }
  }

  /** Every file is read before any is played. */
  private List<Endings> read() throws IOException {
    List<Endings> all = new ArrayList<>();
    for (Path file : files) {
      List<Scenario> scenarios = ScenarioReader.read(file);
      if (scenarios.isEmpty())
        throw new BadScenario(file.toString(), 1, "there is no statement to play");
      if (page != null && Files.exists(page) && Files.isSameFile(page, file))
        throw new IOException(file + ": --html would overwrite this scenario file");
      Map<String, Endings> recorded = new HashMap<>();
      for (Scenario scenario : scenarios) {
        if (!scenario.name().contains(only)) continue;
        Endings endings = new Endings(file, new ArrayList<>());
        Endings same =
            scenario.isRecorded() ? recorded.putIfAbsent(scenario.name(), endings) : null;
        if (same == null) all.add(endings);
        (same == null ? endings : same).scenarios().add(scenario);
      }
    }
    if (all.isEmpty()) throw new IOException("no scenario's name contains '" + only + "'");
    return all;
  }

  private Showing play(Endings endings, Connections.@Nullable Opener server, Progress progress)
      throws SQLException {
    Showing first = null;
    for (Scenario scenario : endings.scenarios()) {
      Showing showing =
          server != null
              ? Showing.elsewhere(endings.file(), scenario, server, progress)
              : Showing.onLocksim(
                  endings.file(),
                  scenario,
                  Url.parse(Url.PREFIX + "mem:run?" + options, new Properties()).options(),
                  page != null,
                  progress);
      if (!showing.differs()) return showing;
      if (first == null) first = showing;
    }
    return requireNonNull(first);
  }
}
