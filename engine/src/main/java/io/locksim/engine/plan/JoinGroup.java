package io.locksim.engine.plan;

import io.locksim.engine.bind.Footprint;
import io.locksim.engine.expr.ColumnValue;
import io.locksim.engine.model.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Things that are inner-joined, and so may be read in any order that their needs allow. A set of
 * sources is a bit mask, by their places in the list of all.
 */
record JoinGroup(List<Member> members, List<Condition> conditions) {
  /**
   * A source, or the optional side of an outer join.
   *
   * @param needs the sources that must be read before it
   */
  record Member(@Nullable Source source, @Nullable JoinGroup optional, long sources, long needs) {}

  static List<Source> sourcesOf(JoinTree tree) {
    List<Source> sources = new ArrayList<>();
    if (tree instanceof JoinTree.Leaf leaf) {
      sources.add(leaf.source());
    } else if (tree instanceof JoinTree.Inner inner) {
      sources.addAll(sourcesOf(inner.left()));
      sources.addAll(sourcesOf(inner.right()));
    } else if (tree instanceof JoinTree.Outer outer) {
      sources.addAll(sourcesOf(outer.kept()));
      sources.addAll(sourcesOf(outer.optional()));
    }
    return sources;
  }

  static long maskOf(Footprint footprint, List<Source> all) {
    long mask = 0;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isReadBy(footprint)) mask |= 1L << i;
    }
    return mask;
  }

  static JoinGroup of(
      JoinTree tree, List<Condition> conditions, List<Source> all, boolean straight) {
    JoinGroup group = new JoinGroup(new ArrayList<>(), new ArrayList<>(conditions));
    group.add(tree, 0, all, straight);
    return group;
  }

  /** Returns the tree's sources. */
  private long add(JoinTree tree, long needs, List<Source> all, boolean straight) {
    if (tree instanceof JoinTree.Leaf leaf) {
      long own = 1L << all.indexOf(leaf.source());
      long lateral =
          leaf.source() instanceof ComputedSource computed ? maskOf(computed.footprint(), all) : 0;
      members.add(new Member(leaf.source(), null, own, needs | lateral));
      return own;
    }
    if (tree instanceof JoinTree.Inner inner) return addInner(inner, needs, all, straight);
    if (!(tree instanceof JoinTree.Outer outer)) return 0;
    List<Source> optionalSources = sourcesOf(outer.optional());
    for (Condition condition : conditions) {
      // A row of NULLs would not pass, so this is an inner join, which may start at either side.
      if (rejectsNulls(condition, optionalSources))
        return addInner(
            new JoinTree.Inner(outer.kept(), outer.optional(), outer.on(), false),
            needs,
            all,
            straight);
    }
    long kept = add(outer.kept(), needs, all, straight);
    JoinGroup optional = new JoinGroup(new ArrayList<>(), new ArrayList<>(outer.on()));
    long own = optional.add(outer.optional(), 0, all, straight);
    long outside = kept | needs;
    for (Member member : optional.members) outside |= member.needs() & ~own;
    members.add(new Member(null, optional, own, outside));
    return kept | own;
  }

  private long addInner(JoinTree.Inner inner, long needs, List<Source> all, boolean straight) {
    conditions.addAll(inner.on());
    long left = add(inner.left(), needs, all, straight);
    return left
        | add(inner.right(), straight || inner.straight() ? needs | left : needs, all, straight);
  }

  private static boolean rejectsNulls(Condition condition, List<Source> sources) {
    for (Expr.Column operand : condition.nullRejectedColumns()) {
      if (condition.binder().bind(operand) instanceof ColumnValue column
          && sources.stream().anyMatch(source -> source.slot() == column.slot())) return true;
    }
    return false;
  }
}
