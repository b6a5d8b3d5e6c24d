package io.locksim.testing.internal.run;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.Instance;
import io.locksim.engine.error.LockErrors;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.lock.LockEntry;
import io.locksim.engine.lock.Lockable;
import io.locksim.engine.model.Dml;
import io.locksim.engine.session.Request;
import io.locksim.engine.session.Result;
import io.locksim.engine.session.Session;
import io.locksim.engine.value.Values;
import io.locksim.engine.variable.SystemVariable;
import io.locksim.engine.variable.SystemVariables;
import io.locksim.engine.variable.Variables;
import io.locksim.testing.internal.LockView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts the statements of a replay into words. That is slow, so a search does without. For the
 * holder of the baton.
 */
final class Recorder {
  private static final int MOST_ROWS_SHOWN = 3;

  /** The variables that change locks or results, and that pools and URLs commonly set. */
  private static final List<SystemVariable<?>> SETTINGS =
      List.of(
          SystemVariables.AUTOCOMMIT,
          SystemVariables.TRANSACTION_ISOLATION,
          SystemVariables.TRANSACTION_READ_ONLY,
          SystemVariables.FOREIGN_KEY_CHECKS,
          SystemVariables.SQL_MODE,
          SystemVariables.TIME_ZONE);

  private record Held(long structure, Lockable record) {}

  /** A task's statement that is under way. */
  private static final class Current {
    final Request request;
    final boolean incidental;
    final List<String> places;
    final List<String> settings;
    final List<String> locks = new ArrayList<>();
    boolean resumed;

    Current(Request request, boolean incidental, List<String> places, List<String> settings) {
      this.request = request;
      this.incidental = incidental;
      this.places = places;
      this.settings = settings;
    }
  }

  private final Instance instance;
  private final ReplayListener listener;
  private final Variables defaults = new Variables();
  private final Map<Lane, Current> statements = new HashMap<>();
  private final Map<Long, String> names = new TreeMap<>();
  private final Set<Held> shown = new HashSet<>();

  Recorder(Instance instance, ReplayListener listener) {
    this.instance = instance;
    this.listener = listener;
  }

  void began(Lane lane, Request request, boolean incidental) {
    Session session = requireNonNull(lane.session);
    boolean first = !lane.task.name().equals(names.put(session.id(), lane.task.name()));
    statements.put(
        lane,
        new Current(
            request,
            incidental,
            lane.task.places().get(),
            first ? settingsOf(session) : List.of()));
  }

  void noteLocks(Lane lane) {
    for (LockEntry lock : new LockView(instance.server()).heldBy(connectionOf(lane))) {
      if (shown.add(new Held(lock.structureId(), lock.record())))
        currentOf(lane).locks.add(lock.describe().toString());
    }
  }

  void succeeded(Lane lane, Result result) {
    String outcome = "";
    if (result instanceof Result.Rows rows) {
      outcome = textOf(rows);
    } else if (currentOf(lane).request.command() instanceof Dml
        && result instanceof Result.Count count) {
      outcome = count.found() + (count.found() == 1 ? " row" : " rows");
    }
    emit(lane, Move.State.ENDED, outcome, null);
  }

  void failed(Lane lane, SqlError error) {
    emit(
        lane,
        Move.State.ENDED,
        error.is(LockErrors.DEADLOCK)
            ? "DEADLOCK: rolled back"
            : "error " + error.code().number() + ": " + error.getMessage(),
        error);
  }

  void waits(Lane lane) {
    LockView view = new LockView(instance.server());
    long connection = connectionOf(lane);
    String blockers =
        view.blockersOf(connection).stream()
            .map(lane.run::nameOf)
            .collect(Collectors.joining(" and "));
    emit(
        lane,
        Move.State.WAITING,
        blockers.isEmpty()
            ? "waits"
            : "waits for " + blockers + ", wanting " + view.wantedBy(connection),
        null);
  }

  void purged() {
    listener.purged(instance);
  }

  void paused(Lane lane) {
    emit(lane, Move.State.PAUSED, "is overtaken inside the statement", null);
  }

  private void emit(Lane lane, Move.State state, String outcome, @Nullable SqlError error) {
    noteLocks(lane);
    Current current = currentOf(lane);
    Move move =
        new Move(
            lane.run.turns.size(),
            lane.index,
            connectionOf(lane),
            current.request.text(),
            current.resumed,
            current.incidental,
            current.places,
            current.resumed ? List.of() : current.settings,
            List.copyOf(current.locks),
            state,
            outcome,
            error);
    current.resumed = true;
    current.locks.clear();
    listener.moved(instance, Collections.unmodifiableMap(names), move);
  }

  private Current currentOf(Lane lane) {
    return requireNonNull(statements.get(lane));
  }

  private static long connectionOf(Lane lane) {
    return requireNonNull(lane.session).id();
  }

  private List<String> settingsOf(Session session) {
    List<String> settings = new ArrayList<>();
    for (SystemVariable<?> variable : SETTINGS) {
      String value = literalOf(variable, session.variables());
      if (!value.equals(literalOf(variable, defaults)))
        settings.add("SET SESSION " + variable.name() + " = " + value);
    }
    return settings;
  }

  private static <T> String literalOf(SystemVariable<T> variable, Variables variables) {
    return Values.literal(variable.toSql(variables.get(variable)), variable.type());
  }

  private static String textOf(Result.Rows result) {
    if (result.rows().isEmpty()) return "no rows";
    StringJoiner text = new StringJoiner(", ");
    for (@Nullable Object[] row :
        result.rows().subList(0, Math.min(MOST_ROWS_SHOWN, result.rows().size()))) {
      StringJoiner cells = new StringJoiner(", ", "(", ")");
      for (int i = 0; i < result.columns().size(); i++)
        cells.add(Values.literal(row[i], result.columns().get(i).type()));
      text.add(cells.toString());
    }
    int more = result.rows().size() - MOST_ROWS_SHOWN;
    return more > 0 ? text + " and " + more + " more" : text.toString();
  }
}
