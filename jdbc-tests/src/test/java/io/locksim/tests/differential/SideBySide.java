package io.locksim.tests.differential;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * An empty database in MySQL and another in locksim, and a tally of how alike they have answered.
 * For one thread.
 */
final class SideBySide implements AutoCloseable {
  /** The system property that names the server. */
  static final String URL_PROPERTY = "locksim.mysql.url";

  /** A statement on which the two disagree. */
  record Difference(String sql, Outcome.Aspect aspect, Outcome mysql, Outcome locksim) {
    /**
     * Whether it is in the error code, the values or their classes, and not just in a message or a
     * warning.
     */
    boolean isGrave() {
      return aspect.compareTo(Outcome.Aspect.CLASSES) <= 0;
    }

    @Override
    public String toString() {
      return aspect + " " + sql + "\n  MySQL   " + mysql + "\n  locksim " + locksim;
    }
  }

  private final String database;
  private final Connection mysql;
  private final Connection locksim;
  private final List<Difference> differences = new ArrayList<>();
  private int counted;

  SideBySide(String name) throws SQLException {
    database = "locksim_differential_" + name;
    mysql = DriverManager.getConnection(System.getProperty(URL_PROPERTY));
    locksim = DriverManager.getConnection("jdbc:locksim:mem:differential?retain=false");
    setUp(
        "DROP DATABASE IF EXISTS " + database,
        "CREATE DATABASE " + database,
        "USE " + database,
        "SET time_zone = '+00:00'");
  }

  static long seed() {
    return Long.getLong("locksim.seed", 1);
  }

  static int count(int byDefault) {
    return Integer.getInteger("locksim.count", byDefault);
  }

  /** Runs statements that must succeed in both. */
  void setUp(String... statements) throws SQLException {
    for (Connection connection : List.of(mysql, locksim)) {
      try (Statement statement = connection.createStatement()) {
        for (String sql : statements) statement.execute(sql);
      }
    }
  }

  /**
   * Runs a statement in both, without counting it. Unless {@code ordered}, the order of rows may
   * differ.
   */
  Optional<Difference> compare(String sql, boolean ordered) {
    return compare(sql, connection -> Outcome.of(connection, sql, ordered));
  }

  /** Does the same to both, without counting it. The SQL is for the report. */
  Optional<Difference> compare(String sql, Function<Connection, Outcome> action) {
    Outcome expected = action.apply(mysql);
    Outcome actual = action.apply(locksim);
    return expected
        .differenceFrom(actual)
        .map(aspect -> new Difference(sql, aspect, expected, actual));
  }

  /** What MySQL alone answers with a setting of {@code optimizer_switch}. */
  Outcome askMySql(String switches, String sql, boolean ordered) throws SQLException {
    try (Statement statement = mysql.createStatement()) {
      statement.execute("SET optimizer_switch = '" + switches + "'");
      Outcome outcome = Outcome.of(mysql, sql, ordered);
      statement.execute("SET optimizer_switch = DEFAULT");
      return outcome;
    }
  }

  /** Counts one case, with its difference if it had one. */
  void count(Optional<Difference> difference) {
    counted++;
    difference.ifPresent(differences::add);
  }

  /** The percentage of cases with the same error code, or the same values and classes. */
  double agreement() {
    return 100 - 100.0 * differences.stream().filter(Difference::isGrave).count() / counted;
  }

  /**
   * The figures, and then each distinct difference: the gravest, and among those the shortest,
   * first.
   */
  String report() {
    Map<Outcome.Aspect, Long> byAspect =
        differences.stream()
            .collect(
                Collectors.groupingBy(Difference::aspect, TreeMap::new, Collectors.counting()));
    return differences.stream()
        .sorted(
            Comparator.comparing(Difference::aspect)
                .thenComparing(difference -> difference.sql().length()))
        .map(Difference::toString)
        .distinct()
        .collect(
            Collectors.joining(
                "\n",
                String.format(
                    Locale.ROOT,
                    "%s, seed %d: %.2f%% of %d agree; differences %s%n",
                    database,
                    seed(),
                    agreement(),
                    counted,
                    byAspect),
                "\n"));
  }

  /** Writes the report to {@code target/}, and prints its first line. */
  void publish() throws IOException {
    String report = report();
    Files.write(
        Files.createDirectories(Path.of("target")).resolve(database + ".txt"),
        report.getBytes(StandardCharsets.UTF_8));
    System.out.println(report.lines().findFirst().orElseThrow());
  }

  @Override
  public void close() throws SQLException {
    try (mysql;
        locksim) {
      setUp("DROP DATABASE " + database);
    }
  }
}
