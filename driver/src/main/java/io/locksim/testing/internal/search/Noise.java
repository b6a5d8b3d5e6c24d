package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Fact;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say nothing about whether two outcomes are the same: generated ids, what is
 * copied from them, and clock readings. They are learnt by running one schedule twice, so they need
 * no declaring, and a column is left out only once that has shown it to vary. For the searching
 * thread.
 */
final class Noise {
  private static final String BLANK = "_";

  private static final Pattern TIME =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d|\\d\\d:\\d\\d:\\d\\d|(?<!\\d)[12]\\d{9}(\\d{3}){0,3}(?!\\d)");
  private static final Pattern UUID_FORM =
      Pattern.compile("(?i)[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Each is {@code source.column}. */
  private final Set<String> columns = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  Noise(Set<String> ignored) {
    columns.addAll(ignored);
  }

  List<String> columns() {
    return List.copyOf(columns);
  }

  /**
   * The outcome as a bag, with the noise blanked out, and without the rows in which nothing else
   * has changed.
   */
  Map<Fact, Integer> clean(List<Fact> outcome) {
    Map<Fact, Integer> bag = new LinkedHashMap<>();
    for (Fact fact : outcome) {
      List<Object> after = blanked(fact, fact.after());
      if (Objects.equals(after, blanked(fact, fact.before()))) continue;
      bag.merge(new Fact(fact.source(), fact.columns(), fact.key(), null, after), 1, Integer::sum);
    }
    return bag;
  }

  /** From two runs of one schedule. Times and UUIDs may differ, and nothing else. */
  void learnFromRepeat(List<Fact> first, List<Fact> second) {
    if (!haveOneShape(first, second)) {
      if (clean(first).equals(clean(second))) return;
      throw NotRepeatable.outcome("two runs of one schedule wrote or returned different rows");
    }
    compare(
        first,
        second,
        (column, one, other) -> {
          if (!bothHave(TIME, one, other) && !bothHave(UUID_FORM, one, other))
            throw NotRepeatable.outcome(
                column
                    + " is "
                    + one
                    + " after one run of a schedule, and "
                    + other
                    + " after the next");
          return true;
        });
  }

  /**
   * From a run, and the same with the clock and the counters moved on. A value that changes in
   * another way is the program taking another path.
   */
  void learnFromShift(List<Fact> plain, List<Fact> shifted) {
    if (haveOneShape(plain, shifted))
      compare(
          plain,
          shifted,
          (column, one, other) -> bothHave(TIME, one, other) || differInIds(one, other));
  }

  private interface Difference {
    boolean isNoise(String column, Object one, Object other);
  }

  private void compare(List<Fact> first, List<Fact> second, Difference difference) {
    for (int row = 0; row < first.size(); row++) {
      Fact fact = first.get(row);
      List<Object> ones = fact.after();
      List<Object> others = second.get(row).after();
      for (int i = 0; ones != null && others != null && i < ones.size(); i++) {
        String column = nameOf(fact, i);
        if (!ones.get(i).equals(others.get(i))
            && !columns.contains(column)
            && difference.isNoise(column, ones.get(i), others.get(i))) columns.add(column);
      }
    }
  }

  private @Nullable List<Object> blanked(Fact fact, @Nullable List<Object> cells) {
    if (cells == null || columns.isEmpty()) return cells;
    List<Object> blanked = new ArrayList<>(cells);
    for (int i = 0; i < blanked.size(); i++) {
      if (columns.contains(nameOf(fact, i))) blanked.set(i, BLANK);
    }
    return blanked;
  }

  private static String nameOf(Fact fact, int column) {
    return fact.source() + "." + fact.columns().get(column);
  }

  private static boolean haveOneShape(List<Fact> first, List<Fact> second) {
    return first.size() == second.size()
        && IntStream.range(0, first.size())
            .allMatch(
                i -> {
                  Fact one = first.get(i);
                  Fact other = second.get(i);
                  return one.source().equals(other.source())
                      && one.columns().equals(other.columns())
                      && one.key().equals(other.key())
                      && (one.after() == null) == (other.after() == null);
                });
  }

  private static boolean bothHave(Pattern pattern, Object one, Object other) {
    return pattern.matcher(one.toString()).find() && pattern.matcher(other.toString()).find();
  }

  /** Whether they are the same but for numbers that have grown with the counters. */
  private static boolean differInIds(Object one, Object other) {
    if (!DIGITS
        .matcher(one.toString())
        .replaceAll("0")
        .equals(DIGITS.matcher(other.toString()).replaceAll("0"))) return false;
    Matcher others = DIGITS.matcher(other.toString());
    for (Matcher ones = DIGITS.matcher(one.toString()); ones.find() && others.find(); ) {
      if (new BigInteger(others.group()).compareTo(new BigInteger(ones.group())) < 0) return false;
    }
    return true;
  }
}
