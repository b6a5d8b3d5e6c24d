package io.locksim.shell;

import io.locksim.scenario.BadScenario;
import io.locksim.scenario.Outcome;
import io.locksim.scenario.Scenario;
import io.locksim.scenario.ScenarioPlayer;
import io.locksim.scenario.StepParser;
import io.locksim.scenario.StepReport;
import io.locksim.timeline.Beat;
import io.locksim.timeline.Chronicler;
import io.locksim.timeline.Ink;
import io.locksim.timeline.TextTimeline;
import io.locksim.timeline.Words;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One person's session with several connections. Its monitor guards everything, since a statement
 * that stops waiting is reported from another thread.
 */
public final class Shell implements AutoCloseable {
  /** What errors call a script. */
  public static final String INPUT = "stdin";

  private static final String HELP =
      """
      B> SELECT 1;   run on connection B, which is opened if new, and stay there
      B>             switch to B
      \\locks         show every lock, and who waits for whom
      \\save FILE     save the statements so far as a new scenario file
      !wait B        make B's wait time out now
      !purge         remove delete-marked records that no read view needs
      \\quit          leave, as Ctrl-D does; Ctrl-C cancels a running statement""";

  private final ScenarioPlayer player;
  private final Chronicler chronicler;
  private final boolean interactive;
  private final boolean colour;
  private final Consumer<String> out;
  private final StepParser parser = new StepParser(INPUT);
  private final List<Scenario.Step> typed = new ArrayList<>();
  private final Set<String> waiting = new TreeSet<>();
  private String current = "A";
  private int lineNumber;
  private boolean failed;
  private boolean quit;

  /** Without a URL the instance is a scenario's, so that a saved file plays as the session did. */
  public Shell(@Nullable String url, boolean interactive, boolean colour, Consumer<String> out)
      throws SQLException {
    player =
        url != null
            ? new ScenarioPlayer(url)
            : new ScenarioPlayer(new Scenario("", List.of(directive("!no-locks"))), Map.of());
    chronicler = new Chronicler(player.instance(), false, true);
    this.interactive = interactive;
    this.colour = colour;
    this.out = out;
    if (interactive) player.connections().onEnd(this::reportEndedWaits);
  }

  public synchronized String prompt() {
    return parser.isOpen() ? " ".repeat(current.length() - 1) + "-> " : current + "> ";
  }

  public synchronized boolean hasQuit() {
    return quit;
  }

  public synchronized boolean hasFailed() {
    return failed;
  }

  public synchronized void discard() {
    parser.discard();
  }

  /** Cancels the statement that keeps the prompt away. For any thread. */
  public void cancel() {
    player.connections().cancelRunning();
  }

  public synchronized void accept(String line) throws BadScenario {
    lineNumber++;
    String text = line.strip();
    if (!parser.isOpen()) {
      // A scenario file's title and recorded lines say nothing to the shell.
      if (text.startsWith("==") || text.startsWith("->")) return;
      if (text.startsWith("\\") || text.matches("(?i)(quit|exit|help);?")) {
        command(text);
        return;
      }
    }
    for (Scenario.Step step : parser.accept(line, lineNumber)) play(step);
    current = Objects.requireNonNullElse(parser.connection(), current);
  }

  /** The script has ended. */
  public synchronized void finish() throws BadScenario {
    for (Scenario.Step step : parser.finish()) play(step);
    for (String name : waiting)
      print(Ink.WAIT, name + " was still waiting at the end, so its statement was abandoned.");
    failed |= !waiting.isEmpty();
  }

  @Override
  public void close() throws SQLException {
    synchronized (this) {
      quit = true;
    }
    player.close();
  }

  private void command(String text) throws BadScenario {
    String[] words = text.replaceFirst("^\\\\", "").replaceFirst(";$", "").split("\\s+", 2);
    switch (words[0].toLowerCase(Locale.ROOT)) {
      case "q", "quit", "exit" -> quit = true;
      case "h", "?", "help" -> print(Ink.PLAIN, HELP);
      case "l", "locks" -> showLocks();
      case "save" -> save(words.length == 1 ? "" : words[1]);
      default -> throw mistake("there is no command " + text + "; \\help lists them");
    }
  }

  private void play(Scenario.Step parsed) throws BadScenario {
    current = Objects.requireNonNullElse(parsed.connection(), current);
    Scenario.Step step =
        parsed.isDirective()
            ? parsed
            : new Scenario.Step(current, parsed.text(), parsed.line(), "", List.of());
    try {
      StepReport report = player.play(step);
      typed.add(step);
      show(report);
    } catch (SQLException failure) {
      throw mistake(String.valueOf(failure.getMessage()));
    }
  }

  /** A wait that ends with nothing typed has timed out, which a file says with {@code !wait}. */
  private synchronized void reportEndedWaits() {
    if (quit || waiting.isEmpty()) return;
    SortedMap<String, Outcome> ended = player.connections().awaitRest();
    ended.forEach(
        (name, outcome) -> {
          if (outcome instanceof Outcome.Failure) typed.add(directive("!wait " + name));
        });
    if (!ended.isEmpty())
      show(new StepReport(directive("!wait"), null, ended, List.of(), List.of()));
  }

  private void show(StepReport report) {
    if (report.own() instanceof Outcome.Count && report.resumed().isEmpty() && !interactive) return;
    Beat beat = chronicler.after(report, player.names());
    if (beat.isUnfinished()) {
      waiting.add(current);
      beat.waits().stream().filter(edge -> edge.waiter().equals(current)).forEach(this::showWait);
    }
    for (Beat.Result result : beat.results()) {
      String who =
          waiting.remove(result.connection()) ? result.connection() + " stops waiting: " : "";
      failed |= result.error() != 0;
      if (!result.rows().isEmpty())
        print(Ink.PLAIN, ResultTables.ofResult(result.columns(), result.rows()));
      print(
          result.error() == 0 ? Ink.PLAIN : Ink.ERROR,
          (interactive || result.error() == 0 ? "" : INPUT + ":" + report.step().line() + ": ")
              + who
              + result.summary());
      for (Beat.Cycle cycle : beat.deadlocks()) {
        if (cycle.victim().equals(result.connection())) print(Ink.PLAIN, cycle.explanation());
      }
    }
  }

  private void showLocks() {
    List<Beat.Held> locks = chronicler.locks(player.names());
    print(
        Ink.PLAIN,
        locks.isEmpty()
            ? "No locks. A statement keeps its locks only inside a transaction: start with BEGIN."
            : ResultTables.of(
                List.of("who", "state", "lock", "why"),
                locks.stream()
                    .map(
                        lock ->
                            List.of(
                                lock.owner(),
                                lock.waiting() ? "WAITS" : "holds",
                                lock.lock(),
                                lock.why()))
                    .toList()));
    chronicler.waits(player.names()).forEach(this::showWait);
  }

  private void showWait(Beat.Edge edge) {
    print(
        Ink.WAIT,
        edge.waiter()
            + " wants "
            + edge.wants()
            + "\n  and waits for "
            + TextTimeline.obstacle(edge));
  }

  private void save(String file) throws BadScenario {
    if (file.isEmpty()) throw mistake("\\save needs the name of a file");
    StringBuilder text = new StringBuilder("== shell session\n");
    for (Scenario.Step step : typed) text.append(step.written()).append('\n');
    try {
      Files.writeString(Path.of(file), text, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException exists) {
      throw mistake(file + " exists already; choose another name");
    } catch (IOException | InvalidPathException failure) {
      throw mistake(file + " cannot be written: " + failure);
    }
    print(Ink.PLAIN, "Saved " + Words.count(typed.size(), "step") + " in " + file);
  }

  private void print(Ink ink, String text) {
    out.accept(ink.on(Words.printable(text), colour));
  }

  private BadScenario mistake(String cause) {
    return new BadScenario(INPUT, lineNumber, cause);
  }

  private static Scenario.Step directive(String text) {
    return new Scenario.Step(null, text, 0, "", List.of());
  }
}
