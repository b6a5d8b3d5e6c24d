package io.locksim.tests.differential;

import io.locksim.tests.differential.QueryTables.Kind;
import io.locksim.tests.differential.QueryTables.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * Writes one random query over {@link QueryTables}. Its result is settled by SQL's rules, whatever
 * the plan: a LIMIT follows an order on all columns, and so does whatever counts rows in a window.
 * For one thread, and one use.
 */
final class QueryGenerator {
  /** {@code ordered} says that the order of its rows is settled too. */
  record Generated(String sql, boolean ordered) {}

  /** A FROM clause, its columns, and those that tell its rows apart if there are any. */
  private record From(String sql, List<Term> columns, List<String> identity) {}

  private static final List<String> COMPARISONS =
      List.of("=", "=", "=", "<", "<=", ">", ">=", "<>");

  private final Random random;
  private final Random literals;
  private int aliases;

  /**
   * How many subqueries of conditions enclose what is being written. MySQL refuses windows in some.
   */
  private int subqueries;

  private List<Kind> commonTable = List.of();

  /** Queries of one shape differ only in their literals. */
  QueryGenerator(long shapeSeed, long literalSeed) {
    random = new Random(new SplittableRandom(shapeSeed).nextLong());
    literals = new Random(new SplittableRandom(~literalSeed).nextLong());
  }

  Generated query() {
    String with = chance(10) ? with() : "";
    List<Kind> kinds = kinds(1 + random.nextInt(3));
    String body = with + (chance(12) ? setOperation(kinds, 1) : select(kinds, List.of(), 2));
    return chance(50)
        ? new Generated(body + orderAndLimit(kinds.size()), true)
        : new Generated(body, false);
  }

  /** A search of one table, of the kind that an index may serve. */
  Generated search() {
    From from = table();
    String where = " FROM " + from.sql() + " WHERE " + condition(from.columns(), 0, 2);
    String column = pick(from.columns()).sql();
    if (chance(15))
      return new Generated("SELECT " + pick("MIN(", "MAX(", "COUNT(") + column + ")" + where, true);
    if (chance(15))
      return new Generated(
          "SELECT " + column + ", COUNT(*)" + where + " GROUP BY 1" + orderAndLimit(1), true);
    return new Generated(
        "SELECT " + column + ", " + from.identity().get(0) + where + orderAndLimit(2), true);
  }

  private String with() {
    if (chance(30)) {
      commonTable = List.of(Kind.INTEGER, Kind.INTEGER);
      return "WITH RECURSIVE w AS (SELECT id AS c0, 0 AS c1 FROM t2 WHERE id < 3 "
          + pick("UNION", "UNION ALL")
          + " SELECT t1.a, c1 + 1 FROM w JOIN t1 ON t1.id "
          + pick("=", "= 1 +")
          + " c0 WHERE c1 < 3) ";
    }
    List<Kind> kinds = kinds(2);
    String query = select(kinds, List.of(), 1);
    commonTable = kinds;
    return "WITH w AS (" + query + ") ";
  }

  private String orderAndLimit(int width) {
    List<String> keys = new ArrayList<>();
    for (int i = 1; i <= width; i++) keys.add(i + pick("", "", " DESC"));
    return " ORDER BY "
        + String.join(", ", keys)
        + (chance(50)
            ? " LIMIT " + literals.nextInt(6) + (chance(30) ? " OFFSET " + literals.nextInt(3) : "")
            : "");
  }

  private String setOperation(List<Kind> kinds, int depth) {
    StringBuilder sql = new StringBuilder(select(kinds, List.of(), depth - 1));
    for (int more = 1 + random.nextInt(2); more > 0; more--) {
      List<Kind> others =
          kinds.stream()
              .map(kind -> kind == Kind.INTEGER && chance(15) ? Kind.DECIMAL : kind)
              .toList();
      sql.append(
              pick(
                  " UNION ",
                  " UNION ",
                  " UNION ALL ",
                  " UNION ALL ",
                  " INTERSECT ",
                  " EXCEPT ",
                  " EXCEPT ALL "))
          .append(select(others, List.of(), depth - 1));
    }
    return sql.toString();
  }

  private String select(List<Kind> kinds, List<Term> outer, int depth) {
    From from = from(depth);
    List<Term> visible = new ArrayList<>(from.columns());
    if (!outer.isEmpty()) {
      for (int i = 0; i < 3; i++) visible.add(pick(outer));
    }
    List<String> conditions = new ArrayList<>();
    if (!outer.isEmpty() && chance(60)) conditions.add(equality(from.columns(), outer));
    if (chance(55)) conditions.add(condition(visible, depth, 2));
    String rest =
        " FROM "
            + from.sql()
            + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions));
    if (chance(30)) return grouped(kinds, from.columns(), rest);
    List<String> items = new ArrayList<>();
    for (Kind kind : kinds)
      items.add(
          subqueries == 0 && outer.isEmpty() && chance(12)
              ? window(kind, from)
              : value(kind, visible, depth));
    return "SELECT " + (chance(15) ? "DISTINCT " : "") + labelled(items) + rest;
  }

  private String grouped(List<Kind> kinds, List<Term> columns, String rest) {
    boolean keyed = chance(70);
    List<String> keys = new ArrayList<>();
    List<String> items = new ArrayList<>();
    for (Kind kind : kinds) {
      List<Term> fitting = ofKind(columns, kind);
      boolean isKey = keyed && !fitting.isEmpty() && chance(50);
      String item = isKey ? pick(fitting).sql() : aggregate(kind, columns, true);
      if (isKey && subqueries == 0 && kind == Kind.INTEGER && chance(20)) item += " % 2";
      if (isKey && !keys.contains(item)) keys.add(item);
      items.add(item);
    }
    if (keyed && keys.isEmpty()) keys.add(pick(columns).sql());
    String groupBy =
        keyed ? " GROUP BY " + String.join(", ", keys) + (chance(12) ? " WITH ROLLUP" : "") : "";
    String having =
        chance(25)
            ? " HAVING "
                + pick(
                    aggregate(Kind.INTEGER, columns, true) + " > 1",
                    "c0 IS NOT NULL",
                    "COUNT(*) < 3")
            : "";
    return "SELECT " + labelled(items) + rest + groupBy + having;
  }

  private String aggregate(Kind kind, List<Term> columns, boolean mayBeDistinct) {
    String distinct = mayBeDistinct && chance(20) ? "DISTINCT " : "";
    String own =
        ofKind(columns, kind).isEmpty() ? constant(kind) : pick(ofKind(columns, kind)).sql();
    String integer =
        ofKind(columns, Kind.INTEGER).isEmpty() ? "1" : pick(ofKind(columns, Kind.INTEGER)).sql();
    if (chance(30)) return pick("MIN(", "MAX(") + own + ")";
    return switch (kind) {
      case INTEGER ->
          pick(
              "COUNT(*)",
              "COUNT(" + distinct + pick(columns).sql() + ")",
              "COUNT(*)",
              "MAX(" + own + " + 1)");
      case DECIMAL -> pick("SUM(", "SUM(", "AVG(") + distinct + pick(own, integer) + ")";
      case DOUBLE ->
          chance(70)
              ? "SUM(" + distinct + own + ")"
              : "ROUND(" + pick("AVG(", "VARIANCE(", "STDDEV_SAMP(") + own + "), 6)";
      case TEXT ->
          mayBeDistinct
              ? "GROUP_CONCAT("
                  + distinct
                  + own
                  + " ORDER BY 1"
                  + pick("", " DESC", " SEPARATOR '-'")
                  + ")"
              : "MIN(" + own + ")";
      case DATE -> "MAX(" + own + ")";
    };
  }

  private String window(Kind kind, From from) {
    List<Term> columns = from.columns();
    String partition = chance(50) ? "PARTITION BY " + pick(columns).sql() + " " : "";
    Term key = pick(columns);
    String order = "ORDER BY " + key.sql() + pick("", " DESC");
    if (!from.identity().isEmpty() && chance(50)) {
      String over = " OVER (" + partition + order + ", " + String.join(", ", from.identity());
      String rows =
          " ROWS BETWEEN "
              + pick("UNBOUNDED PRECEDING", "2 PRECEDING", "1 PRECEDING")
              + " AND "
              + pick("1 PRECEDING", "CURRENT ROW", "1 FOLLOWING", "UNBOUNDED FOLLOWING")
              + ")";
      String value = value(kind, columns, 0);
      if (kind == Kind.INTEGER && chance(30))
        return "CAST(" + pick("ROW_NUMBER()", "NTILE(3)") + over + ") AS SIGNED)";
      if (chance(40))
        return pick("LAG(", "LEAD(")
            + value
            + pick("", ", 2", ", 1, " + constant(kind))
            + ")"
            + over
            + ")";
      return (chance(50)
              ? pick(
                  "FIRST_VALUE(" + value + ")",
                  "LAST_VALUE(" + value + ")",
                  "NTH_VALUE(" + value + ", 2)")
              : windowed(kind, columns))
          + over
          + rows;
    }
    if (kind == Kind.INTEGER && chance(40))
      return "CAST("
          + pick("RANK()", "DENSE_RANK()")
          + " OVER ("
          + partition
          + order
          + ") AS SIGNED)";
    if (kind == Kind.DOUBLE && chance(50))
      return pick("CUME_DIST()", "PERCENT_RANK()") + " OVER (" + partition + order + ")";
    String offset = key.kind() == Kind.DATE ? "INTERVAL 2 DAY" : "1";
    String range =
        key.kind() == Kind.TEXT || chance(50)
            ? ""
            : " RANGE BETWEEN "
                + pick(offset + " PRECEDING", "CURRENT ROW")
                + " AND "
                + pick(offset + " FOLLOWING", "CURRENT ROW", "UNBOUNDED FOLLOWING");
    return windowed(kind, columns)
        + " OVER ("
        + partition
        + (chance(75) ? order + range : "")
        + ")";
  }

  private String windowed(Kind kind, List<Term> columns) {
    return kind == Kind.DOUBLE
        ? "SUM(" + value(kind, columns, 0) + ")"
        : aggregate(kind, columns, false);
  }

  private From from(int depth) {
    From from = relation(depth);
    for (int joins = chance(55) ? 0 : chance(75) || depth < 2 ? 1 : 2; joins > 0; joins--) {
      boolean lateral = depth > 0 && chance(8);
      From right =
          lateral
              ? derived(from.columns(), depth)
              : depth == 2 && chance(10) ? parenthesized(from(0)) : relation(depth);
      String on =
          chance(80)
              ? equality(from.columns(), right.columns())
              : condition(concat(from.columns(), right.columns()), 0, 1);
      if (chance(25)) on += " AND " + condition(concat(from.columns(), right.columns()), 0, 1);
      String join =
          lateral
              ? pick(" JOIN LATERAL ", " LEFT JOIN LATERAL ")
              : pick(" JOIN ", " JOIN ", " LEFT JOIN ", " LEFT JOIN ", " RIGHT JOIN ");
      boolean identified = !from.identity().isEmpty() && !right.identity().isEmpty();
      from =
          new From(
              from.sql() + join + right.sql() + " ON " + on,
              concat(from.columns(), right.columns()),
              identified ? concat(from.identity(), right.identity()) : List.of());
    }
    return from;
  }

  private static From parenthesized(From from) {
    return from.sql().contains(" JOIN ")
        ? new From("(" + from.sql() + ")", from.columns(), from.identity())
        : from;
  }

  private From relation(int depth) {
    if (!commonTable.isEmpty() && chance(50)) return named("w", commonTable);
    if (depth > 0 && chance(18)) return derived(List.of(), depth);
    if (chance(94)) return table();
    From left = table();
    From right = table();
    return new From(
        "("
            + left.sql()
            + pick(" JOIN ", " LEFT JOIN ", " RIGHT JOIN ")
            + right.sql()
            + " USING ("
            + pick("a", "b, s", "id")
            + "))",
        concat(left.columns(), right.columns()),
        concat(left.identity(), right.identity()));
  }

  private From table() {
    String alias = "x" + ++aliases;
    return new From(
        (chance(10) ? "v" : "") + pick(QueryTables.NAMES) + " " + alias,
        QueryTables.COLUMNS.stream()
            .map(column -> new Term(alias + "." + column.sql(), column.kind()))
            .toList(),
        List.of(alias + ".id"));
  }

  /** MySQL 8.0.31 can crash on an ORDER BY over a subquery here, so only the innermost have one. */
  private From derived(List<Term> outer, int depth) {
    List<Kind> kinds = concat(List.of(Kind.INTEGER), kinds(1 + random.nextInt(2)));
    String query =
        outer.isEmpty() && chance(15) ? setOperation(kinds, 1) : select(kinds, outer, depth - 1);
    return named(
        "(" + query + (depth == 1 && chance(40) ? orderAndLimit(kinds.size()) : "") + ")", kinds);
  }

  private From named(String sql, List<Kind> kinds) {
    String alias = "x" + ++aliases;
    List<Term> columns = new ArrayList<>();
    for (Kind kind : kinds) columns.add(new Term(alias + ".c" + columns.size(), kind));
    return new From(sql + " " + alias, columns, List.of());
  }

  private String equality(List<Term> left, List<Term> right) {
    Term one = pick(left);
    List<Term> fitting = ofKind(right, comparable(one.kind()));
    return one.sql() + " = " + (fitting.isEmpty() ? constant(one.kind()) : pick(fitting).sql());
  }

  private String condition(List<Term> columns, int depth, int size) {
    if (size > 0 && chance(35))
      return pick("(", "(", "(", "NOT (")
          + condition(columns, depth, size - 1)
          + pick(" AND ", " OR ")
          + condition(columns, depth, size - 1)
          + ")";
    Term column = pick(columns);
    if (depth > 0 && chance(35)) {
      subqueries++;
      String condition = subqueryCondition(column, columns, depth);
      subqueries--;
      return condition;
    }
    Kind other = comparable(column.kind());
    String not = pick("", "", "", " NOT");
    return switch (random.nextInt(9)) {
      case 0 -> column.sql() + " IS" + not + " NULL";
      case 1 ->
          column.sql()
              + not
              + " IN ("
              + other.literal(literals)
              + ", "
              + other.literal(literals)
              + (chance(15) ? ", NULL)" : ")");
      case 2 ->
          column.sql()
              + not
              + " BETWEEN "
              + other.literal(literals)
              + " AND "
              + other.literal(literals);
      case 3 ->
          column.kind() == Kind.TEXT
              ? column.sql()
                  + not
                  + " LIKE "
                  + List.of("'a%'", "'ab_'", "'%b'", "'AB%'", "'b'").get(literals.nextInt(5))
              : column.sql() + " <=> " + (chance(30) ? "NULL" : other.literal(literals));
      case 4 -> column.sql() + " " + pick(COMPARISONS) + " " + value(other, columns, 0);
      case 5 -> {
        Term second = pick(columns);
        yield "("
            + column.sql()
            + ", "
            + second.sql()
            + ") "
            + pick(COMPARISONS)
            + " ("
            + column.kind().literal(literals)
            + ", "
            + second.kind().literal(literals)
            + ")";
      }
      default ->
          column.sql()
              + " "
              + pick(COMPARISONS)
              + " "
              + (other == Kind.INTEGER && chance(10)
                  ? "'" + other.literal(literals) + "'"
                  : other.literal(literals));
    };
  }

  private String subqueryCondition(Term column, List<Term> columns, int depth) {
    List<Term> outer = chance(50) ? columns : List.of();
    List<Kind> one = List.of(column.kind());
    Term second = pick(columns);
    return switch (random.nextInt(6)) {
      case 0 -> pick("", "NOT ") + "EXISTS (" + select(one, columns, depth - 1) + ")";
      case 1 ->
          column.sql()
              + " "
              + pick(COMPARISONS)
              + pick(" ANY (", " ALL (")
              + select(one, outer, depth - 1)
              + ")";
      case 2 ->
          "("
              + column.sql()
              + ", "
              + second.sql()
              + ")"
              + pick("", " NOT")
              + " IN ("
              + select(List.of(column.kind(), second.kind()), outer, depth - 1)
              + ")";
      case 3 -> column.sql() + " " + pick(COMPARISONS) + " " + scalar(column.kind(), outer, depth);
      default ->
          column.sql() + pick("", "", " NOT") + " IN (" + select(one, outer, depth - 1) + ")";
    };
  }

  private String scalar(Kind kind, List<Term> outer, int depth) {
    return "("
        + select(List.of(kind), outer, depth - 1)
        + " ORDER BY 1"
        + pick("", " DESC")
        + " LIMIT 1)";
  }

  private String value(Kind kind, List<Term> columns, int depth) {
    List<Term> fitting = ofKind(columns, kind);
    if (fitting.isEmpty() || chance(4)) return constant(kind);
    String column = pick(fitting).sql();
    if (chance(70)) return column;
    if (depth > 0 && chance(25)) return scalar(kind, columns, depth);
    if (kind == Kind.INTEGER && chance(30)) return "(" + condition(columns, depth, 0) + ")";
    if (chance(30)) return "COALESCE(" + column + ", " + constant(kind) + ")";
    if (chance(30)) return "CASE WHEN " + condition(columns, 0, 0) + " THEN " + column + " END";
    return switch (kind) {
      case TEXT -> "CONCAT(" + column + ", 'b')";
      case DATE -> column;
      default -> "(" + column + pick(" + ", " - ", " * ") + pick(fitting).sql() + ")";
    };
  }

  private String constant(Kind kind) {
    return (kind == Kind.DATE ? "DATE " : "") + kind.stored(random);
  }

  /** Mostly the same kind, and now and then one that must be converted. */
  private Kind comparable(Kind kind) {
    return kind == Kind.DATE || chance(85)
        ? kind
        : pick(List.of(Kind.INTEGER, Kind.DECIMAL, Kind.DOUBLE));
  }

  private List<Kind> kinds(int count) {
    List<Kind> kinds = new ArrayList<>();
    while (kinds.size() < count)
      kinds.add(chance(35) ? Kind.INTEGER : pick(List.of(Kind.values())));
    return kinds;
  }

  private static String labelled(List<String> items) {
    StringJoiner list = new StringJoiner(", ");
    for (int i = 0; i < items.size(); i++) list.add(items.get(i) + " AS c" + i);
    return list.toString();
  }

  private static List<Term> ofKind(List<Term> columns, Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).toList();
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
