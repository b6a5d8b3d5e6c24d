package io.locksim.testing.internal.search;

import io.locksim.testing.internal.run.Fact;
import io.locksim.testing.internal.run.Grain;
import io.locksim.testing.internal.run.Program;
import io.locksim.testing.internal.run.Runner;
import io.locksim.testing.internal.run.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outcomes of running some tasks one after another, in every order. They are run only as far as
 * they are asked for. For the searching thread.
 */
final class SerialOrders {
  private final Runner runner;
  private final Noise noise;
  private final int tasks;
  private final Iterator<List<Integer>> untried;
  private final Map<List<Integer>, List<Fact>> outcomes = new LinkedHashMap<>();
  private final Set<Map<Fact, Integer>> cleaned = new HashSet<>();

  /** The tasks are bits. */
  SerialOrders(Runner runner, Noise noise, int tasks) {
    this.runner = runner;
    this.noise = noise;
    this.tasks = tasks;
    List<Integer> first =
        IntStream.range(0, Program.MOST_TASKS)
            .filter(task -> (tasks & 1 << task) != 0)
            .boxed()
            .toList();
    untried =
        Stream.iterate(
                Optional.of(first), Optional::isPresent, order -> following(order.orElseThrow()))
            .map(Optional::orElseThrow)
            .iterator();
  }

  Map<List<Integer>, List<Fact>> outcomes() {
    return outcomes;
  }

  /** Whether one of those that have been run gives this outcome. */
  boolean include(Map<Fact, Integer> outcome) {
    return cleaned.contains(outcome);
  }

  /** Runs one more order, if one is left. */
  boolean runNext() {
    if (!untried.hasNext()) return false;
    List<Integer> order = untried.next();
    List<Fact> outcome = runner.run(Grain.STATEMENTS, inOrder(order), tasks).outcome();
    outcomes.put(order, outcome);
    cleaned.add(noise.clean(outcome));
    return true;
  }

  /** Runs the same orders again, to learn which of their columns are noise. */
  void repeat(BooleanSupplier outOfTime) {
    for (Map.Entry<List<Integer>, List<Fact>> known : outcomes.entrySet()) {
      if (outOfTime.getAsBoolean()) return;
      List<Fact> again = runner.run(Grain.STATEMENTS, inOrder(known.getKey()), tasks).outcome();
      noise.learnFromRepeat(known.setValue(again), again);
    }
  }

  /** To be called when more is known to be noise. */
  void cleanAgain() {
    cleaned.clear();
    for (List<Fact> outcome : outcomes.values()) cleaned.add(noise.clean(outcome));
  }

  /** Purge comes last. */
  private static Strategy inOrder(List<Integer> order) {
    return enabled ->
        order.stream()
            .filter(task -> (enabled & 1 << task) != 0)
            .findFirst()
            .orElse(Integer.numberOfTrailingZeros(enabled));
  }

  /** The next permutation in dictionary order. */
  private static Optional<List<Integer>> following(List<Integer> order) {
    int pivot = order.size() - 2;
    while (pivot >= 0 && order.get(pivot) > order.get(pivot + 1)) pivot--;
    if (pivot < 0) return Optional.empty();
    int greater = order.size() - 1;
    while (order.get(greater) < order.get(pivot)) greater--;
    List<Integer> next = new ArrayList<>(order);
    Collections.swap(next, pivot, greater);
    Collections.reverse(next.subList(pivot + 1, next.size()));
    return Optional.of(next);
  }
}
