package io.locksim.timeline;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a chronicle with a column for each connection, or one under another if they do not fit.
 * For one thread.
 */
public final class TextTimeline {
  private static final int NARROWEST = 23;
  private static final int WIDEST = 72;
  private static final int MOST_ROWS = 10;
  private static final int MOST_LOCKS = 20;
  private static final int LONGEST_TEXT = 600;

  private record Text(Ink ink, String text) {}

  private final Chronicle chronicle;
  private final PrintWriter out;
  private final boolean colour;
  private final boolean stacked;
  private final int gutter;
  private final int column;
  private final int width;
  private boolean ruled;
  private List<Beat.Edge> earlierWaits = List.of();

  private TextTimeline(Chronicle chronicle, PrintWriter out, int room, boolean colour) {
    this.chronicle = chronicle;
    this.out = out;
    this.colour = colour;
    gutter =
        Long.toString(chronicle.steps().stream().filter(beat -> beat.connection() != null).count())
                .length()
            + 1;
    int count = Math.max(1, chronicle.connections().size());
    stacked = (room - gutter) / count - 3 < NARROWEST;
    column = Math.max(NARROWEST, Math.min(WIDEST, (room - gutter) / (stacked ? 1 : count) - 3));
    width = gutter + (column + 3) * (stacked ? 1 : count);
  }

  public static void write(Chronicle chronicle, PrintWriter out, int width, boolean colour) {
    new TextTimeline(chronicle, out, width, colour).write();
  }

  /** Such as {@code B, which holds X gap (10, 20) on t.PRIMARY}. */
  public static String obstacle(Beat.Edge edge) {
    return edge.holder()
        + (edge.queued() ? ", which queued earlier for " : ", which holds ")
        + edge.holds();
  }

  private void write() {
    paragraph(Ink.STRONG, "== " + chronicle.name(), 3);
    int number = 0;
    for (Beat beat : chronicle.steps()) {
      if (!beat.comment().isEmpty()) {
        if (number > 0) rule();
        paragraph(Ink.PLAIN, beat.comment(), 0);
        if (number == 0) out.println();
      }
      if (beat.connection() != null && number++ == 0) header();
      if (beat.connection() == null) {
        if (number > 0) rule();
        if (number > 0 || !beat.sql().startsWith("!"))
          paragraph(Ink.FAINT, Words.shortened(beat.sql(), LONGEST_TEXT), 2);
        if (number > 0) rule();
      }
      step(beat, number);
      earlierWaits = beat.waits();
    }
    if (number > 0) rule();
    paragraph(Ink.STRONG, chronicle.verdict(), 0);
  }

  private void header() {
    out.println();
    if (!stacked)
      row(
          "",
          chronicle.connections().stream()
              .collect(Collectors.toMap(name -> name, name -> lines(Ink.STRONG, name, 0))));
    rule();
  }

  /** The step's own statement comes first, then a deadlock, then what followed from them. */
  private void step(Beat beat, int number) {
    String own = beat.connection();
    if (own != null) {
      List<Text> cell =
          lines(
              Ink.STRONG,
              (stacked ? own + "> " : "") + Words.shortened(beat.sql(), LONGEST_TEXT),
              0);
      List<Text> effects = effects(beat, own);
      // BEGIN and its like need no second line.
      String brief = cell.get(0).text() + "  => ok";
      if (cell.size() == 1
          && effects.equals(List.of(new Text(Ink.PLAIN, "=> ok")))
          && Words.width(brief) <= column) cell.set(0, new Text(Ink.STRONG, brief));
      else cell.addAll(effects);
      row(Integer.toString(number), Map.of(own, cell));
    }
    Map<String, List<Text>> others = new LinkedHashMap<>();
    Map<String, List<Text>> victims = new LinkedHashMap<>();
    for (String name : chronicle.connections()) {
      List<Text> effects = name.equals(own) ? List.of() : effects(beat, name);
      if (effects.isEmpty()) continue;
      boolean victim = beat.deadlocks().stream().anyMatch(cycle -> cycle.victim().equals(name));
      boolean ended = beat.results().stream().anyMatch(result -> result.connection().equals(name));
      List<Text> cell =
          lines(Ink.STRONG, "(" + name + (ended ? " stops waiting)" : ", meanwhile)"), 0);
      cell.addAll(effects);
      (victim ? victims : others).put(name, cell);
    }
    row("", victims);
    for (Beat.Cycle cycle : beat.deadlocks()) {
      rule();
      paragraph(
          Ink.ERROR,
          "DEADLOCK"
              + (cycle.edges().isEmpty()
                  ? ""
                  : ": "
                      + cycle.edges().stream()
                          .map(Beat.Edge::waiter)
                          .collect(Collectors.joining(" -> "))
                      + " -> "
                      + cycle.edges().get(cycle.edges().size() - 1).holder())
              + ". The victim is "
              + cycle.victim()
              + ".",
          2);
      paragraph(
          Ink.PLAIN,
          cycle.explanation().replaceAll(" (for|from): ", "\n    $1: ").indent(2).stripTrailing(),
          4);
      rule();
    }
    row("", others);
    Beat.Difference difference = beat.difference();
    if (difference == null) return;
    rule();
    paragraph(Ink.ERROR, "DIFFERS from the recording at line " + beat.line(), 2);
    paragraph(
        Ink.PLAIN,
        "  recorded:\n"
            + String.join("\n", difference.recorded()).indent(4)
            + "  now:\n"
            + String.join("\n", difference.actual()).indent(4).stripTrailing(),
        2);
    rule();
  }

  private List<Text> effects(Beat beat, String name) {
    List<Text> cell = new ArrayList<>();
    List<Beat.Held> taken =
        beat.taken().stream().filter(lock -> lock.owner().equals(name)).toList();
    for (int i = 0; i < taken.size(); i++) {
      Beat.Held lock = taken.get(i);
      if (i == MOST_LOCKS) cell.addAll(lines(Ink.LOCK, "+ ...", 2));
      if (i >= MOST_LOCKS && !lock.waiting()) continue;
      cell.addAll(
          lines(
              lock.waiting() ? Ink.WAIT : Ink.LOCK,
              (lock.waiting() ? "wants " : "+ ") + lock.lock(),
              2));
      boolean sameNext = i + 1 < taken.size() && taken.get(i + 1).why().equals(lock.why());
      if (!lock.why().isEmpty() && !sameNext) cell.addAll(lines(Ink.FAINT, "  " + lock.why(), 0));
    }
    List<Beat.Edge> waits =
        beat.waits().stream()
            .filter(edge -> edge.waiter().equals(name) && !earlierWaits.contains(edge))
            .toList();
    for (Beat.Edge edge : waits)
      cell.addAll(
          lines(
              Ink.WAIT,
              "WAITS for " + obstacle(edge).replaceFirst("(holds|earlier for) ", "$1\n  "),
              0));
    if (waits.isEmpty() && name.equals(beat.connection()) && beat.isUnfinished())
      cell.addAll(lines(Ink.WAIT, "WAITS", 0));
    for (Beat.Result result : beat.results()) {
      if (!result.connection().equals(name)) continue;
      cell.addAll(lines(result.error() == 0 ? Ink.PLAIN : Ink.ERROR, "=> " + result.summary(), 3));
      result.rows().stream()
          .limit(MOST_ROWS)
          .forEach(
              row ->
                  cell.addAll(
                      lines(
                          Ink.PLAIN,
                          "   (" + Words.shortened(String.join(", ", row), LONGEST_TEXT) + ")",
                          1)));
      if (result.rows().size() > MOST_ROWS) cell.addAll(lines(Ink.PLAIN, "   ...", 0));
    }
    Integer released = beat.released().get(name);
    if (released != null)
      cell.addAll(lines(Ink.LOCK, "- " + Words.count(released, "lock") + " released", 2));
    return cell;
  }

  private List<Text> lines(Ink ink, String text, int hanging) {
    return Words.wrapped(text, column, hanging).stream()
        .map(line -> new Text(ink, line))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void row(String label, Map<String, List<Text>> cells) {
    if (stacked) cells.values().forEach(cell -> sideBySide(label, List.of(cell)));
    else
      sideBySide(
          label,
          chronicle.connections().stream()
              .map(name -> cells.getOrDefault(name, List.of()))
              .toList());
  }

  private void sideBySide(String label, List<List<Text>> cells) {
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < height; i++) {
      String number = i == 0 ? label : "";
      StringBuilder line = new StringBuilder(" ".repeat(gutter - number.length()) + number);
      for (List<Text> cell : cells) {
        Text text = i < cell.size() ? cell.get(i) : new Text(Ink.PLAIN, "");
        line.append(' ')
            .append(Ink.FAINT.on("|", colour))
            .append(' ')
            .append(text.ink().on(text.text(), colour))
            .append(" ".repeat(Math.max(0, column - Words.width(text.text()))));
      }
      out.println(line.toString().stripTrailing());
      ruled = false;
    }
  }

  private void rule() {
    if (!ruled)
      out.println(
          Ink.FAINT.on(
              "-".repeat(gutter)
                  + ("-+-" + "-".repeat(column)).repeat((width - gutter) / (column + 3)),
              colour));
    ruled = true;
  }

  private void paragraph(Ink ink, String text, int hanging) {
    for (String line : Words.wrapped(text, width, hanging)) out.println(ink.on(line, colour));
    ruled = false;
  }
}
