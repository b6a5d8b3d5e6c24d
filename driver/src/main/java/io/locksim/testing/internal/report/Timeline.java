package io.locksim.testing.internal.report;

import io.locksim.testing.internal.run.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays moves out from top to bottom, with a column for each task. */
final class Timeline {
  private static final int TOTAL_WIDTH = 120;
  private static final int NARROWEST_COLUMN = 36;
  private static final int MOST_LOCKS_SHOWN = 4;
  private static final int LONGEST_TEXT = 600;

  /** A longer timeline keeps its start and its end. */
  private static final int FIRST_MOVES_SHOWN = 20;

  private static final int LAST_MOVES_SHOWN = 60;

  private Timeline() {}

  static String of(List<String> tasks, Course course) {
    List<Move> moves = course.moves();
    int room = Math.max(NARROWEST_COLUMN, TOTAL_WIDTH / tasks.size() - 3);
    int[] widths = tasks.stream().mapToInt(String::length).toArray();
    SortedMap<Integer, List<String>> cells = new TreeMap<>();
    for (int i = 0; i < moves.size(); i++) {
      if (i >= FIRST_MOVES_SHOWN && i < moves.size() - LAST_MOVES_SHOWN) continue;
      Move move = moves.get(i);
      List<String> cell =
          isTidyingUp(moves, i) ? List.of() : cellOf(move, placesOf(move, moves), room);
      for (String line : cell) widths[move.task()] = Math.max(widths[move.task()], line.length());
      cells.put(i, cell);
    }
    StringBuilder text = new StringBuilder(row(widths, tasks::get));
    text.append(
        IntStream.of(widths).mapToObj("-"::repeat).collect(Collectors.joining("-+-", "", "\n")));
    cells.forEach(
        (place, cell) -> {
          if (place > 0 && !cells.containsKey(place - 1))
            text.append("... ").append(moves.size() - cells.size()).append(" more steps ...\n");
          if (course.purges().contains(place))
            text.append("... purge removes the deleted records ...\n");
          for (String line : cell)
            text.append(row(widths, column -> column == moves.get(place).task() ? line : ""));
        });
    return text.toString();
  }

  /** Breaks text at spaces, and within a word that is too long. */
  static List<String> wrapped(String text, int width, String indent) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > width) {
      int cut = rest.lastIndexOf(' ', width);
      if (cut <= width / 3) cut = width;
      lines.add(rest.substring(0, cut));
      rest = indent + rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  private static String row(int[] widths, IntFunction<String> cell) {
    StringJoiner row = new StringJoiner(" | ");
    for (int column = 0; column < widths.length; column++)
      row.add(cell.apply(column) + " ".repeat(widths[column] - cell.apply(column).length()));
    return row.toString().stripTrailing() + "\n";
  }

  private static List<String> cellOf(Move move, List<String> places, int room) {
    List<String> lines = new ArrayList<>();
    for (String setting : move.settings()) lines.addAll(wrapped("(" + setting + ")", room, "    "));
    lines.addAll(wrapped(move.resumed() ? "(goes on)" : oneLine(move.sql()), room, "    "));
    // Kept whole, so that an IDE makes a link of it.
    for (String place : places) lines.add("  at " + place);
    for (String lock : move.locks().subList(0, Math.min(MOST_LOCKS_SHOWN, move.locks().size())))
      lines.addAll(wrapped("  + " + oneLine(lock), room, "    "));
    if (move.locks().size() > MOST_LOCKS_SHOWN)
      lines.add("  + " + (move.locks().size() - MOST_LOCKS_SHOWN) + " more");
    if (!move.outcome().isEmpty())
      lines.addAll(wrapped("  -> " + oneLine(move.outcome()), room, "     "));
    return lines;
  }

  private static String oneLine(String text) {
    String line = text.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
    return line.length() > LONGEST_TEXT ? line.substring(0, LONGEST_TEXT) + " ..." : line;
  }

  /**
   * The innermost place and, if that is a helper which runs the task's other statements too, the
   * caller that tells them apart.
   */
  private static List<String> placesOf(Move move, List<Move> moves) {
    List<String> places = move.places();
    if (move.resumed() || move.incidental() || places.isEmpty()) return List.of();
    int telling = 0;
    for (Move other : moves) {
      if (other.task() != move.task() || other.resumed() || other.incidental()) continue;
      telling = Math.max(telling, Arrays.mismatch(places.toArray(), other.places().toArray()));
    }
    return telling == 0 || telling >= places.size()
        ? List.of(places.get(0))
        : List.of(places.get(0), places.get(telling));
  }

  /** How a task tidies its session after its last real statement explains nothing. */
  private static boolean isTidyingUp(List<Move> moves, int place) {
    int task = moves.get(place).task();
    return moves.subList(place, moves.size()).stream()
        .noneMatch(move -> move.task() == task && !move.incidental());
  }
}
