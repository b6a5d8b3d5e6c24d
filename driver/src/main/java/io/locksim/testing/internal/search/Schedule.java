package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Grain;
import io.locksim.testing.internal.run.Strategy;
import io.locksim.testing.internal.run.Trial;
import io.locksim.testing.internal.run.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The task of each turn. */
record Schedule(Grain grain, List<Integer> tasks) {
  /** A schedule and the fingerprint of its statements, as text such as {@code s-a2b2a1-5f3c90}. */
  record Token(Schedule schedule, String fingerprint) {
    private static final Pattern FORM =
        Pattern.compile("([sl])-((?:[a-z][0-9]{1,7})++)-([0-9a-f]{6})");
    private static final Pattern STRETCH = Pattern.compile("([a-z])([0-9]+)");
    private static final int MOST_TURNS = 10_000_000;

    static Token parse(String text) {
      Matcher form = FORM.matcher(text.strip());
      if (!form.matches()) throw malformed(text);
      List<Integer> tasks = new ArrayList<>();
      for (Matcher stretch = STRETCH.matcher(form.group(2)); stretch.find(); ) {
        tasks.addAll(
            Collections.nCopies(
                Integer.parseInt(stretch.group(2)), stretch.group(1).charAt(0) - 'a'));
        if (tasks.size() > MOST_TURNS) throw malformed(text);
      }
      return new Token(
          new Schedule(form.group(1).equals("s") ? Grain.STATEMENTS : Grain.LOCKS, tasks),
          form.group(3));
    }

    @Override
    public String toString() {
      StringBuilder text = new StringBuilder(schedule.grain == Grain.STATEMENTS ? "s-" : "l-");
      for (List<Integer> stretch : schedule.stretches())
        text.append((char) ('a' + stretch.get(0))).append(stretch.size());
      return text.append('-').append(fingerprint).toString();
    }

    private static IllegalArgumentException malformed(String text) {
      return new IllegalArgumentException(
          "'" + text + "' is not a replay token, which looks like s-a2b2a1-5f3c90");
    }
  }

  static Schedule of(Trial trial) {
    return new Schedule(trial.grain(), trial.turns().stream().map(Turn::task).toList());
  }

  /** Whoever ran last if it can go on, else the first that can. */
  static int withoutPreemption(int last, int enabled) {
    return last >= 0 && (enabled & 1 << last) != 0 ? last : Integer.numberOfTrailingZeros(enabled);
  }

  /** The turns, cut wherever the task changes. */
  List<List<Integer>> stretches() {
    List<List<Integer>> stretches = new ArrayList<>();
    for (int from = 0, to = 1; to <= tasks.size(); to++) {
      if (to < tasks.size() && tasks.get(to).equals(tasks.get(from))) continue;
      stretches.add(tasks.subList(from, to));
      from = to;
    }
    return stretches;
  }

  /** Follows this as far as it can, passing over turns of a task that cannot run. */
  Strategy follower() {
    return new Strategy() {
      private int next;
      private int last = -1;

      @Override
      public int choose(int enabled) {
        while (next < tasks.size() && (enabled & 1 << tasks.get(next)) == 0) next++;
        last = next < tasks.size() ? tasks.get(next++) : withoutPreemption(last, enabled);
        return last;
      }
    };
  }
}
