package io.locksim.cli;

import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.engine.lock.OwnerLocks;
import io.locksim.scenario.Outcome;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioPlayer;
import io.locksim.scenario.ScenarioReader;
import io.locksim.scenario.StepReport;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * {@code run}: plays scenario files and shows each step. picocli sets the fields before it is
 * called.
 */
@CommandLine.Command(
    name = "run",
    mixinStandardHelpOptions = true,
    description = "Plays scenario files, and shows the waits, the locks and the deadlocks.")
final class RunCommand implements Callable<Integer> {
  @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE.scn")
  private List<Path> files = List.of();

  @Override
  public Integer call() {
    try {
      for (Path file : files) {
        for (Scenario scenario : ScenarioReader.read(file)) play(scenario, System.out);
      }
      return 0;
    } catch (IOException | SQLException failure) {
      System.err.println(failure.getMessage());
      return CommandLine.ExitCode.USAGE;
    }
  }

  private static void play(Scenario scenario, PrintStream out) throws SQLException {
    out.println("== " + scenario.name());
    try (ScenarioPlayer player = new ScenarioPlayer(scenario, Map.of())) {
      for (Scenario.Step step : scenario.steps()) {
        StepReport report = player.play(step);
        Map<Long, String> names = player.names();
        out.println((step.connection() == null ? "" : step.connection() + "> ") + step.text());
        report.lines().forEach(line -> out.println("    " + line));
        for (OwnerLocks owner : player.instance().server().lockSnapshot()) {
          if (owner.blocker() != null)
            out.println(
                "    "
                    + names.get(owner.owner().actor().id())
                    + " waits for "
                    + names.get(owner.blocker().actor().id()));
        }
        Stream.concat(Stream.ofNullable(report.own()), report.resumed().values().stream())
            .forEach(
                outcome -> {
                  if (outcome instanceof Outcome.Failure failure
                      && failure.error().getCause() instanceof DeadlockExplanation cause
                      && cause.deadlock() != null) {
                    out.print(
                        cause.deadlock().explain(id -> names.getOrDefault(id, "?")).indent(4));
                  }
                });
      }
    }
  }
}
