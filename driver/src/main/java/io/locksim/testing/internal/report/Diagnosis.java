package io.locksim.testing.internal.report;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.lock.Deadlock;
import io.locksim.engine.lock.DeadlockExplanation;
import io.locksim.testing.internal.run.Fact;
import io.locksim.testing.internal.run.Incident;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What went wrong, how, and what usually puts that kind of thing right. */
public record Diagnosis(String title, String explanation, String cure) {
  private static final int MOST_ORDERS_SHOWN = 6;
  private static final int MOST_FACTS_SHOWN = 8;
  private static final Pattern CONNECTION = Pattern.compile("\\b[Cc]onnection (\\d{1,18})\\b");

  /** For any problem but an anomaly. {@code names} gives the task of a connection. */
  public static Diagnosis of(Incident incident, LongFunction<String> names) {
    return switch (incident.problem()) {
      case DEADLOCK -> ofDeadlock((DeadlockExplanation) requireNonNull(incident.cause()), names);
      case TIMEOUT ->
          new Diagnosis(
              "A wait that only a timeout ends (error 1205)",
              incident.detail(),
              "end every transaction, and do not use a second connection for rows that the first has locked.");
      case EXCEPTION ->
          new Diagnosis(
              "A task threw an exception",
              incident.detail().strip(),
              "if it acted on something that it had read earlier, read that with FOR UPDATE, or handle the failure and start the transaction again.");
      case OPEN_TRANSACTION ->
          new Diagnosis(
              "A transaction was left open",
              incident.detail(),
              "commit or roll back on every path, the failing ones included.");
      case BROKEN_INVARIANT ->
          new Diagnosis(
              "An invariant was broken",
              incident.detail().strip(),
              "a plain SELECT reads a snapshot and locks nothing, so read what a decision rests on with FOR UPDATE, or put the condition into the write.");
      case ANOMALY -> throw new IllegalArgumentException("An anomaly is told by its outcomes");
    };
  }

  /** From the schedule's outcome, and then those of the serial orders, each under its label. */
  public static Diagnosis ofAnomaly(Map<String, Map<Fact, Integer>> outcomes) {
    StringBuilder text = new StringBuilder("What differs at the end:");
    outcomes.entrySet().stream()
        .limit(1 + MOST_ORDERS_SHOWN)
        .forEach(
            entry -> {
              text.append("\n  ").append(entry.getKey()).append(':');
              List<String> facts = new ArrayList<>();
              entry
                  .getValue()
                  .forEach(
                      (fact, times) -> {
                        if (!outcomes.values().stream()
                            .allMatch(other -> times.equals(other.get(fact))))
                          facts.add(textOf(fact) + (times > 1 ? ", " + times + " times" : ""));
                      });
              if (facts.isEmpty()) text.append("\n    nothing but what all have in common");
              facts.stream()
                  .limit(MOST_FACTS_SHOWN)
                  .forEach(fact -> text.append("\n    ").append(fact));
              if (facts.size() > MOST_FACTS_SHOWN)
                text.append("\n    and ").append(facts.size() - MOST_FACTS_SHOWN).append(" more");
            });
    int more = outcomes.size() - 1 - MOST_ORDERS_SHOWN;
    if (more > 0) text.append("\n  and ").append(more).append(" more orders");
    return new Diagnosis(
        "Anomaly: no serial order of the tasks gives this outcome",
        text.toString(),
        "a plain SELECT reads a snapshot and locks nothing. If a task writes back a row that it read (a lost update), compute the value in the UPDATE, check a version"
            + " column, or read with FOR UPDATE. If it writes one row because of others (write skew), read those with FOR UPDATE, in one transaction with the write.");
  }

  private static String textOf(Fact fact) {
    List<Object> after = fact.after();
    if (after == null) return fact.source() + ": the row " + fact.key() + " is deleted";
    return IntStream.range(0, after.size())
        .mapToObj(i -> fact.columns().get(i) + " = " + after.get(i))
        .collect(Collectors.joining(", ", fact.source() + ": ", ""));
  }

  private static Diagnosis ofDeadlock(DeadlockExplanation cause, LongFunction<String> names) {
    String title = "Deadlock (error 1213, SQLState 40001)";
    Deadlock deadlock = cause.deadlock();
    if (deadlock != null)
      return new Diagnosis(title, deadlock.explain(names), DeadlockCures.of(deadlock));
    return new Diagnosis(
        cause.toString().contains("user level lock")
            ? "Deadlock of named locks (error 3058; one of row locks is 1213, SQLState 40001)"
            : title,
        CONNECTION
            .matcher(String.valueOf(cause.getMessage()))
            .replaceAll(
                found -> Matcher.quoteReplacement(names.apply(Long.parseLong(found.group(1))))),
        "take named locks and table locks in one order everywhere, and keep DDL away from transactions that use the table.");
  }
}
