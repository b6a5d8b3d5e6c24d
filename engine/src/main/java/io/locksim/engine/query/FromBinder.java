package io.locksim.engine.query;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.SqlError;
import io.locksim.engine.model.From;
import io.locksim.engine.plan.ComputedSource;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.Source;
import io.locksim.engine.plan.TableSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves a FROM clause into the sources of a block. */
final class FromBinder {
  private final Block block;
  private final Binding binding;

  FromBinder(Block block) {
    this.block = block;
    binding = block.binding();
  }

  JoinTree bind(@Nullable From from) {
    if (from == null) return new JoinTree.Dual();
    if (from instanceof From.Join join) return join(join);
    Source source = from instanceof From.Named named ? named(named) : derived((From.Derived) from);
    block.addSource(source);
    return new JoinTree.Leaf(source);
  }

  private JoinTree join(From.Join join) {
    if (join.natural() || !join.using().isEmpty() || join.kind() == From.JoinKind.RIGHT)
      throw SqlError.unsupported("NATURAL, RIGHT and USING joins");
    JoinTree left = bind(join.left());
    int firstOnTheRight = block.sources().size();
    JoinTree right = bind(join.right());
    block.enter("on clause");
    List<Condition> on = Condition.of(join.on(), block.binder());
    if (join.kind() != From.JoinKind.LEFT)
      return new JoinTree.Inner(left, right, on, join.kind() == From.JoinKind.STRAIGHT);
    block
        .sources()
        .subList(firstOnTheRight, block.sources().size())
        .forEach(Source::markOuterJoined);
    return new JoinTree.Outer(left, right, on);
  }

  private Source named(From.Named named) {
    String schema = binding.session().schemaOf(named.table());
    String name = named.table().name();
    Table table = binding.findTable(schema, name);
    if (table != null)
      return new TableSource(
          binding, named.exposedName(), table, named.hints(), block.readLock(), true);
    VirtualTable virtual = binding.systemTables().find(schema, name);
    if (virtual == null) throw binding.noSuchTable(schema, name, named.exposedName());
    return new ComputedSource(
        binding,
        named.exposedName(),
        virtual.columns(),
        (frame, sink) -> virtual.rows(frame.session).stream().allMatch(sink::accept),
        Footprint.NONE);
  }

  private Source derived(From.Derived derived) {
    QueryPlan plan = QueryPlanner.plan(binding, derived.query(), null, block.readLock());
    return new ComputedSource(
        binding, derived.alias(), plan.columns(), plan.rows(), plan.footprint());
  }
}
