package io.locksim.testing.internal.search;

import io.locksim.engine.Instance;
import io.locksim.testing.internal.Sandbox;
import io.locksim.testing.internal.report.Course;
import io.locksim.testing.internal.report.Diagnosis;
import io.locksim.testing.internal.report.Report;
import io.locksim.testing.internal.report.ScenarioText;
import io.locksim.testing.internal.report.ScheduleChronicle;
import io.locksim.testing.internal.report.SetUpStatements;
import io.locksim.testing.internal.run.Grain;
import io.locksim.testing.internal.run.Incident;
import io.locksim.testing.internal.run.Move;
import io.locksim.testing.internal.run.Problem;
import io.locksim.testing.internal.run.ReplayListener;
import io.locksim.testing.internal.run.Runner;
import io.locksim.testing.internal.run.Trial;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A schedule, run once with every statement written down. */
final class Replay {
  /** Values may be clock readings, and a savepoint's name is often made up. */
  private static final Pattern VARIABLE_PARTS =
      Pattern.compile("(?i)'(?:[^'\\\\]++|\\\\.)*+'|\\b\\d\\w*|(?<=savepoint ).*");

  private final List<String> names;
  private final List<Move> moves = new ArrayList<>();
  private final Set<Integer> purges = new HashSet<>();
  private final List<String> setUp = new ArrayList<>();
  private final ScheduleChronicle chronicle;
  private final Trial trial;

  Replay(Runner runner, Sandbox sandbox, Schedule schedule, ReplayListener follower) {
    names = runner.program().names();
    chronicle = new ScheduleChronicle(names);
    trial =
        runner.replay(
            schedule.grain(),
            schedule.follower(),
            new ReplayListener() {
              @Override
              public void starting(Instance instance) {
                if (schedule.grain() == Grain.STATEMENTS)
                  setUp.addAll(SetUpStatements.of(instance, sandbox.database()));
                chronicle.starting(instance);
                follower.starting(instance);
              }

              @Override
              public void purged(Instance instance) {
                purges.add(moves.size());
                chronicle.purged(instance);
                follower.purged(instance);
              }

              @Override
              public void moved(Instance instance, Map<Long, String> users, Move move) {
                moves.add(move);
                chronicle.moved(instance, users, move);
                follower.moved(instance, users, move);
              }
            });
  }

  Schedule.Token token() {
    CRC32 sum = new CRC32();
    for (Move move : moves) {
      if (!move.incidental())
        sum.update(
            (move.task() + VARIABLE_PARTS.matcher(move.sql()).replaceAll("?") + move.state())
                .getBytes(StandardCharsets.UTF_8));
    }
    return new Schedule.Token(Schedule.of(trial), HexFormat.of().toHexDigits(sum.getValue(), 6));
  }

  /** Empty if nothing went wrong. */
  Optional<Report> report(Judge judge) {
    Incident incident = judge.problemOf(trial);
    if (incident == null || !judge.confirms(trial, incident)) return Optional.empty();
    Course leadUp =
        new Course(
            moves.stream().filter(move -> move.turn() <= incident.turn()).toList(),
            Set.copyOf(purges));
    Diagnosis diagnosis =
        incident.problem() == Problem.ANOMALY
            ? Diagnosis.ofAnomaly(judge.comparisonFor(trial))
            : Diagnosis.of(incident, trial.names());
    String scenario =
        trial.grain() == Grain.STATEMENTS ? ScenarioText.of(diagnosis, names, setUp, leadUp) : null;
    return Optional.of(
        new Report(
            incident.problem(),
            diagnosis,
            names,
            leadUp,
            token().toString(),
            scenario,
            chronicle.of(leadUp, diagnosis),
            incident.problem() == Problem.DEADLOCK ? null : incident.cause()));
  }
}
