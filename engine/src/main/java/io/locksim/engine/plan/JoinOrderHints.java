package io.locksim.engine.plan;

import io.locksim.engine.model.OptimizerHint;
import java.util.ArrayList;
import java.util.List;

/** JOIN_ORDER, JOIN_PREFIX and JOIN_SUFFIX, which say what must be read before what. */
final class JoinOrderHints {
  private JoinOrderHints() {}

  /** As in MySQL, a hint is ignored if it names an unknown table or cannot be followed. */
  static JoinGroup apply(List<OptimizerHint> hints, JoinGroup group, List<Source> sources) {
    JoinGroup result = group;
    for (OptimizerHint hint : hints) {
      if (!List.of("JOIN_ORDER", "JOIN_PREFIX", "JOIN_SUFFIX").contains(hint.name())) continue;
      List<Long> named = new ArrayList<>();
      for (String alias : hint.arguments()) named.add(maskOf(alias, sources));
      if (named.contains(0L)) continue;
      JoinGroup hinted = follow(hint.name(), named, result);
      if (hasOrder(hinted)) result = hinted;
    }
    return result;
  }

  private static JoinGroup follow(String hint, List<Long> named, JoinGroup group) {
    long all = 0;
    for (JoinGroup.Member member : group.members()) all |= member.sources();
    long listed = 0;
    for (long source : named) listed |= source;
    List<JoinGroup.Member> members = new ArrayList<>();
    for (JoinGroup.Member member : group.members()) {
      long needs = hint.equals("JOIN_SUFFIX") ? all & ~listed : 0;
      for (int i = 0; i < named.size() && (named.get(i) & member.sources()) == 0; i++)
        needs |= named.get(i);
      if ((member.sources() & listed) == 0) needs = hint.equals("JOIN_PREFIX") ? listed : 0;
      members.add(
          new JoinGroup.Member(
              member.source(),
              member.optional(),
              member.sources(),
              member.needs() | (needs & ~member.sources())));
    }
    return new JoinGroup(members, group.conditions());
  }

  private static boolean hasOrder(JoinGroup group) {
    List<JoinGroup.Member> unread = new ArrayList<>(group.members());
    while (!unread.isEmpty()) {
      long missing =
          unread.stream().mapToLong(JoinGroup.Member::sources).reduce(0, (a, b) -> a | b);
      if (!unread.removeIf(member -> (member.needs() & missing) == 0)) return false;
    }
    return true;
  }

  private static long maskOf(String alias, List<Source> sources) {
    for (int i = 0; i < sources.size(); i++) {
      if (sources.get(i).alias().equals(alias)) return 1L << i;
    }
    return 0;
  }
}
