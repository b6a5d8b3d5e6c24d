package io.locksim.engine.plan;

import io.locksim.engine.access.Scan;
import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Bound;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.Comparison;
import io.locksim.engine.expr.Evaluator;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.Operator;
import io.locksim.engine.schema.KeyPart;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans the reading of each source of one block, in join order. For one thread, and one use. */
final class SourceSteps {
  private final Binding binding;
  private final Goal goal;
  private final List<Source> sources;
  private final List<Integer> buffersOfOneRun = new ArrayList<>();

  /** Whether the sources planned so far give at most one row between them. */
  private boolean oneRowSoFar = true;

  /** The part of the goal's order that those single rows do not settle. */
  private final List<Goal.Ordering> wantedOrder;

  private final List<JoinPlan.Reading> readings = new ArrayList<>(2);
  private boolean ordered;
  private JoinPlan.@Nullable Lead lead;

  SourceSteps(Binding binding, Goal goal, List<Source> sources) {
    this.binding = binding;
    this.goal = goal;
    this.sources = sources;
    wantedOrder = new ArrayList<>(goal.order());
  }

  IndexChoice.Choice choose(
      TableSource source, List<Condition> conditions, long read, List<Goal.Ordering> order) {
    KeyFilters filters =
        new KeyFilters(
            source, footprint -> isKnown(footprint, read), goal.kind() == Goal.Kind.JOIN);
    return IndexChoice.choose(source, filters.of(conditions), order, goal);
  }

  /** {@code outermost} is false on the optional side of an outer join. */
  UnaryOperator<Step> plan(
      Source source, List<Condition> conditions, long read, boolean outermost) {
    boolean leads = oneRowSoFar && outermost;
    oneRowSoFar = false;
    if (source instanceof TableSource table) return planTable(table, conditions, read, leads);
    ComputedSource computed = (ComputedSource) source;
    oneRowSoFar = leads && computed.isOneRow();
    readings.add(new JoinPlan.Reading(source, computed.isOneRow()));
    return planComputed(computed, conditions, read);
  }

  JoinPlan finish(Step first, int consumerSlot) {
    int[] buffers = new int[buffersOfOneRun.size()];
    for (int i = 0; i < buffers.length; i++) buffers[i] = buffersOfOneRun.get(i);
    return new JoinPlan(readings, first, consumerSlot, buffers, ordered, lead);
  }

  private UnaryOperator<Step> planTable(
      TableSource source, List<Condition> conditions, long read, boolean leads) {
    boolean mayGiveOrder = leads;
    for (Goal.Ordering ordering : wantedOrder)
      mayGiveOrder &= ordering.column().slot() == source.slot();
    IndexChoice.Choice choice =
        choose(source, conditions, read, mayGiveOrder ? wantedOrder : List.of());
    AccessPath path = choice.path();
    readings.add(new JoinPlan.Reading(source, path.isUniqueLookup()));
    IndexMerge merge = IndexMerge.of(source, choice, goal);
    if (merge != null) return planMerge(source, merge, conditions);
    Scan scan = new Scan(source.table(), path.index(), traitsOf(source, choice));
    List<Condition> onKey = new ArrayList<>();
    for (Condition condition : conditions) {
      Footprint footprint = condition.footprint();
      if (!footprint.hasSubquery()
          && !footprint.isVolatile()
          && AccessPath.covers(path.index(), source.columnsIn(footprint))) onKey.add(condition);
    }
    boolean ascending = true;
    for (KeyPart part : path.index().definition().parts()) ascending &= !part.descending();
    if (read == 0)
      lead =
          new JoinPlan.Lead(
              source.slot(),
              path.index(),
              ascending && onKey.size() == conditions.size(),
              path.parts() == 0);
    ordered |= choice.direction() != 0;
    if (leads && path.isUniqueLookup()) {
      oneRowSoFar = true;
      ordered |=
          wantedOrder.removeIf(ordering -> ordering.column().slot() == source.slot())
              && wantedOrder.isEmpty();
    }
    int runSlot = binding.newStateSlot();
    Ranges ranges = path.ranges(source.table());
    boolean buffered = !leads && path.parts() == 0 && read != 0;
    binding.explain(
        AccessNotes.of(
            goal, source, choice, scan, conditions.size() > path.lookup().size(), buffered));
    if (!buffered)
      return next ->
          new TableStep(
              source,
              runSlot,
              scan,
              ranges,
              scan.has(Scan.Trait.PUSH_DOWN) ? onKey : List.of(),
              conditions,
              next);
    List<Condition> own = new ArrayList<>();
    List<Condition> joining = new ArrayList<>();
    for (Condition condition : conditions) {
      boolean alone =
          !condition.footprint().isVolatile()
              && (JoinGroup.maskOf(condition.footprint(), sources) & read) == 0;
      (alone ? own : joining).add(condition);
    }
    return buffer(
        source,
        keep -> new TableStep(source, runSlot, scan, ranges, List.of(), own, keep),
        joining,
        read,
        true);
  }

  private UnaryOperator<Step> planMerge(
      TableSource source, IndexMerge merge, List<Condition> conditions) {
    binding.explain(AccessNotes.of(goal, source, merge));
    Scan rows = new Scan(source.table(), source.table().clustered(), Set.of());
    int keySlot = binding.newStateSlot();
    int runSlot = binding.newStateSlot();
    return next ->
        merge.step(
            keySlot,
            ranges -> new TableStep(source, runSlot, rows, ranges, List.of(), conditions, next));
  }

  private UnaryOperator<Step> planComputed(
      ComputedSource source, List<Condition> conditions, long read) {
    binding.explain(AccessNotes.of(goal, source, !conditions.isEmpty()));
    RowProducer producer = source.producer();
    int slot = source.slot();
    UnaryOperator<Step> reader =
        each ->
            frame ->
                producer.produce(
                    frame,
                    row -> {
                      frame.rows[slot] = row;
                      return each.run(frame);
                    });
    if (JoinGroup.maskOf(source.footprint(), sources) == 0)
      return buffer(source, reader, conditions, read, source.footprint().nextColumn(0) >= 0);
    Evaluator[] tests = Condition.tests(conditions);
    return next -> reader.apply(frame -> !Condition.allHold(tests, frame) || next.run(frame));
  }

  private UnaryOperator<Step> buffer(
      Source source,
      UnaryOperator<Step> reader,
      List<Condition> conditions,
      long read,
      boolean forOneRun) {
    int bufferSlot = binding.newStateSlot();
    if (forOneRun) buffersOfOneRun.add(bufferSlot);
    List<Comparison> keys = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!(condition.expr() instanceof Expr.Binary binary)
          || binary.operator() != Operator.EQUAL
          || binary.left() instanceof Expr.Row
          || binary.right() instanceof Expr.Row
          || condition.footprint().hasSubquery()) continue;
      Bound left = condition.binder().bound(binary.left());
      Bound right = condition.binder().bound(binary.right());
      Bound own = source.isReadBy(left.footprint()) ? left : right;
      Bound other = source.isReadBy(left.footprint()) ? right : left;
      if (readsOnly(source, own.footprint()) && isKnown(other.footprint(), read))
        keys.add(Comparison.of(own.evaluator(), other.evaluator(), Operator.EQUAL));
    }
    return next -> new BufferedStep(source, bufferSlot, reader, keys, conditions, next);
  }

  private Set<Scan.Trait> traitsOf(TableSource source, IndexChoice.Choice choice) {
    AccessPath path = choice.path();
    Set<Scan.Trait> traits = EnumSet.noneOf(Scan.Trait.class);
    boolean join = goal.kind() == Goal.Kind.JOIN;
    boolean secondary = !path.index().isClustered();
    boolean lookup = join && path.parts() > 0 && path.singleParts() == path.parts();
    boolean descending = choice.direction() < 0;
    if (descending) traits.add(Scan.Trait.DESCENDING);
    if (descending && !lookup && !path.needsClusteredKeyFor(wantedOrder))
      traits.add(Scan.Trait.POINTS_UPWARD);
    if (lookup) traits.add(Scan.Trait.LOOKUP);
    if (secondary && path.covering() && !source.isTarget()) traits.add(Scan.Trait.COVERING);
    boolean pushesDown =
        join
            && secondary
            && !path.covering()
            && !source.isTarget()
            && path.parts() > 0
            && !path.isConstant();
    if (pushesDown && !(descending && lookup)) traits.add(Scan.Trait.PUSH_DOWN);
    if (goal.kind() == Goal.Kind.SINGLE_TABLE_UPDATE) traits.add(Scan.Trait.SEMI_CONSISTENT);
    if (lookup && path.isUniqueLookup()) traits.add(Scan.Trait.KEEPS_REJECTED);
    return traits;
  }

  private boolean isKnown(Footprint footprint, long read) {
    return !footprint.isVolatile() && (JoinGroup.maskOf(footprint, sources) & ~read) == 0;
  }

  private static boolean readsOnly(Source source, Footprint footprint) {
    int all = 0;
    for (int id = footprint.nextColumn(0); id >= 0; id = footprint.nextColumn(id + 1)) all++;
    return all > 0 && all == source.columnsIn(footprint).cardinality() && !footprint.isVolatile();
  }
}
