package io.locksim.tests.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * The seeded tables that random queries read. Values are few, so that joins match and groups form.
 * No two differ only in case, or either could stand for their group.
 */
final class QueryTables {
  /** What an expression gives, as far as the generator needs to know. */
  enum Kind {
    INTEGER("0", "1", "2", "3", "5", "-1", "7"),
    DECIMAL("0.00", "1.00", "1.50", "2.25", "-0.75", "3.00"),
    DOUBLE("0e0", "1e0", "1.5e0", "2.25e0", "-0.5e0", "4e0"),
    TEXT("''", "'a'", "'Ab'", "'abc'", "'abd'", "'b'", "'1'", "'2x'", "'Ba'"),
    DATE("'2024-01-01'", "'2024-01-02'", "'2024-01-05'", "'2023-12-31'", "'2024-02-29'");

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> literals;

    Kind(String... literals) {
      this.literals = List.of(literals);
    }

    /**
     * Never the first literal, a zero or an empty text: the outer hash join of MySQL 8.0.31 takes
     * NULL for one.
     */
    String stored(Random random) {
      return literals.get(1 + random.nextInt(literals.size() - 1));
    }

    String literal(Random random) {
      return literals.get(random.nextInt(literals.size()));
    }
  }

  /** A column, or any other expression. */
  record Term(String sql, Kind kind) {}

  static final List<String> NAMES = List.of("t1", "t2", "t3");
  static final List<Term> COLUMNS =
      List.of(
          new Term("id", Kind.INTEGER),
          new Term("a", Kind.INTEGER),
          new Term("b", Kind.INTEGER),
          new Term("n", Kind.INTEGER),
          new Term("d", Kind.DECIMAL),
          new Term("f", Kind.DOUBLE),
          new Term("s", Kind.TEXT),
          new Term("c", Kind.TEXT),
          new Term("day", Kind.DATE));

  private static final String DEFINITION =
      "id INT NOT NULL, a INT, b SMALLINT NOT NULL, n BIGINT, d DECIMAL(6,2), f DOUBLE, s VARCHAR(8), c CHAR(3) NOT NULL, day DATE";
  private static final List<String> INDEXES =
      List.of(
          ", PRIMARY KEY (id), KEY (a), KEY (b, a), KEY (s(2)), KEY (d DESC), UNIQUE (n), KEY (day, c)",
          ", PRIMARY KEY (b, id DESC), UNIQUE (id), KEY (a DESC, s), KEY (c), KEY (f), UNIQUE (n, a)",
          ", KEY (id), KEY (s, b DESC), KEY (c(1), a), KEY (day DESC), KEY (d, f)");
  private static final List<Integer> SIZES = List.of(12, 8, 5);

  private QueryTables() {}

  /** The statements that make the tables anew, and a view of each. */
  static String[] create(long seed, boolean indexed) {
    Random random = new Random(seed);
    List<String> statements = new ArrayList<>();
    for (int table = 0; table < NAMES.size(); table++) {
      String name = NAMES.get(table);
      statements.add("DROP TABLE IF EXISTS " + name);
      statements.add(
          "CREATE TABLE " + name + " (" + DEFINITION + (indexed ? INDEXES.get(table) : "") + ")");
      for (int id = 1; id <= SIZES.get(table); id++)
        statements.add("INSERT INTO " + name + " VALUES " + row(id, random));
      statements.add(
          "CREATE OR REPLACE VIEW v" + name + " AS SELECT * FROM " + name + " WHERE b <> 2");
    }
    return statements.toArray(String[]::new);
  }

  private static String row(int id, Random random) {
    StringJoiner values = new StringJoiner(", ", "(", ")");
    for (Term column : COLUMNS) {
      boolean nullable = !List.of("id", "b", "c").contains(column.sql());
      if (nullable && random.nextInt(5) == 0) values.add("NULL");
      else
        values.add(
            switch (column.sql()) {
              case "id" -> Integer.toString(id);
              case "n" -> Integer.toString(id < 9 ? 9 - id : 8 - id);
              default -> column.kind().stored(random);
            });
    }
    return values.toString();
  }
}
