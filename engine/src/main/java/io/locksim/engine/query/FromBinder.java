package io.locksim.engine.query;

import static java.util.Objects.requireNonNull;

import io.locksim.engine.bind.Binding;
import io.locksim.engine.bind.Footprint;
import io.locksim.engine.bind.VirtualTable;
import io.locksim.engine.catalog.Table;
import io.locksim.engine.error.QueryErrors;
import io.locksim.engine.model.Expr;
import io.locksim.engine.model.From;
import io.locksim.engine.model.Operator;
import io.locksim.engine.model.OptimizerHint;
import io.locksim.engine.plan.ComputedSource;
import io.locksim.engine.plan.Condition;
import io.locksim.engine.plan.JoinTree;
import io.locksim.engine.plan.TableSource;
import io.locksim.engine.schema.ViewDef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves a FROM clause into the relations and sources of a block. For one thread. */
final class FromBinder {
  /** A part of the clause, and the columns that {@code *} gives of it. */
  record Joined(JoinTree tree, List<Field> star) {}

  private final Block block;
  private final Binding binding;

  FromBinder(Block block) {
    this.block = block;
    binding = block.binding();
  }

  /** {@code optional} says that an outer join may give NULLs for it. */
  Joined bind(From from, boolean optional) {
    if (from instanceof From.Join join) return join(join, optional);
    Relation relation =
        from instanceof From.Named named
            ? named(named, optional)
            : from instanceof From.Derived derived
                ? derived(derived, optional)
                : new JsonTable(binding).relation((From.JsonTable) from, block);
    block.add(relation);
    JoinTree tree =
        relation.source != null
            ? new JoinTree.Leaf(relation.source)
            : requireNonNull(relation.query).filteredTree();
    return new Joined(tree, relation.visibleFields());
  }

  private Joined join(From.Join join, boolean optional) {
    boolean turned = join.kind() == From.JoinKind.RIGHT;
    boolean outer = turned || join.kind() == From.JoinKind.LEFT;
    int firstRelation = block.names().relations().size();
    int firstOnTheLeft = block.sources().size();
    Joined left = bind(join.left(), optional || turned);
    int firstOnTheRight = block.sources().size();
    // The right side of a RIGHT JOIN is read first, so LATERAL cannot reach the left from there.
    if (turned) block.names().hideBefore(block.names().relations().size());
    Joined right = bind(join.right(), optional || join.kind() == From.JoinKind.LEFT);
    Joined first = turned ? right : left;
    Joined second = turned ? left : right;

    block.enter("on clause");
    block.names().hideBefore(firstRelation);
    List<Condition> on = Condition.of(join.on(), block.binder());
    block.names().hideBefore(0);
    List<Field> star = new ArrayList<>();
    if (join.natural() || !join.using().isEmpty()) {
      mergeColumns(join, first.star(), second.star(), star, on);
    } else {
      star.addAll(left.star());
      star.addAll(right.star());
    }

    if (!outer)
      return new Joined(
          new JoinTree.Inner(left.tree(), right.tree(), on, join.kind() == From.JoinKind.STRAIGHT),
          star);
    int end = turned ? firstOnTheRight : block.sources().size();
    for (int i = turned ? firstOnTheLeft : firstOnTheRight; i < end; i++)
      block.sources().get(i).markOuterJoined();
    return new Joined(new JoinTree.Outer(first.tree(), second.tree(), on), star);
  }

  /**
   * USING and NATURAL. A shared column is that of the first side, and {@code *} gives those first.
   */
  private void mergeColumns(
      From.Join join, List<Field> first, List<Field> second, List<Field> star, List<Condition> on) {
    for (String name : join.using()) {
      if (only(first, name) == null || only(second, name) == null)
        throw QueryErrors.UNKNOWN_COLUMN.error(name, "from clause");
    }
    List<Field> rest = new ArrayList<>();
    for (Field field : first) {
      boolean wanted =
          join.natural() || join.using().stream().anyMatch(field.name::equalsIgnoreCase);
      Field partner = wanted ? only(second, field.name) : null;
      if (partner == null) {
        rest.add(field);
        continue;
      }
      star.add(requireNonNull(only(first, field.name)));
      partner.shadowed = true;
      on.addAll(
          Condition.of(
              new Expr.Binary(
                  Operator.EQUAL,
                  block.standIn(block.read(field)),
                  block.standIn(block.read(partner))),
              block.binder()));
    }
    star.addAll(rest);
    for (Field field : second) {
      if (!field.shadowed) star.add(field);
    }
  }

  private static @Nullable Field only(List<Field> fields, String name) {
    Field found = null;
    for (Field field : fields) {
      if (!field.name.equalsIgnoreCase(name)) continue;
      if (found != null) throw QueryErrors.AMBIGUOUS_COLUMN.error(name, "from clause");
      found = field;
    }
    return found;
  }

  private Relation named(From.Named named, boolean optional) {
    Context context = block.context();
    String name = named.table().name();
    String alias = named.exposedName();
    CommonTable common =
        named.table().schema() == null && context.commonTable() != null
            ? context.commonTable().find(name)
            : null;
    if (common != null)
      return common.reference(alias, block, optional, mayMerge(alias) && context.merges());
    String schema = context.schemaOf(named.table());
    Table table =
        context.view() == null
            ? binding.findTable(schema, name)
            : binding.catalog().table(schema, name);
    if (table != null)
      return Relation.of(
          schema,
          new TableSource(
              binding, alias, table, named.hints(), context.lock(), context.view() == null));
    ViewDef view = binding.catalog().view(schema, name);
    if (view != null) return DerivedTable.ofView(view, named, context, optional, mayMerge(alias));
    VirtualTable virtual = binding.systemTables().find(schema, name);
    if (virtual == null) throw binding.noSuchTable(schema, name, alias);
    Relation relation =
        Relation.of(
            schema,
            new ComputedSource(
                binding,
                alias,
                virtual.columns(),
                (frame, sink) -> {
                  frame.session.lockManager().observer().readingAnything();
                  return Sorting.giveAll(virtual.rows(frame.session), frame, sink);
                },
                Footprint.NONE));
    if (virtual.isView()) relation.catalogView = virtual;
    return relation;
  }

  private Relation derived(From.Derived derived, boolean optional) {
    Context context =
        block.context().inside(derived.lateral() ? block : block.context().outer(), "DERIVED");
    return new DerivedTable(context, derived.query(), derived.columns(), null, optional)
        .lateral(derived.lateral())
        .relation(derived.alias(), context.merges() && mayMerge(derived.alias()));
  }

  /** The first hint that concerns the table decides. */
  private boolean mayMerge(String alias) {
    SelectScope select = block.select();
    if (select == null) return true;
    for (OptimizerHint hint : select.syntax().options().hints()) {
      boolean concernsIt = hint.arguments().isEmpty() || hint.arguments().contains(alias);
      if (concernsIt && (hint.name().equals("MERGE") || hint.name().equals("NO_MERGE")))
        return hint.name().equals("MERGE");
    }
    return !VariableAssignments.occurIn(select.syntax());
  }
}
