package io.locksim.engine.plan;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.OptimizerHint;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Orders the sources of one query block and chains their steps. For one thread, and one use. */
public final class JoinPlanner {
  private static final int MOST_TABLES = 61;

  /** What a derived table is taken to hold: few enough to be read first, as MySQL tends to. */
  private static final double COMPUTED_ROWS = 50;

  /** The share of rows that a condition is taken to pass if no index serves it. */
  private static final double FILTERING = 0.5;

  private final Binding binding;
  private final Goal goal;
  private final List<Source> sources;
  private final SourceSteps steps;

  private JoinPlanner(Binding binding, Goal goal, List<Source> sources) {
    this.binding = binding;
    this.goal = goal;
    this.sources = sources;
    steps = new SourceSteps(binding, goal, sources);
  }

  /**
   * Call this once all the block's expressions are bound, since they decide which indexes cover.
   */
  public static JoinPlan plan(Binding binding, JoinTree from, List<Condition> where, Goal goal) {
    List<Source> sources = JoinGroup.sourcesOf(from);
    if (sources.size() > MOST_TABLES) throw QueryErrors.TOO_MANY_TABLES.error(MOST_TABLES);
    boolean straight = goal.straightJoin();
    for (OptimizerHint hint : goal.hints()) straight |= hint.name().equals("JOIN_FIXED_ORDER");
    JoinPlanner planner =
        new JoinPlanner(binding, isSemijoin(goal, where) ? goal.asJoin() : goal, sources);
    int consumerSlot = binding.newStateSlot();
    UnaryOperator<Step> chain =
        planner.chain(
            JoinOrderHints.apply(
                goal.hints(), JoinGroup.of(from, where, sources, straight), sources),
            0,
            true);
    return planner.steps.finish(
        chain.apply(frame -> ((Step) requireNonNull(frame.state[consumerSlot])).run(frame)),
        consumerSlot);
  }

  /**
   * Plans a group, given the sources read before it. The result puts its steps before a given one.
   */
  private UnaryOperator<Step> chain(JoinGroup group, long before, boolean outermost) {
    List<UnaryOperator<Step>> links = new ArrayList<>();
    List<Condition> untested = new ArrayList<>(group.conditions());
    long all = before;
    for (JoinGroup.Member member : group.members()) all |= member.sources();
    links.add(filter(takeTestable(untested, before, before == all)));
    long read = before;
    for (JoinGroup.Member member : order(group, before)) {
      List<Condition> tested =
          takeTestable(untested, read | member.sources(), (read | member.sources()) == all);
      Source source = member.source();
      if (source != null) {
        links.add(steps.plan(source, tested, read, outermost));
      } else {
        UnaryOperator<Step> optional = chain(requireNonNull(member.optional()), read, false);
        int matchedSlot = binding.newStateSlot();
        links.add(
            next -> new OuterJoinStep(sourcesIn(member.sources()), matchedSlot, optional, next));
        links.add(filter(tested));
      }
      read |= member.sources();
    }
    return last -> {
      Step step = last;
      for (int i = links.size() - 1; i >= 0; i--) step = links.get(i).apply(step);
      return step;
    };
  }

  /** A volatile condition is tested for each row of the result, so it waits for the last source. */
  private List<Condition> takeTestable(List<Condition> untested, long read, boolean last) {
    List<Condition> taken = new ArrayList<>();
    for (Iterator<Condition> rest = untested.iterator(); rest.hasNext(); ) {
      Condition condition = rest.next();
      if (last
          || (!condition.footprint().isVolatile()
              && (JoinGroup.maskOf(condition.footprint(), sources) & ~read) == 0)) {
        taken.add(condition);
        rest.remove();
      }
    }
    return taken;
  }

  /** Tries each member first, goes on with the cheapest each time, and keeps the cheapest order. */
  private List<JoinGroup.Member> order(JoinGroup group, long before) {
    List<JoinGroup.Member> best = group.members();
    double bestCost = Double.POSITIVE_INFINITY;
    for (JoinGroup.Member start :
        group.members().size() > 1 ? group.members() : List.<JoinGroup.Member>of()) {
      if ((start.needs() & ~before) != 0) continue;
      List<JoinGroup.Member> order = new ArrayList<>();
      long read = before;
      double rows = 1;
      double cost = 0;
      for (JoinGroup.Member next = start; next != null; next = cheapest(group, read)) {
        double examined = rowsExamined(next, group, read);
        cost += rows * examined;
        rows *=
            Math.max(
                1,
                examined
                    * (examined >= AccessPath.TABLE_ROWS && isFiltered(next, group, read)
                        ? FILTERING
                        : 1));
        order.add(next);
        read |= next.sources();
      }
      if (!goal.order().isEmpty()
          && start.source() != null
          && start.source().slot() == goal.order().get(0).column().slot()) cost *= 0.99;
      if (cost < bestCost) {
        best = order;
        bestCost = cost;
      }
    }
    return best;
  }

  private JoinGroup.@Nullable Member cheapest(JoinGroup group, long read) {
    JoinGroup.Member cheapest = null;
    double fewest = Double.POSITIVE_INFINITY;
    for (JoinGroup.Member member : group.members()) {
      if ((member.sources() & read) != 0 || (member.needs() & ~read) != 0) continue;
      double rows = rowsExamined(member, group, read);
      if (rows < fewest) {
        cheapest = member;
        fewest = rows;
      }
    }
    return cheapest;
  }

  private double rowsExamined(JoinGroup.Member member, JoinGroup group, long read) {
    JoinGroup optional = member.optional();
    if (optional != null)
      return rowsExamined(requireNonNull(cheapest(optional, read)), optional, read) + 1;
    if (member.source() instanceof ComputedSource computed && computed.isOneRow()) return 0.25;
    if (!(member.source() instanceof TableSource table)) return COMPUTED_ROWS;
    AccessPath path = steps.choose(table, group.conditions(), read, List.of()).path();
    return path.isConstant() ? 0.5 : path.rows();
  }

  private boolean isFiltered(JoinGroup.Member member, JoinGroup group, long read) {
    for (Condition condition : group.conditions()) {
      if ((JoinGroup.maskOf(condition.footprint(), sources) & ~read) == member.sources())
        return true;
    }
    return false;
  }

  /**
   * MySQL runs a single-table write with IN or EXISTS on a subquery as a join, unless it has a
   * LIMIT or an order.
   */
  private static boolean isSemijoin(Goal goal, List<Condition> where) {
    if (goal.kind() == Goal.Kind.JOIN || goal.limited() || !goal.order().isEmpty()) return false;
    for (Condition condition : where) {
      if (condition.isSemijoin()) return true;
    }
    return false;
  }

  private List<Source> sourcesIn(long mask) {
    List<Source> chosen = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      if ((mask & 1L << i) != 0) chosen.add(sources.get(i));
    }
    return chosen;
  }

  private static UnaryOperator<Step> filter(List<Condition> conditions) {
    Evaluator[] tests = Condition.tests(conditions);
    return next ->
        tests.length == 0 ? next : frame -> !Condition.allHold(tests, frame) || next.run(frame);
  }
}
