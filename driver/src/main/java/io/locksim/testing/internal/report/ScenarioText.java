package io.locksim.testing.internal.report;

import io.locksim.testing.internal.run.Move;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a schedule as a scenario file. */
public final class ScenarioText {
  private ScenarioText() {}

  public static String of(
      Diagnosis diagnosis, List<String> tasks, List<String> setUp, Course course) {
    // A task's first connection has its letter, and later ones a number too.
    Map<List<Number>, String> connections = new HashMap<>();
    int[] counts = new int[tasks.size()];
    StringBuilder steps = new StringBuilder();
    for (int place = 0; place < course.moves().size(); place++) {
      Move move = course.moves().get(place);
      if (course.purges().contains(place)) steps.append("!purge\n");
      if (move.resumed()) continue;
      int task = move.task();
      String name =
          connections.computeIfAbsent(
              List.of(task, move.connection()),
              key -> letterOf(task) + (++counts[task] > 1 ? "" + counts[task] : ""));
      for (String setting : move.settings())
        steps.append(name).append("> ").append(terminated(setting));
      steps.append(name).append("> ").append(terminated(move.sql()));
    }
    StringBuilder text = new StringBuilder("== " + diagnosis.title() + "\n");
    for (int task = 0; task < tasks.size(); task++) {
      if (!tasks.get(task).equals(letterOf(task)))
        text.append("# ")
            .append(letterOf(task))
            .append(" is ")
            .append(tasks.get(task).replaceAll("\\R", " "))
            .append('\n');
    }
    diagnosis.explanation().lines().forEach(line -> text.append("# ").append(line).append('\n'));
    for (String statement : setUp) text.append(terminated(statement));
    return text.append(steps).toString();
  }

  private static String letterOf(int task) {
    return String.valueOf((char) ('A' + task));
  }

  /** A semicolon after a line comment would be part of it. */
  private static String terminated(String sql) {
    String statement = sql.strip().replaceAll("[;\\s]+$", "");
    String lastLine = statement.substring(statement.lastIndexOf('\n') + 1);
    return statement + (lastLine.contains("-- ") || lastLine.contains("#") ? "\n;\n" : ";\n");
  }
}
