package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a FROM clause reads. */
public sealed interface From {
  /** A table, a view or a common table. */
  record Named(TableName table, @Nullable String alias, List<IndexHint> hints) implements From {
    public String exposedName() {
      return alias != null ? alias : table.name();
    }
  }

  record Derived(Query query, String alias, List<String> columns, boolean lateral)
      implements From {}

  record JsonTable(Expr document, String path, List<JsonColumn> columns, String alias)
      implements From {}

  /** A comma and CROSS JOIN are INNER. */
  record Join(
      JoinKind kind, From left, From right, @Nullable Expr on, List<String> using, boolean natural)
      implements From {}

  /** The kinds of join. STRAIGHT is an inner join that reads its left side first. */
  enum JoinKind {
    INNER,
    STRAIGHT,
    LEFT,
    RIGHT
  }

  record IndexHint(HintKind kind, HintScope scope, List<String> indexes) {}

  /** The kinds of index hint. */
  enum HintKind {
    USE,
    FORCE,
    IGNORE
  }

  /** What follows a hint's FOR. */
  enum HintScope {
    ALL,
    JOIN,
    ORDER_BY,
    GROUP_BY
  }
}
