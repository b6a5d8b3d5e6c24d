package io.locksim.engine.plan;

import io.locksim.engine.catalog.Index;
import io.locksim.engine.model.From;
import io.locksim.engine.model.OptimizerHint;
import java.util.ArrayList;
import java.util.List;

/**
 * The index hints on one table, from its FROM entry and from the statement's hint comment.
 * Immutable.
 */
final class IndexHints {
  private final List<From.IndexHint> hints;

  IndexHints(TableSource source, List<OptimizerHint> optimizerHints) {
    hints = new ArrayList<>(source.hints());
    for (OptimizerHint hint : optimizerHints) {
      if (hint.arguments().isEmpty() || !hint.arguments().get(0).equals(source.alias())) continue;
      boolean forbids = hint.name().startsWith("NO_");
      From.HintScope scope =
          switch (forbids ? hint.name().substring("NO_".length()) : hint.name()) {
            case "INDEX" -> From.HintScope.ALL;
            case "JOIN_INDEX" -> From.HintScope.JOIN;
            case "ORDER_INDEX" -> From.HintScope.ORDER_BY;
            case "GROUP_INDEX" -> From.HintScope.GROUP_BY;
            default -> null;
          };
      List<String> names = hint.arguments().subList(1, hint.arguments().size());
      if (names.isEmpty()) names = source.table().indexes().stream().map(Index::indexName).toList();
      if (scope != null)
        hints.add(
            new From.IndexHint(forbids ? From.HintKind.IGNORE : From.HintKind.FORCE, scope, names));
    }
  }

  boolean isForced() {
    for (From.IndexHint hint : hints) {
      if (hint.kind() == From.HintKind.FORCE) return true;
    }
    return false;
  }

  boolean allows(Index index, From.HintScope scope) {
    boolean restricted = false;
    boolean listed = false;
    for (From.IndexHint hint : hints) {
      if (hint.scope() != From.HintScope.ALL && hint.scope() != scope) continue;
      boolean named = hint.indexes().stream().anyMatch(index.indexName()::equalsIgnoreCase);
      if (hint.kind() == From.HintKind.IGNORE) {
        if (named) return false;
      } else {
        restricted = true;
        listed |= named;
      }
    }
    return index.definition().visible() && (listed || !restricted);
  }

  boolean allowsOrderBy(Index index) {
    return allows(index, From.HintScope.ORDER_BY);
  }
}
