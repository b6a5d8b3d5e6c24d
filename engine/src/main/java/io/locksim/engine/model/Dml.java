package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that changes rows. */
public sealed interface Dml extends Command {
  /**
   * INSERT or REPLACE. It has either rows or a query; the SET form is one row.
   *
   * @param columns null if there is no list
   * @param rowAlias the name after {@code VALUES ... AS}, with {@code aliasColumns} after it
   */
  record Insert(
      boolean replace,
      Modifiers modifiers,
      TableName table,
      @Nullable List<Expr.Column> columns,
      List<List<Expr>> rows,
      @Nullable Query query,
      @Nullable String rowAlias,
      List<String> aliasColumns,
      List<Assignment> onDuplicate)
      implements Dml {}

  /** A statement that searches for the rows to change. */
  sealed interface Searched extends Dml {
    Modifiers modifiers();

    @Nullable Expr where();

    List<Query.SortKey> orderBy();

    Query.@Nullable Limit limit();
  }

  record Update(
      Query.CommonTables with,
      @Override Modifiers modifiers,
      From tables,
      List<Assignment> assignments,
      @Override @Nullable Expr where,
      @Override List<Query.SortKey> orderBy,
      @Override Query.@Nullable Limit limit)
      implements Searched {}

  /** Targets are listed only in the multi-table form. */
  record Delete(
      Query.CommonTables with,
      @Override Modifiers modifiers,
      List<TableName> targets,
      From tables,
      @Override @Nullable Expr where,
      @Override List<Query.SortKey> orderBy,
      @Override Query.@Nullable Limit limit)
      implements Searched {}

  record Assignment(Expr.Column column, Expr value) {}

  record Modifiers(boolean ignore, boolean lowPriority, List<OptimizerHint> hints) {
    public static final Modifiers NONE = new Modifiers(false, false, List.of());
  }
}
