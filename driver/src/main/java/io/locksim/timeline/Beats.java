package io.locksim.timeline;

import static java.util.Objects.requireNonNull;

import io.locksim.scenario.Outcome;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.StepReport;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The parts of a beat that a step's report gives, with no engine to ask. */
public final class Beats {

  private Beats() {}

  /**
   * For another database. Locks are in the words of {@code performance_schema}, which has no
   * ranges.
   */
  public static Beat of(StepReport report) {
    List<Beat.Held> taken = new ArrayList<>();
    for (String line : report.taken())
      taken.add(
          new Beat.Held(
              ownerOf(line),
              line.substring(line.indexOf(' ') + 1).replaceFirst(" (GRANTED|WAITING|PENDING)", ""),
              1,
              isWaiting(line),
              ""));
    Map<String, Integer> released = new TreeMap<>();
    for (String line : report.released()) {
      if (!isWaiting(line)) released.merge(ownerOf(line), 1, Integer::sum);
    }
    Scenario.Step step = report.step();
    return new Beat(
        step.line(),
        step.connection(),
        step.text(),
        step.comment(),
        resultsOf(report),
        taken,
        released,
        List.of(),
        List.of(),
        null,
        null);
  }

  static Map<String, Outcome> outcomesOf(StepReport report) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    if (report.own() != null)
      outcomes.put(requireNonNull(report.step().connection()), report.own());
    outcomes.putAll(report.resumed());
    return outcomes;
  }

  static List<Beat.Result> resultsOf(StepReport report) {
    return outcomesOf(report).entrySet().stream()
        .map(entry -> resultOf(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Beat.Result resultOf(String connection, Outcome outcome) {
    if (outcome instanceof Outcome.Rows result)
      return new Beat.Result(
          connection,
          result.rows().isEmpty() ? "no rows" : Words.count(result.rows().size(), "row"),
          0,
          result.labels(),
          result.rows());
    if (outcome instanceof Outcome.Failure failure) {
      SQLException error = failure.error();
      return new Beat.Result(
          connection,
          "ERROR "
              + error.getErrorCode()
              + " ("
              + error.getSQLState()
              + "): "
              + String.valueOf(error.getMessage()).lines().findFirst().orElse(""),
          error.getErrorCode() == 0 ? -1 : error.getErrorCode(),
          List.of(),
          List.of());
    }
    long count = ((Outcome.Count) outcome).count();
    return new Beat.Result(
        connection,
        count <= 0 ? "ok" : "ok, " + Words.count(count, "row"),
        0,
        List.of(),
        List.of());
  }

  private static String ownerOf(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static boolean isWaiting(String line) {
    return !line.contains(" GRANTED");
  }
}
