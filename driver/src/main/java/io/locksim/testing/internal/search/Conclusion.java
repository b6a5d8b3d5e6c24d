package io.locksim.testing.internal.search;

import io.locksim.testing.internal.report.Report;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The result of a search.
 *
 * @param ignoredColumns those that were left out of the comparison with serial orders
 */
public record Conclusion(
    List<Report> reports, long schedules, Ending ending, List<String> ignoredColumns) {
  /** Why the search stopped. */
  public enum Ending {
    COMPLETE("The search was complete"),
    FOUND("The search stopped soon after its first finding"),
    BUDGET("The search was incomplete: its budget ran out"),
    TIME("The search was incomplete: its time ran out"),
    MEMORY("The search was incomplete: its schedules are too long to keep track of"),
    REPLAYED("Nothing was searched: one schedule was replayed");

    private final String sentence;

    Ending(String sentence) {
      this.sentence = sentence;
    }
  }

  public boolean isComplete() {
    return ending == Ending.COMPLETE;
  }

  /** The whole report. {@code footnote} gives lines to put under each finding. */
  public String text(Function<Report, String> footnote) {
    StringBuilder text = new StringBuilder();
    for (Report report : reports)
      text.append(report.text()).append(footnote.apply(report)).append('\n');
    if (reports.isEmpty()) text.append("Nothing found. ");
    text.append(ending.sentence);
    if (ending != Ending.REPLAYED)
      text.append(String.format(Locale.ROOT, " (%,d schedules)", schedules));
    text.append('.');
    if (reports.isEmpty() && !isComplete()) text.append(" Other orders may still go wrong.");
    if (!ignoredColumns.isEmpty())
      text.append("\nNot compared with serial orders: ")
          .append(String.join(", ", ignoredColumns))
          .append('.');
    return text.toString();
  }
}
