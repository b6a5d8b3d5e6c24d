package io.locksim.cli;

import io.locksim.scenario.Outcome;
import io.locksim.scenario.Scenario;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.run.Fact;
import io.locksim.testing.internal.run.Program;
import io.locksim.testing.internal.run.Task;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The connections of a scenario as the explorer's tasks. What each statement answers is part of the
 * outcome. The fields belong to whichever task runs.
 */
final class ScenarioTasks {
  private final Sandbox sandbox;
  private final Map<String, List<Scenario.Step>> statements = new LinkedHashMap<>();

  /** They stay open to the end of a schedule, as they do when the file is played. */
  private final List<Connection> connections = new ArrayList<>();

  private final Set<Integer> linesUnderstood = new HashSet<>();
  private final SortedMap<Integer, SQLException> rejections = new TreeMap<>();

  ScenarioTasks(Scenario scenario, Sandbox sandbox) {
    this.sandbox = sandbox;
    for (Scenario.Step step : scenario.steps()) {
      if (step.connection() != null)
        statements.computeIfAbsent(step.connection(), name -> new ArrayList<>()).add(step);
    }
  }

  int size() {
    return statements.size();
  }

  Program program() {
    List<Task> tasks = new ArrayList<>();
    statements.forEach(
        (name, steps) -> {
          AtomicInteger line = new AtomicInteger();
          tasks.add(new Task(name, () -> play(name, steps, line), () -> List.of("line " + line)));
        });
    return new Program(tasks, List.of(this::disconnect), List.of());
  }

  /** The first statement that was refused as bad SQL in every schedule, by its line. */
  Optional<Map.Entry<Integer, SQLException>> badStatement() {
    return rejections.entrySet().stream()
        .filter(rejection -> !linesUnderstood.contains(rejection.getKey()))
        .findFirst();
  }

  private Fact.Several play(String name, List<Scenario.Step> steps, AtomicInteger line)
      throws SQLException {
    Connection connection = sandbox.connect();
    connections.add(connection);
    List<Fact> facts = new ArrayList<>();
    for (Scenario.Step step : steps) {
      line.set(step.line());
      String source = name + " (line " + step.line() + ")";
      Outcome outcome = Outcome.of(connection, step.text(), false);
      if (outcome instanceof Outcome.Failure failure
          && String.valueOf(failure.error().getSQLState()).startsWith("42")) {
        rejections.put(step.line(), failure.error());
      } else {
        linesUnderstood.add(step.line());
      }
      if (outcome instanceof Outcome.Rows result && !result.rows().isEmpty()) {
        for (List<String> row : result.rows())
          facts.add(Fact.result(source, result.labels(), List.copyOf(row)));
      } else {
        facts.add(Fact.result(source, List.of("result"), List.of(outcome.lines().get(0))));
      }
    }
    return new Fact.Several(facts);
  }

  private @Nullable Void disconnect() throws SQLException {
    for (Connection connection : connections) connection.close();
    connections.clear();
    return null;
  }
}
