package io.locksim.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement or subquery that gives rows. */
public sealed interface Query extends Command {
  record Select(
      Options options,
      List<Item> items,
      @Nullable From from,
      @Nullable Expr where,
      List<Expr> groupBy,
      boolean rollup,
      @Nullable Expr having,
      List<NamedWindow> windows,
      List<SortKey> orderBy,
      @Nullable Limit limit,
      List<Locking> locking)
      implements Query {
    /** {@code SELECT item FROM from WHERE where}. */
    public static Select of(Item item, @Nullable From from, @Nullable Expr where) {
      return new Select(
          Options.NONE,
          List.of(item),
          from,
          where,
          List.of(),
          false,
          null,
          List.of(),
          List.of(),
          null,
          List.of());
    }

    /** {@code SELECT * FROM table WHERE where}. */
    public static Select allOf(TableName table, @Nullable Expr where) {
      return of(new Star(null), new From.Named(table, null, List.of()), where);
    }

    /** The same, but for its last three clauses. */
    public Select withTail(
        List<SortKey> newOrderBy, @Nullable Limit newLimit, List<Locking> newLocking) {
      return new Select(
          options,
          items,
          from,
          where,
          groupBy,
          rollup,
          having,
          windows,
          newOrderBy,
          newLimit,
          newLocking);
    }

    /** The same, but for what it selects, and of which rows. */
    public Select selecting(Item item, @Nullable Expr newWhere) {
      return new Select(
          options,
          List.of(item),
          from,
          newWhere,
          groupBy,
          rollup,
          having,
          windows,
          orderBy,
          limit,
          locking);
    }
  }

  record SetOperation(SetOperator operator, boolean all, Query left, Query right)
      implements Query {}

  /** ORDER BY and LIMIT on the result of a set operation, or of a query in parentheses. */
  record Ordered(Query body, List<SortKey> orderBy, @Nullable Limit limit) implements Query {}

  record With(CommonTables tables, Query body) implements Query {}

  /** {@code VALUES ROW(...), ...}. */
  record Rows(List<List<Expr>> rows) implements Query {}

  /** {@code SELECT ... INTO @a, @b}; only as a whole statement. */
  record Into(Query body, List<String> variables) implements Query {}

  /** The operators between queries. */
  enum SetOperator {
    UNION,
    INTERSECT,
    EXCEPT
  }

  record Options(
      boolean distinct, boolean straightJoin, boolean calcFoundRows, List<OptimizerHint> hints) {
    public static final Options NONE = new Options(false, false, false, List.of());
  }

  /** An entry of the select list. */
  sealed interface Item {}

  /** An expression, with the text that labels its column if there is no alias. */
  record Value(Expr expr, @Nullable String alias, String text) implements Item {}

  record Star(@Nullable TableName table) implements Item {}

  record SortKey(Expr expr, boolean descending) {}

  /** Each is a whole-number literal or a parameter. */
  record Limit(Expr count, @Nullable Expr offset) {}

  record NamedWindow(String name, Window window) {}

  /** FOR UPDATE or FOR SHARE. No tables means all. */
  record Locking(boolean exclusive, List<TableName> tables, Contention contention) {}

  /** What a locking read does about a row that someone else has locked. */
  enum Contention {
    WAIT,
    NOWAIT,
    SKIP_LOCKED
  }

  /** A WITH clause. */
  record CommonTables(boolean recursive, List<CommonTable> tables) {
    public static final CommonTables NONE = new CommonTables(false, List.of());
  }

  record CommonTable(String name, List<String> columns, Query query) {}
}
