package io.locksim.cli;

import static java.util.Objects.requireNonNull;

import io.locksim.scenario.Outcome;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioReader;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.report.ReportFiles;
import io.locksim.testing.internal.run.Problem;
import io.locksim.testing.internal.run.ReplayListener;
import io.locksim.testing.internal.search.Budget;
import io.locksim.testing.internal.search.Conclusion;
import io.locksim.testing.internal.search.Search;
import io.locksim.testing.internal.search.Tolerance;
import io.locksim.timeline.Chronicle;
import io.locksim.timeline.HtmlPage;
import io.locksim.timeline.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * {@code explore}: runs the connections of scenario files against each other. picocli sets the
 * fields before it is called.
 */
@CommandLine.Command(
    name = "explore",
    description =
        "Runs each connection's statements against the others in every order that matters, and reports deadlocks, waits that only a timeout ends, and outcomes that no serial order gives.",
    footer = {"%nExample:", "  locksim explore transfer.scn --html findings.html"},
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The search was complete and found nothing",
      "1:Something was found",
      "2:Bad input",
      "3:Nothing was found, but the search was incomplete"
    })
final class ExploreCommand implements Callable<Integer> {
  /** Of several, the one that comes last here is the exit code. */
  private enum Verdict {
    SAFE(0),
    INCOMPLETE(3),
    FOUND(1),
    BAD_INPUT(CommandLine.ExitCode.USAGE);

    final int exitCode;

    Verdict(int exitCode) {
      this.exitCode = exitCode;
    }
  }

  /** The database of a scenario file. */
  private static final String DATABASE = "replay";

  /** A file often ends without COMMIT. That matters only if it makes somebody wait. */
  private static final Tolerance TOLERANCE =
      new Tolerance(Set.of(Problem.OPEN_TRANSACTION), Set.of());

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE.scn",
      description = "Statements without a connection's name are the set-up.")
  private List<Path> files = List.of();

  @CommandLine.Option(
      names = "--budget",
      paramLabel = "N",
      description =
          "The most schedules to search in order; a fifth as many again are then sampled (${DEFAULT-VALUE}).")
  private int schedules = 100_000;

  @CommandLine.Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest that one scenario may take (${DEFAULT-VALUE}).")
  private long seconds = Budget.DEFAULT.time().toSeconds();

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the sampled schedules (${DEFAULT-VALUE}).")
  private long seed = Budget.DEFAULT.seed();

  @CommandLine.Option(
      names = "--replay",
      paramLabel = "TOKEN",
      description = "Runs the one schedule of a finding.")
  private @Nullable String token;

  @CommandLine.Option(
      names = "--export",
      paramLabel = "FOLDER",
      description = "Saves each finding there as a scenario file and a page.")
  private @Nullable Path exportFolder;

  @CommandLine.Option(
      names = "--html",
      paramLabel = "PAGE",
      description = "Writes a page that draws each finding, if there is any.")
  private @Nullable Path page;

  private final List<Chronicle> findings = new ArrayList<>();

  @CommandLine.Option(
      names = "--options",
      paramLabel = "A=B&C=D",
      description = "URL options of the instance, such as compat=5.7.")
  private String options = "";

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Override
  public Integer call() {
    if (schedules < 1 || seconds < 1)
      return refuse("--budget and --time-limit must be at least 1").exitCode;
    SortedSet<Verdict> verdicts = new TreeSet<>();
    for (Path file : files) {
      try {
        // A file has several scenarios of one name where MySQL's answers race.
        Set<String> seen = new HashSet<>();
        for (Scenario scenario : ScenarioReader.read(file)) {
          if (seen.add(scenario.name())) verdicts.add(explore(file, scenario));
        }
        if (seen.isEmpty()) verdicts.add(refuse(file + ": there is no statement to explore"));
      } catch (IOException failure) {
        verdicts.add(refuse(String.valueOf(failure.getMessage())));
      }
    }
    if (page != null) verdicts.add(writePage(page));
    return verdicts.last().exitCode;
  }

  private Verdict writePage(Path file) {
    try {
      if (!findings.isEmpty()) HtmlPage.write(findings, file);
    } catch (IOException failure) {
      return refuse(String.valueOf(failure.getMessage()));
    }
    commandLine()
        .getOut()
        .println(
            findings.isEmpty()
                ? "There is nothing to draw, so no page was written."
                : "Page: " + file);
    return Verdict.SAFE;
  }

  private Conclusion searchWithProgress(Search search) {
    try (Progress progress = new Progress(spec)) {
      return search.run(
          (done, limit, found) ->
              progress.show(
                  () ->
                      "Searched "
                          + Words.count(done, "schedule")
                          + ", "
                          + Words.count(found, "finding")));
    }
  }

  private Verdict explore(Path file, Scenario scenario) {
    try (Sandbox sandbox = new Sandbox(DATABASE, options)) {
      ScenarioTasks tasks = new ScenarioTasks(scenario, sandbox);
      if (tasks.size() < 2)
        return refuse(
            file
                + ": '"
                + scenario.name()
                + "' needs statements of at least two connections, such as A> and B>");
      if (!setUp(file, scenario, sandbox)) return Verdict.BAD_INPUT;
      Search search =
          new Search(
              sandbox,
              tasks.program(),
              TOLERANCE,
              new Budget(schedules, Duration.ofSeconds(seconds), Budget.DEFAULT.patience(), seed));
      Conclusion conclusion =
          token == null ? searchWithProgress(search) : search.replay(token, ReplayListener.NONE);
      Map.Entry<Integer, SQLException> bad = tasks.badStatement().orElse(null);
      if (bad != null)
        return refuse(file + ":" + bad.getKey() + ": " + bad.getValue().getMessage());
      PrintWriter out = commandLine().getOut();
      out.println("== " + scenario.name());
      out.println(
          conclusion.text(
              report -> exportFolder == null ? "" : ReportFiles.save(report, exportFolder)));
      out.flush();
      conclusion.reports().forEach(report -> findings.add(report.chronicle()));
      if (!conclusion.reports().isEmpty()) return Verdict.FOUND;
      return conclusion.isComplete() ? Verdict.SAFE : Verdict.INCOMPLETE;
    } catch (SQLException | IllegalArgumentException | IllegalStateException failure) {
      return refuse(file + ": " + failure.getMessage());
    }
  }

  /**
   * What follows the last statement of a connection tidies up or looks at the end, so it is no part
   * of the set-up.
   */
  private boolean setUp(Path file, Scenario scenario, Sandbox sandbox) throws SQLException {
    int end = scenario.steps().size();
    while (scenario.steps().get(end - 1).connection() == null) end--;
    try (Connection connection = sandbox.connect()) {
      for (Scenario.Step step : scenario.steps().subList(0, end)) {
        if (step.connection() == null
            && !step.isDirective()
            && Outcome.of(connection, step.text(), false) instanceof Outcome.Failure failure) {
          refuse(file + ":" + step.line() + ": the set-up failed: " + failure.error().getMessage());
          return false;
        }
      }
    }
    return true;
  }

  private Verdict refuse(String message) {
    commandLine().getErr().println(message);
    commandLine().getErr().flush();
    return Verdict.BAD_INPUT;
  }

  private CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }
}
