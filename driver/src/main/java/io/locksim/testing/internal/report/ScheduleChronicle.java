package io.locksim.testing.internal.report;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.Instance;
import io.locksim.engine.error.SqlError;
import io.locksim.scenario.Scenario;
import io.locksim.testing.internal.run.Move;
import io.locksim.testing.internal.run.ReplayListener;
import io.locksim.timeline.Beat;
import io.locksim.timeline.Chronicle;
import io.locksim.timeline.Chronicler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows a replayed schedule, and keeps what the page draws of it. Its calls come one at a time.
 */
public final class ScheduleChronicle implements ReplayListener {
  /** Each picture walks the tables, so a very long schedule is drawn only this far. */
  private static final int MOST_MOVES = 500;

  private final List<String> tasks;
  private final List<Beat> beats = new ArrayList<>();
  private @Nullable Chronicler chronicler;
  private int moves;
  private final List<Integer> beatsAfterMove = new ArrayList<>();
  private Map<Long, String> names = Map.of();

  public ScheduleChronicle(List<String> tasks) {
    this.tasks = tasks;
  }

  @Override
  public void starting(Instance instance) {
    chronicler = new Chronicler(instance, true, false);
    add(null, "The tables as the set-up left them", "", List.of(), List.of());
  }

  @Override
  public void purged(Instance instance) {
    if (moves < MOST_MOVES) add(null, "!purge", "", List.of(), List.of());
  }

  @Override
  public void moved(Instance instance, Map<Long, String> users, Move move) {
    if (++moves > MOST_MOVES) return;
    names = Map.copyOf(users);
    String task = tasks.get(move.task());
    SqlError error = move.error();
    String summary =
        !move.outcome().isEmpty()
            ? move.outcome()
            : move.state() == Move.State.PAUSED ? "paused" : "ok";
    if (!move.incidental())
      add(
          task,
          move.resumed() ? "(goes on) " + move.sql() : move.sql(),
          move.places().stream().map(place -> "at " + place).collect(Collectors.joining(", ")),
          move.state() == Move.State.WAITING
              ? List.of()
              : List.of(
                  new Beat.Result(
                      task,
                      summary,
                      error == null ? 0 : error.code().number(),
                      List.of(),
                      List.of())),
          error == null ? List.of() : List.of(error));
    beatsAfterMove.add(beats.size());
  }

  /** As far as the course goes. */
  public Chronicle of(Course course, Diagnosis diagnosis) {
    int drawn = Math.min(course.moves().size(), MOST_MOVES);
    List<Beat> shown =
        List.copyOf(beats.subList(0, drawn == 0 ? beats.size() : beatsAfterMove.get(drawn - 1)));
    boolean explainsItself = shown.stream().anyMatch(beat -> !beat.deadlocks().isEmpty());
    return new Chronicle(
        diagnosis.title(),
        tasks,
        shown,
        (drawn < course.moves().size() ? "Only the first " + drawn + " steps are drawn.\n\n" : "")
            + (explainsItself ? "" : diagnosis.explanation() + "\n\n")
            + "Usual cure: "
            + diagnosis.cure());
  }

  private void add(
      @Nullable String task,
      String sql,
      String comment,
      List<Beat.Result> results,
      List<Throwable> failures) {
    beats.add(
        requireNonNull(chronicler)
            .after(new Scenario.Step(task, sql, 0, comment, List.of()), results, failures, names));
  }
}
